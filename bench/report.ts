import type { Samples } from './samples.ts';

export interface Figure {
  measure: string;
  subject: string;
  /** By the number of elements. */
  values: Record<number, number>;
  /** The most that the value may be, at the largest size for which there is one. */
  target?: number;
  met?: boolean;
}

const SMALL = 1000;
const LARGE = 100_000;
const TWO_FRAMES = 33.4;

type Read = (measure: string, at?: { size?: number; subject?: string; share?: number }) => number;
type Row = [measure: string, value: (read: Read, size: number) => number, target?: number];

const plain = (measure: string, share?: number) => (read: Read) => read(measure, { share });
const ratio = (measure: string, other: string) => (read: Read) => read(measure) / read(other);
const kilo = (measure: string) => (read: Read) => read(measure) / 1000;
const growth = (measure: string) => (read: Read, size: number) =>
  size === LARGE ? read(measure) / read(measure, { size: SMALL }) : Number.NaN;

/** A hook that seems to make mounting quicker is noise, and counts as nothing. */
function reactTotal(read: Read): number {
  const react = (measure: string) => read(measure, { subject: 'react' });
  return react('attach') + Math.max(0, react('mount with hook') - react('mount'));
}

const REACT: Row[] = [
  ['Mount, ms', plain('mount')],
  ['Mount with the hook, ms', plain('mount with hook')],
  ['Activation until the store is full, ms', plain('attach')],
  ['Snapshot, bytes an element', plain('attach bytes')],
  ['One added, bytes', plain('add bytes')],
  ['One added, ms', plain('add')],
];

const OURS: Row[] = [
  ['Start-up, ms', plain('start-up')],
  [
    'Start-up, ms between the quartiles',
    (read) => read('start-up', { share: 0.75 }) - read('start-up', { share: 0.25 }),
  ],
  ['Start-up when installed, ms more', (read) => read('start-up installed') - read('start-up')],
  ['Floor, ms', plain('floor')],
  ['Snapshot, ms', plain('snapshot')],
  ['Snapshot ÷ floor', ratio('snapshot', 'floor'), 3],
  ['Snapshot, bytes an element', plain('snapshot bytes'), 20],
  ['Attach until the store is full, ms', plain('attach')],
  ['Attach ÷ React DevTools', (read) => read('attach') / reactTotal(read), 0.5],
  ['One added, bytes', plain('add bytes'), 200],
  ['One added, ms', plain('add')],
  ['One added ÷ that at 1,000', growth('add'), 2],
  ['Installed: attach until the store is full, ms', plain('installed attach')],
  ['Installed: first rows, ms', plain('first rows')],
  ['Installed: first rows ÷ those at 1,000', growth('first rows'), 2],
  ['Installed: longest task in the page, ms', plain('page task dur', 1), 50],
  ['Installed: longest task in the page, ms of CPU', plain('page task tdur', 1)],
  ['Installed: longest call into the agent, ms of CPU', plain('page script', 1)],
  ['Installed: longest task in the panel, ms', plain('panel task dur', 1), 50],
  ['Installed: longest task in the panel, ms of CPU', plain('panel task tdur', 1)],
  ['Installed: select, 95%, ms', plain('select', 0.95), TWO_FRAMES],
  ['Installed: select until the properties show, 95%, ms', plain('select properties', 0.95), TWO_FRAMES],
  ['Installed: scroll, 95%, ms', plain('scroll', 0.95), TWO_FRAMES],
  ['Installed: key in search, 95%, ms', plain('search key', 0.95), TWO_FRAMES],
  ['Installed: edit, 95%, ms', plain('edit', 0.95), TWO_FRAMES],
  ...['select', 'select properties', 'scroll', 'search key', 'edit'].map(
    (name): Row => [`Installed: ${name}, median, ms`, plain(name)],
  ),
  ['Installed: app’s update, ms', plain('update')],
  ['Installed: app’s update with the panel ÷ without', ratio('update with panel', 'update'), 1.1],
  [
    'Installed: the same by the lower quartiles',
    (read) => read('update with panel', { share: 0.25 }) / read('update', { share: 0.25 }),
  ],
  ['Installed: agent while nothing happens, ms a second', plain('idle')],
  ['Installed: agent, bytes an element', plain('agent memory'), 300],
  ['Installed: panel, bytes an element', plain('panel memory'), 300],
  ['Installed: page’s objects after 1,000 cycles, kB more', kilo('page growth')],
  ['Installed: panel’s objects after 1,000 cycles, kB more', kilo('panel growth')],
  ['Installed: injected for tree and problems, kB', kilo('injected'), 30],
  ['Installed: injected after selecting and editing, kB', kilo('injected after use')],
];

const FORMS: Row[] = [
  ['Hand-written DOM, ms', plain('mount by hand')],
  ['Mount, ms', plain('mount by forms')],
  [
    'Mount ÷ hand-written DOM',
    (read, size) => (size === 10_000 ? read('mount by forms') / read('mount by hand') : Number.NaN),
    2,
  ],
  ['One text change, µs', (read) => 1000 * read('text change')],
];

/** Medians unless a row says otherwise. What was not measured is left out. */
export function figuresOf(samples: Samples, frameworks: string[], sizes: number[]): Figure[] {
  const figure = ([measure, value, target]: Row, subject: string, counts = sizes): Figure[] => {
    const measured = counts
      .map((size) => {
        const read: Read = (name, at) =>
          samples.quantile(at?.share ?? 0.5, name, at?.subject ?? subject, at?.size ?? size);
        return [size, Number(value(read, size).toPrecision(3))] as const;
      })
      .filter(([, result]) => !Number.isNaN(result));
    const last = measured.at(-1);
    if (!last) return [];
    const met = target === undefined ? undefined : last[1] <= target;
    return [{ measure, subject, values: Object.fromEntries(measured), target, met }];
  };
  return [
    ...REACT.flatMap((row) => figure(row, 'react')),
    ...OURS.flatMap((row) => frameworks.flatMap((framework) => figure(row, framework))),
    ...FORMS.flatMap((row) => figure(row, 'forms')),
    ...figure(['Panel’s first load, kB', kilo('panel load'), 100], '', [0]),
  ];
}

/** As Markdown. */
export function tableOf(figures: Figure[]): string {
  const rows = [
    ['Measure', 'On', '1,000', '10,000', '100,000', 'Target'],
    ...figures.map(({ measure, subject, values, target, met }, index) => [
      figures[index - 1]?.measure === measure ? '' : measure,
      subject,
      ...[values[SMALL] ?? values[0], values[10_000], values[LARGE]].map((value) => String(value ?? '')),
      target === undefined ? '' : `${target}: ${met ? 'met' : 'MISSED'}`,
    ]),
  ];
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  rows.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`).join('\n');
}
