import { basename } from 'node:path';
import { liveObjects } from './heap.ts';
import type { Installed } from './installed.ts';
import { measureInteractions } from './measure-interactions.ts';
import { gzipped, injectedBytes } from './measure-scripts.ts';
import type { Note } from './samples.ts';
import type { Framework, Stage } from './stage.ts';
import { callsInto, longestTask, type TraceEvent, timesBetween, trace } from './trace.ts';

const AGENT = /\/agent[\w-]*\.js$/;
const IDLE_MS = 1500;
const UPDATES_MS = 1500;
const TURNS = 4;

/** One run. The `last` one for a size goes on to use the panel. Gives the bytes that attaching injected. */
export async function measureInstalled(
  installed: Installed,
  stage: Stage,
  { framework, size, last }: { framework: Framework; size: number; last: boolean },
  note: Note,
) {
  const { page, panel } = installed;
  await installed.load(framework, size);
  const before = await installed.heaps();

  const events = await trace(page, async () => {
    const attached = panel.evaluate(() => probe.attach());
    await installed.show();
    const { firstRows, full } = await attached;
    note('first rows', firstRows);
    note('installed attach', full);
    await installed.scanned(size);
  });
  const parts = callsInto(events, AGENT).map(({ args }) => basename(args?.data?.url ?? ''));
  const injected = await gzipped(stage, parts);
  noteTasks(events, note);

  const after = await installed.heaps();
  note('agent memory', (after.agent - before.agent) / size);
  note('panel memory', (after.panel - before.panel) / size);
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

/** With and without the panel in turn, as the app itself gets quicker for a long time after its start. */
export async function measureUpdates(installed: Installed, framework: Framework, size: number, note: Note) {
  const { page, panel } = installed;
  const updates = () => page.evaluate((time) => probe.updates(time), UPDATES_MS);
  await installed.load(framework, size);
  // The first turn is for warming.
  for (let turn = 0; turn <= TURNS; turn++) {
    const keep: Note = turn > 0 ? note : () => {};
    await installed.show();
    // Until the page answers, the panel shows the last turn's scan.
    await panel.evaluate((time) => probe.idle(time), IDLE_MS);
    await installed.scanned(size);
    await installed.heaps();
    keep('update with panel', ...(await updates()));
    await installed.hide();
    await installed.heaps();
    keep('update', ...(await updates()));
  }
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
