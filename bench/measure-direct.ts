import type { Browser, Page } from 'puppeteer-core';
import { liveHeap } from './heap.ts';
import type { Note } from './samples.ts';
import type { Framework, Stage } from './stage.ts';
import { callsInto, timesBetween, trace, withoutSlowTimers } from './trace.ts';

const ADDITIONS = 7;
/** The agent's periodic reading comes with or without an addition, and has a figure of its own. */
const TICK_MS = 250;

/** One run, with no extension. Each is on a new page, so all code runs for the first time, as it does for a user. */
export async function measureDirect(browser: Browser, stage: Stage, framework: Framework, size: number, note: Note) {
  await withApp(browser, stage, stage.urlOf(framework), size, async (page, collect) => {
    await attachAndAdd(page, 'ours', size, /\/agent[\w-]*\.js|\/direct-/, note);
    await page.evaluate(() => direct.detach());
    await collect();
    note('floor', await page.evaluate(() => direct.floor()));
    await collect();
    const { time, bytes } = await page.evaluate(() => direct.snapshot());
    note('snapshot', time);
    note('snapshot bytes', bytes / size);
  });
}

export async function measureReact(browser: Browser, stage: Stage, size: number, note: Note) {
  note('mount', await withApp(browser, stage, stage.urlOf('react'), size, async () => {}));
  const attach = (page: Page) => attachAndAdd(page, 'react', size, /\/(backend|frontend|direct|react-wall)-/, note);
  note('mount with hook', await withApp(browser, stage, `${stage.urlOf('react')}?hook`, size, attach));
}

/** Gives the time of the mount. */
async function withApp(
  browser: Browser,
  stage: Stage,
  url: string,
  size: number,
  measure: (page: Page, collect: () => Promise<unknown>) => Promise<void>,
): Promise<number> {
  const page = await browser.newPage();
  page.on('pageerror', console.error);
  await page.goto(stage.urlOf('direct'));
  await page.evaluate((address) => direct.load(address), url);
  await page.waitForFunction(() => direct.isLoaded());
  const time = await page.evaluate((count) => direct.mount(count), size);
  const session = await page.createCDPSession();
  await liveHeap(session);
  await measure(page, () => liveHeap(session));
  await page.close();
  return time;
}

async function attachAndAdd(page: Page, inspector: 'ours' | 'react', size: number, scripts: RegExp, note: Note) {
  const { time, bytes } = await page.evaluate((which, count) => direct.attach(which, count), inspector, size);
  note('attach', time);
  note('attach bytes', bytes / size);
  const events = await trace(page, async () => {
    for (let count = 0; count < ADDITIONS; count++) note('add bytes', await page.evaluate(() => direct.addOne()));
  });
  note(
    'add',
    ...timesBetween(events, 'added', 'stored', withoutSlowTimers(events, callsInto(events, scripts), TICK_MS)),
  );
}
