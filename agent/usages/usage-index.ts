import type { Service, Session } from '../session.ts';
import { UsageTable } from './usage-table.ts';

const SLICE_MS = 8;
const NODES_PER_CLOCK_READ = 16;
/** The rest between two readings, as a multiple of what one costs. */
const REST_AFTER_CHANGE = 10;
const REST_WHEN_QUIET = 50;

/**
 * Reads the page's bindings again and again, in slices, for as long as somebody asks for the result.
 * Patching the table would not do: nothing announces that a path now passes through another object to the same value.
 */
export class UsageIndex implements Service {
  readonly #session: Session;
  #table: UsageTable | undefined;
  /** Set while a reading is under way. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wanted = false;
  #changed = false;
  #last = { end: 0, cost: 0, size: 0 };

  constructor(session: Session) {
    this.#session = session;
  }

  /** The last whole reading. The first call starts one, which on a small page is done at once. */
  table(): UsageTable | undefined {
    this.#wanted = true;
    if (!this.#table && this.#timer === undefined) this.#read();
    return this.#table;
  }

  elementChanged(): void {
    this.#changed = true;
  }

  /** A live request asks for the table after every tick, so a tick without one means that nobody is looking. */
  tick(): void {
    const { end, cost, size } = this.#last;
    const rest = this.#changed || size !== this.#session.nodes.size ? REST_AFTER_CHANGE : REST_WHEN_QUIET;
    if (!this.#wanted) this.close();
    else if (this.#timer === undefined && performance.now() > end + cost * rest) this.#read();
    this.#wanted = false;
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#table = undefined;
  }

  #read(): void {
    const session = this.#session;
    // A count from half a tree would call a member unused.
    if (!this.#table && session.isLoading) return;
    const table = new UsageTable();
    const nodes = session.nodes.values();
    let cost = 0;
    this.#changed = false;
    const slice = () => {
      const start = performance.now();
      let count = 0;
      // Leaving a `for…of` would close the generator, and the next slice would take the page for read.
      for (let node = nodes.next().value; node; node = nodes.next().value) {
        try {
          table.add(node);
        } catch (error) {
          session.fault(error);
        }
        if (++count % NODES_PER_CLOCK_READ === 0 && performance.now() - start > SLICE_MS) {
          cost += performance.now() - start;
          this.#timer = setTimeout(slice);
          return;
        }
      }
      const end = performance.now();
      this.#last = { end, cost: cost + end - start, size: session.nodes.size };
      this.#timer = undefined;
      this.#table = table;
    };
    slice();
  }
}
