import type { Page } from 'puppeteer-core';

/** Times are in microseconds. */
export interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  /** The part of `dur` in which the thread had a core. */
  tdur?: number;
  args?: { data?: { url?: string; timerId?: number; timeout?: number } };
}

/** Of every process of the browser, in the order of their start. */
export async function trace(page: Page, work: () => Promise<void>): Promise<TraceEvent[]> {
  await page.tracing.start({ categories: ['-*', 'toplevel', 'devtools.timeline', 'blink.user_timing'] });
  await work();
  const { traceEvents } = JSON.parse(new TextDecoder().decode(await page.tracing.stop()));
  return (traceEvents as TraceEvent[]).sort((a, b) => a.ts - b.ts);
}

/** The browser's calls into scripts whose address matches. What they call in turn is within them. */
export function callsInto(events: TraceEvent[], url: RegExp): TraceEvent[] {
  return events.filter(
    ({ name, args }) => (name === 'FunctionCall' || name === 'EvaluateScript') && url.test(args?.data?.url ?? ''),
  );
}

/** Without what runs from a timer that was set for this long, or before the trace began. */
export function withoutSlowTimers(events: TraceEvent[], calls: TraceEvent[], milliseconds: number): TraceEvent[] {
  const idOf = ({ args }: TraceEvent) => args?.data?.timerId;
  const isQuick = ({ name, args }: TraceEvent) => name === 'TimerInstall' && (args?.data?.timeout ?? 0) < milliseconds;
  const quick = new Set(events.filter(isQuick).map(idOf));
  const slow = events.filter((event) => event.name === 'TimerFire' && !quick.has(idOf(event)));
  return calls.filter((call) => !slow.some((timer) => isWithin(call, timer)));
}

/** In milliseconds, for each stretch from one mark to the other. */
export function timesBetween(events: TraceEvent[], from: string, to: string, calls: TraceEvent[]): number[] {
  const ends = events.filter(({ name }) => name === to);
  return events
    .filter(({ name }) => name === from)
    .map((start, index) => {
      let time = 0;
      let busyUntil = start.ts;
      for (const { ts, dur = 0 } of calls) {
        if (ts < busyUntil || ts > (ends[index]?.ts ?? 0)) continue;
        time += dur;
        busyUntil = ts + dur;
      }
      return time / 1000;
    });
}

const isTask = ({ name }: TraceEvent) => name === 'ThreadControllerImpl::RunTask';
const onThreadOf = (a: TraceEvent, b: TraceEvent) => a.pid === b.pid && a.tid === b.tid;
const isWithin = (inner: TraceEvent, outer: TraceEvent) =>
  onThreadOf(inner, outer) && inner.ts >= outer.ts && inner.ts < outer.ts + (outer.dur ?? 0);

/** In milliseconds. With `wholeThread`, of all tasks beside these calls too, such as layout and painting. */
export function longestTask(events: TraceEvent[], calls: TraceEvent[], wholeThread: boolean, clock: 'dur' | 'tdur') {
  const longestFirst = events.filter(isTask).sort((a, b) => (b[clock] ?? 0) - (a[clock] ?? 0));
  const found = longestFirst.find((task) =>
    calls.some((call) => onThreadOf(task, call) && (wholeThread || isWithin(call, task))),
  )?.[clock];
  if (!found) throw new Error('The trace has no task of ours.');
  return found / 1000;
}
