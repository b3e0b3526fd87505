import type { Adapter } from '../adapters/adapter.ts';
import type { Service, Session } from '../session.ts';
import { ActivityFeed, type ActivityListener } from '../timeline/activity-feed.ts';
import { createLayer, showLayer } from './top-layer.ts';

const FADE_MS = 700;
/** Each is measured in every frame while it fades. */
const MAX_OUTLINES = 300;

/** Outlines elements as their properties change. One canvas, in the top layer while there is anything on it. */
export class Flash implements Service {
  readonly #lit = new Map<object, { adapter: Adapter; since: number }>();
  #canvas: HTMLCanvasElement | undefined;
  #frame = 0;
  #layouts = 0;

  constructor(private readonly session: Session) {}

  set(on: boolean): void {
    this.session.service(ActivityFeed).listen(this.#listener, on);
    if (!on) this.close();
  }

  close(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#lit.clear();
    this.#canvas?.remove();
    this.#canvas = undefined;
  }

  readonly #listener: ActivityListener = ({ kind, element }, adapter) => {
    if (kind === 'layout') {
      this.#layouts++;
      return () => this.#layouts--;
    }
    // What is only pushed aside by its neighbour has not been updated.
    if (kind !== 'property' || !element || this.#layouts > 0) return undefined;
    return (happened) => {
      if (!happened || (this.#lit.size >= MAX_OUTLINES && !this.#lit.has(element))) return;
      this.#lit.set(element, { adapter, since: performance.now() });
      this.#frame ||= requestAnimationFrame(this.#draw);
    };
  };

  readonly #draw = (): void => {
    const outlines: [DOMRect, number][] = [];
    for (const [element, { adapter, since }] of this.#lit) {
      const strength = 1 - (performance.now() - since) / FADE_MS;
      if (strength <= 0) this.#lit.delete(element);
      const box = strength > 0 && boxOf(adapter, element);
      if (box && box.width + box.height > 0) outlines.push([box, strength]);
    }
    if (this.#lit.size === 0) {
      this.close();
      return;
    }
    this.#frame = requestAnimationFrame(this.#draw);
    this.#canvas ??= createCanvas();
    // Setting the size also clears it.
    const pen = Object.assign(this.#canvas, { width: innerWidth, height: innerHeight }).getContext('2d');
    if (!pen) return;
    pen.strokeStyle = '#00a884';
    pen.lineWidth = 2;
    for (const [{ x, y, width, height }, strength] of outlines) {
      pen.globalAlpha = strength;
      pen.strokeRect(Math.round(x), Math.round(y), Math.round(width), Math.round(height));
    }
  };
}

function boxOf(adapter: Adapter, element: object): DOMRect | undefined {
  try {
    return adapter.nodeOf(element)?.getBoundingClientRect();
  } catch {
    // It was destroyed while it faded.
    return undefined;
  }
}

function createCanvas(): HTMLCanvasElement {
  const canvas = createLayer('canvas', 'top:0', 'left:0') as HTMLCanvasElement;
  canvas.className = 'ui-sleuth-flash';
  showLayer(canvas);
  return canvas;
}
