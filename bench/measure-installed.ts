import { basename } from 'node:path';
import type { Browser, CDPSession, Frame, Page } from 'puppeteer-core';
import { extensionFrames, openDevTools, runInDevTools, showPanel } from '../scripts/browsers/chromium-devtools.ts';
import { waitFor } from '../scripts/wait-for.ts';
import { liveHeap, liveObjects } from './heap.ts';
import { measureInteractions } from './measure-interactions.ts';
import { gzipped, injectedBytes } from './measure-scripts.ts';
import type { Note } from './samples.ts';
import type { Framework, Stage } from './stage.ts';
import { callsInto, longestTask, type TraceEvent, timesBetween, trace } from './trace.ts';

const AGENT = /\/agent[\w-]*\.js$/;
const IDLE_MS = 1500;
const WARMING_MS = 500;
const UPDATES_MS = 2500;

/** A tab with the real DevTools, whose panel has been loaded. */
export interface Installed {
  page: Page;
  devtools: Page;
  panel: Frame;
  heaps(size?: typeof liveHeap): Promise<{ agent: number; panel: number }>;
  show(): Promise<void>;
  /** Leaves the panel with no tree, and behind another tab of DevTools. */
  empty(): Promise<void>;
}

export async function openInstalled(browser: Browser, stage: Stage): Promise<Installed> {
  const id = await browser.installExtension(stage.extensionDir);
  const page = await browser.newPage();
  page.on('pageerror', console.error);
  const devtools = await openDevTools(page, id);
  await page.bringToFront();
  const show = () => showPanel(devtools, id);
  await show();
  const panel = await waitFor('the panel', () => extensionFrames(devtools, id)[1]);
  await panel.waitForSelector('main');
  await panel.evaluate(stage.probe);
  const panelTarget = await browser.waitForTarget((target) => target.url().endsWith('/panel.html'));
  const sessions: [CDPSession, CDPSession] = [await page.createCDPSession(), await panelTarget.createCDPSession()];
  return {
    page,
    devtools,
    panel,
    show,
    heaps: async (size = liveHeap) => ({ agent: await size(sessions[0]), panel: await size(sessions[1]) }),
    async empty() {
      await show();
      await page.goto(stage.urlOf('direct'));
      await panel.waitForSelector('::-p-text(No supported framework)');
      const gone = panel.evaluate(() => probe.disconnected());
      await runInDevTools(devtools, `await inspectorView.showPanel('console');`);
      await gone;
    },
  };
}

/** One run. The `last` one for a size goes on to use the panel. Gives the bytes that attaching injected. */
export async function measureInstalled(
  installed: Installed,
  stage: Stage,
  { framework, size, last }: { framework: Framework; size: number; last: boolean },
  note: Note,
) {
  const { page, panel } = installed;
  await installed.empty();
  await page.goto(stage.urlOf(framework));
  await page.waitForFunction('window.app');
  await page.evaluate(stage.probe);
  await page.evaluate((count) => probe.mount(count), size);
  const updates = (time = UPDATES_MS) => page.evaluate((milliseconds) => probe.updates(milliseconds), time);
  // The first ones warm the framework's code, which would otherwise be quicker with the panel than without.
  await updates(WARMING_MS);
  note('update', ...(await updates()));
  const before = await installed.heaps();

  const showTab = (name: string) => panel.$eval(`[role=tab]::-p-text(${name})`, (tab) => (tab as HTMLElement).click());
  const events = await trace(page, async () => {
    const attached = panel.evaluate(() => probe.attach());
    await installed.show();
    const { firstRows, full } = await attached;
    note('first rows', firstRows);
    note('installed attach', full);
    await showTab('Problems');
    await panel.waitForFunction('/No problems found|Problems \\d/.test(document.body.textContent)', {
      timeout: 10_000 + size,
      polling: 100,
    });
    if (await panel.$('.problem-count'))
      throw new Error(`The app has problems: ${await panel.evaluate('document.body.textContent')}`);
    await showTab('Elements');
  });
  const parts = callsInto(events, AGENT).map(({ args }) => basename(args?.data?.url ?? ''));
  const injected = await gzipped(stage, parts);
  noteTasks(events, note);

  const after = await installed.heaps();
  note('agent memory', (after.agent - before.agent) / size);
  note('panel memory', (after.panel - before.panel) / size);
  await updates(WARMING_MS);
  note('update with panel', ...(await updates()));
  const idle = await trace(page, () => page.evaluate((time) => probe.idle(time), IDLE_MS));
  note('idle', ...timesBetween(idle, 'idle', 'busy', callsInto(idle, AGENT)).map((time) => (time * 1000) / IDLE_MS));
  if (last) {
    // Tracing slows what it looks at, so the times come from a second round.
    noteTasks(await trace(page, () => measureInteractions(installed, size, () => {})), note);
    await measureInteractions(installed, size, note);
    note('injected after use', await injectedBytes(stage, page));
  }
  return injected;
}

function noteTasks(events: TraceEvent[], note: Note): void {
  const agent = callsInto(events, /^chrome-extension:.*\/(agent[\w-]*|content)\.js/);
  const panel = callsInto(events, /^chrome-extension:.*\/(panel|assets\/.*)\.js/);
  for (const clock of ['dur', 'tdur'] as const) {
    note(`page task ${clock}`, longestTask(events, agent, false, clock));
    note(`panel task ${clock}`, longestTask(events, panel, true, clock));
  }
  note(
    'page script',
    agent.reduce((longest, { tdur = 0 }) => Math.max(longest, tdur / 1000), 0),
  );
}

/** On the app as the last run left it. The first cycles let caches fill. */
export async function measureCycles({ page, heaps }: Installed, note: Note) {
  await page.evaluate(() => probe.cycles(300));
  const before = await heaps(liveObjects);
  await page.evaluate(() => probe.cycles(1000));
  const after = await heaps(liveObjects);
  note('page growth', after.agent - before.agent);
  note('panel growth', after.panel - before.panel);
}
