import type { ById } from '../../protocol/id-table.ts';
import { PatchWriter } from '../../protocol/patch-writer.ts';
import type { Shape, TreePatch } from '../../protocol/tree.ts';
import type { Adapter, TreeObserver } from '../adapters/adapter.ts';
import type { ElementIds, Inspected } from '../element-ids.ts';
import { shorten } from './label.ts';
import { type Root, Source } from './source.ts';
import { type MirrorNode, TreeMirror } from './tree-mirror.ts';

/** A timer, because animation frames stop in a frame that is scrolled away. */
const FRAME_MS = 16;
const SLICE_MS = 8;
const SWEEP_MS = 2;
const STEPS_PER_CLOCK_READ = 8;
/** Changed elements wait in a list until it is this long, so that the app's update does not pay for looking them up. */
const MAX_UNREAD = 4000;
/** The shape table only grows. With this many more shapes than elements, the stream starts over to shed them. */
const SPARE_SHAPES = 20_000;

export interface TreeStreamOptions {
  ids: ElementIds;
  adapters(): readonly Adapter[];
  send(patch: TreePatch): void;
  changed(id: number): void;
  fault(error: unknown): void;
}

/** Decides when the mirror works: in short slices for a snapshot, once a frame for changes, and slowly in between. */
export class TreeStream {
  readonly #options: TreeStreamOptions;
  readonly #sources = new Map<Adapter, Source>();
  readonly #restructured = new Set<MirrorNode>();
  readonly #changed = new Set<MirrorNode>();
  readonly #unread = new Map<Adapter, object[]>();
  /** Unlike a timer, a message is not delayed when the page is in the background. */
  readonly #nextSlice = new MessageChannel();
  #writer!: PatchWriter;
  #mirror!: TreeMirror;
  #sweep: Iterator<MirrorNode, undefined> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #slicePosted = false;

  constructor(options: TreeStreamOptions) {
    this.#options = options;
    this.#nextSlice.port1.onmessage = () => {
      this.#slicePosted = false;
      this.#work();
    };
    this.#startOver();
  }

  get nodes(): ById<MirrorNode> {
    return this.#mirror.nodes;
  }

  get shapes(): readonly Shape[] {
    return this.#writer.shapes;
  }

  get busy(): boolean {
    return this.#mirror.busy;
  }

  find(id: number): Inspected | undefined {
    const node = this.#mirror.nodes.get(id);
    return node?.source && { adapter: node.source.adapter, element: node.element };
  }

  /** Reads the roots and the next few elements again, for what their framework does not announce. */
  sweep(): void {
    if (this.#mirror.busy) return;
    if (this.shapes.length > this.#mirror.nodes.size + SPARE_SHAPES) {
      this.#startOver();
      return;
    }
    this.#mirror.invalidate(this.#mirror.root);
    this.#mirror.step();
    within(SWEEP_MS, () => {
      this.#sweep ??= this.#mirror.nodes.values();
      const node = this.#sweep.next().value;
      if (!node) {
        this.#sweep = undefined;
        return false;
      }
      this.#mirror.describeAgain(node);
      this.#mirror.invalidate(node);
      this.#mirror.step();
      return true;
    });
    this.#work();
  }

  stop(): void {
    this.#nextSlice.port1.onmessage = null;
    this.#nextSlice.port1.close();
    this.#stopWatching();
  }

  #stopWatching(): void {
    for (const source of this.#sources.values()) source.stop();
    this.#sources.clear();
    this.#changed.clear();
    this.#unread.clear();
    this.#restructured.clear();
    this.#cancelTimer();
  }

  #startOver(): void {
    this.#stopWatching();
    this.#sweep = undefined;
    this.#writer = new PatchWriter(this.#options.send, shorten);
    this.#mirror = new TreeMirror(this.#options.ids, this.#writer, () => this.#roots());
    this.#postSlice();
  }

  #roots(): Root[] {
    return this.#options.adapters().flatMap((adapter) => {
      const source = this.#sources.get(adapter) ?? new Source(adapter, this.#observerOf(adapter), this.#options.fault);
      this.#sources.set(adapter, source);
      return source.roots();
    });
  }

  #observerOf(adapter: Adapter): TreeObserver<object> {
    const unread: object[] = [];
    this.#unread.set(adapter, unread);
    return {
      childrenChanged: (parent) => {
        this.#note(this.#restructured, adapter, parent);
        this.#schedule();
      },
      changed: (element) => {
        if (unread.push(element) >= MAX_UNREAD) this.#readChanges();
        this.#schedule();
      },
    };
  }

  #readChanges(): void {
    for (const [adapter, unread] of this.#unread) {
      for (const element of unread.splice(0)) this.#note(this.#changed, adapter, element);
    }
  }

  #note(waiting: Set<MirrorNode>, adapter: Adapter, element: object): void {
    const id = this.#options.ids.peek(adapter, element);
    const node = id && this.#mirror.nodes.get(id);
    if (!node) return;
    if (waiting.has(node)) {
      if (waiting === this.#changed) this.#writer.skipped++;
      return;
    }
    waiting.add(node);
    this.#options.changed(node.id);
  }

  #schedule(): void {
    this.#timer ??= setTimeout(() => this.#work(), FRAME_MS);
  }

  /** It runs from a timer and a port, where what it threw would reach the app's error handlers. */
  #work(): void {
    this.#cancelTimer();
    try {
      this.#slice();
    } catch (error) {
      this.#options.fault(error);
    }
  }

  #slice(): void {
    const mirror = this.#mirror;
    this.#readChanges();
    for (const node of this.#restructured) mirror.invalidate(node);
    this.#restructured.clear();
    within(SLICE_MS, () => {
      mirror.step();
      return mirror.busy;
    });
    const changed = this.#changed.values();
    within(SLICE_MS, () => {
      const node = changed.next().value;
      if (!node) return false;
      this.#changed.delete(node);
      mirror.describeAgain(node);
      return true;
    });
    this.#writer.flush(!mirror.busy);
    if (mirror.busy) this.#postSlice();
    else if (this.#changed.size > 0) this.#schedule();
  }

  #postSlice(): void {
    if (!this.#slicePosted) this.#nextSlice.port2.postMessage(null);
    this.#slicePosted = true;
  }

  #cancelTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}

/** Repeats a step until it returns false or the time is up. */
function within(milliseconds: number, step: () => boolean): void {
  const deadline = performance.now() + milliseconds;
  for (let count = 1; step(); count++) {
    if (count % STEPS_PER_CLOCK_READ === 0 && performance.now() > deadline) return;
  }
}
