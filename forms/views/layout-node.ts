import { frameSteps, MAX_ROUNDS, reportFailure, requestFrame } from './frame-queue.ts';
import { isSameRequest, type SizeRequest } from './size-request.ts';

/** Measuring and arranging recurse, so they stop at this depth. */
const MAX_DEPTH = 400;
/** An element that is measured under more constraints than this starts its cache again. */
const MAX_ANSWERS = 48;

/** What the engine needs of an element. */
export interface LayoutRules<Owner> {
  measure(owner: Owner, width: number, height: number): SizeRequest;
  arrangeChildren(owner: Owner): void;
  /** Aligns it again in the region that it had. */
  realign(owner: Owner): void;
  /** A size that its host went by is another now. */
  tellHost(owner: Owner): void;
  /** Announces the bounds, given those that were announced before. */
  publish(owner: Owner, x: number, y: number, width: number, height: number): void;
}

interface Answer {
  readonly width: number;
  readonly height: number;
  readonly request: SizeRequest;
  /** The host's own size or arrangement rests on it. Otherwise it only aligned the element in its region. */
  byHost: boolean;
  readonly next: Answer | undefined;
}

type AnyNode = LayoutNode<unknown>;

/** By depth: sizes are checked from the leaves up, and children are arranged from the roots down. */
const stale: AnyNode[][] = [];
const unarranged: AnyNode[][] = [];
let moved: AnyNode[] = [];
let nesting = 0;
let settling = false;
let checking = false;
let completePass: () => void = () => {};

/** While this is true, a measurement may be answered provisionally and completed at the end of the pass. */
export function isSettling(): boolean {
  return settling;
}

/** Runs after each pass and before any bounds are announced. What it invalidates is laid out in the same frame. */
export function afterEachPass(step: () => void): void {
  completePass = step;
}

/**
 * One element's bounds and cached sizes. An invalidation does not simply climb to the root: the element is asked again
 * what its host had asked it, and only another answer invalidates the host. So a change stops at any fixed cell, with
 * no layout having to say which of its cells are fixed.
 */
export class LayoutNode<Owner> {
  x = 0;
  y = 0;
  width = -1;
  height = -1;
  depth = 0;
  isPlaced = false;

  #answers: Answer | undefined;
  #answerCount = 0;
  /** The answers from before an invalidation, until they are checked. */
  #doubted: Answer | undefined;
  /** The cache overflowed, so there is no telling what the host goes by. */
  #forgetful = false;
  #needsArranging = true;
  #needsAligning = false;
  #queued = false;
  #moved = false;
  #shownX = 0;
  #shownY = 0;
  #shownWidth = -1;
  #shownHeight = -1;

  constructor(
    readonly owner: Owner,
    readonly rules: LayoutRules<Owner>,
  ) {}

  measure(width: number, height: number, byHost: boolean): SizeRequest {
    // A list binds a row and measures it at once, so what changed within the row has to surface first.
    if (stale.length > 0 && !checking) LayoutNode.#checkSizes();
    for (let answer = this.#answers; answer; answer = answer.next) {
      if (answer.width !== width || answer.height !== height) continue;
      if (byHost) answer.byHost = true;
      return answer.request;
    }
    let request: SizeRequest;
    try {
      enter();
      request = this.rules.measure(this.owner, width, height);
    } finally {
      nesting--;
    }
    if (++this.#answerCount > MAX_ANSWERS) {
      this.#answers = undefined;
      this.#answerCount = 1;
      this.#forgetful = true;
    }
    this.#answers = { width, height, request, byHost, next: this.#answers };
    return request;
  }

  place(x: number, y: number, width: number, height: number): void {
    this.#setBounds(x, y, width, height);
    this.isPlaced = true;
    this.#needsAligning = false;
    if (nesting === 0 && !settling) {
      this.#enqueue();
      LayoutNode.settle();
    } else if (this.#needsArranging) {
      this.#arrange();
    }
  }

  /** As if it had never been laid out. */
  unplace(): void {
    if (!this.isPlaced) return;
    this.#setBounds(0, 0, -1, -1);
    this.isPlaced = false;
    requestFrame();
  }

  invalidateMeasure(): void {
    this.invalidateLayout();
    const answers = this.#answers;
    if (!answers) return;
    this.#answers = undefined;
    this.#answerCount = 0;
    if (this.#doubted) {
      this.#forgetful = true;
      return;
    }
    this.#doubted = answers;
    addAt(stale, this);
  }

  invalidateLayout(): void {
    this.#needsArranging = true;
    if (this.isPlaced) this.#enqueue();
  }

  #enqueue(): void {
    if (this.#queued) return;
    this.#queued = true;
    addAt(unarranged, this);
  }

  #setBounds(x: number, y: number, width: number, height: number): void {
    if (!Object.is(width, this.width) || !Object.is(height, this.height)) this.#needsArranging = true;
    else if (x === this.x && y === this.y) return;
    // Adding zero turns -0 into 0.
    this.x = x + 0;
    this.y = y + 0;
    this.width = width;
    this.height = height;
    if (!this.#moved) moved.push(this);
    this.#moved = true;
  }

  #arrange(): void {
    this.#needsArranging = false;
    try {
      enter();
      this.rules.arrangeChildren(this.owner);
    } catch (error) {
      reportFailure(error);
    } finally {
      nesting--;
    }
  }

  #check(): void {
    let differs = this.#forgetful;
    let answer = this.#doubted;
    this.#doubted = undefined;
    this.#forgetful = false;
    for (; answer && !differs; answer = answer.next) {
      if (answer.byHost) differs = !isSameRequest(answer.request, this.measure(answer.width, answer.height, true));
      else this.#needsAligning = true;
    }
    if (this.#needsAligning && this.isPlaced) this.#enqueue();
    if (!differs) return;
    // The host will ask again for what it still needs.
    for (let each = this.#answers; each; each = each.next) each.byHost = false;
    this.rules.tellHost(this.owner);
  }

  #update(): void {
    this.#queued = false;
    if (this.isPlaced && this.#needsAligning) this.rules.realign(this.owner);
    if (this.isPlaced && this.#needsArranging) this.#arrange();
  }

  #publish(): void {
    const x = this.#shownX;
    const y = this.#shownY;
    const width = this.#shownWidth;
    const height = this.#shownHeight;
    this.#moved = false;
    this.#shownX = this.x;
    this.#shownY = this.y;
    this.#shownWidth = this.width;
    this.#shownHeight = this.height;
    this.rules.publish(this.owner, x, y, width, height);
  }

  static #checkSizes(): void {
    checking = true;
    for (let level = stale.pop(); level || stale.length > 0; level = stale.pop()) {
      if (level) forEachGuarded(level, (node) => node.#check());
    }
    checking = false;
  }

  /** Brings every tree's layout up to date, and then announces the bounds that have changed. */
  static settle(): boolean {
    if (settling || nesting > 0 || stale.length + unarranged.length + moved.length === 0) return false;
    settling = true;
    try {
      for (let round = 0; stale.length + unarranged.length + moved.length > 0; round++) {
        if (round === MAX_ROUNDS) {
          for (const node of unarranged.splice(0).flat()) node.#queued = false;
          reportFailure(new RangeError('The layout does not settle: laying it out keeps changing its sizes.'));
          break;
        }
        LayoutNode.#checkSizes();
        for (const level of unarranged.splice(0)) if (level) forEachGuarded(level, (node) => node.#update());
        completePass();
        if (stale.length + unarranged.length > 0) continue;
        const settled = moved;
        moved = [];
        forEachGuarded(settled, (node) => node.#publish());
      }
    } finally {
      settling = false;
    }
    return true;
  }
}

frameSteps.layOut = LayoutNode.settle;

function enter(): void {
  if (++nesting > MAX_DEPTH) throw new RangeError(`Views are nested more than ${MAX_DEPTH} deep.`);
}

function addAt(levels: AnyNode[][], node: AnyNode): void {
  const level = levels[node.depth];
  if (level) level.push(node);
  else levels[node.depth] = [node];
  requestFrame();
}

function forEachGuarded(nodes: AnyNode[], step: (node: AnyNode) => void): void {
  for (const node of nodes) {
    try {
      step(node);
    } catch (error) {
      reportFailure(error);
    }
  }
}
