import { shorten as toRowLength } from './clip.ts';
import type { Shape, TreeOperation, TreePatch } from './tree.ts';

/** A patch is sent once it holds about this many characters, which is far below the limit of a message. */
const FULL = 200_000;
const ID_LENGTH = 8;
const IDS_PER_OPERATION = 20_000;
const MAX_PATHS = 12;
const RECENT_SHAPES = 12;
const NO_PATHS: readonly string[] = [];

interface Outline {
  type: string;
  slot?: string;
  paths?: readonly string[];
  flags?: number;
}

/** One element, as a patch tells of it. */
export interface Row {
  id: number;
  shape: number;
  text: string;
  name: string;
}

/** Collects operations and the shapes that they need into numbered patches. */
export class PatchWriter {
  /** Every shape so far, by index. */
  readonly shapes: Shape[] = [];
  readonly #send: (patch: TreePatch) => void;
  readonly #shorten: typeof toRowLength;
  readonly #table = new Map<string, number>();
  readonly #recent = new Map<string, (Required<Omit<Outline, 'type'>> & { framework: string; index: number })[]>();
  #shapesSent = 0;
  #operations: TreeOperation[] = [];
  #length = 0;
  #sequence = 0;
  #wasComplete = false;
  skipped = 0;

  constructor(send: (patch: TreePatch) => void, shorten = toRowLength) {
    this.#send = send;
    this.#shorten = shorten;
  }

  shapeOf(framework: string, { type, slot = '', paths = NO_PATHS, flags = 0 }: Outline): number {
    // Elements of one type mostly have one of a few shapes, which spares making the key.
    const recent = this.#recent.get(type) ?? [];
    for (const known of recent) {
      const isAlike = known.flags === flags && known.slot === slot && known.framework === framework;
      if (isAlike && areEqual(known.paths, paths)) return known.index;
    }
    const key = `${framework}\n${type}\n${slot}\n${flags}\n${paths.join('\n')}`;
    let index = this.#table.get(key);
    if (index === undefined) {
      index = this.#table.size;
      this.#table.set(key, index);
      const shorten = this.#shorten;
      const shown = paths.slice(0, MAX_PATHS).map(shorten);
      this.shapes.push({ framework, type: shorten(type), slot: shorten(slot), paths: shown, flags });
      this.#length += key.length + 60;
    }
    if (recent.push({ framework, slot, paths: [...paths], flags, index }) > RECENT_SHAPES) recent.shift();
    this.#recent.set(type, recent);
    return index;
  }

  add(parent: number, index: number, rows: readonly Row[]): void {
    let cells: (number | string)[] = [];
    let nextId = -1;
    rows.forEach(({ id, shape, text, name }, position) => {
      if (id !== nextId) {
        cells = [];
        this.#operations.push(['add', parent, index + position, id, cells]);
        this.#length += 4 * ID_LENGTH;
      }
      nextId = id + 1;
      cells.push(shape);
      if (name) cells.push(text, name);
      else if (text) cells.push(text);
      this.#length += ID_LENGTH + text.length + name.length;
    });
    this.#sendIfFull();
  }

  remove(parent: number, ids: number[]): void {
    for (let start = 0; start < ids.length; start += IDS_PER_OPERATION) {
      const some = ids.slice(start, start + IDS_PER_OPERATION);
      this.#push(['remove', parent, some], some.length * ID_LENGTH);
    }
  }

  order(parent: number, index: number, ids: number[]): void {
    this.#push(['order', parent, index, ids], ids.length * ID_LENGTH);
  }

  set({ id, shape, text, name }: Row): void {
    this.#push(['set', id, shape, text, name], text.length + name.length);
  }

  /** Sends what there is, unless it would tell the panel nothing. */
  flush(complete: boolean): void {
    if (this.#operations.length === 0 && this.skipped === 0 && (this.#wasComplete || !complete)) return;
    const shapes = this.shapes.slice(this.#shapesSent);
    const patch = { shapes, operations: this.#operations, complete, skipped: this.skipped };
    this.#shapesSent = this.shapes.length;
    this.#operations = [];
    this.#length = 0;
    this.skipped = 0;
    this.#wasComplete = complete;
    this.#send({ sequence: this.#sequence++, ...patch });
  }

  #push(operation: TreeOperation, length: number): void {
    this.#operations.push(operation);
    this.#length += 3 * ID_LENGTH + length;
    this.#sendIfFull();
  }

  #sendIfFull(): void {
    if (this.#length > FULL) this.flush(false);
  }
}

function areEqual(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
