import type { Service, Session } from '../session.ts';
import { createLayer, showLayer } from './top-layer.ts';

const MAX_OUTLINES = 500;
/** The time in each frame for finding out which of the elements are in sight. */
const SEARCH_MS = 4;

/** Outlines any number of elements at once, and follows them. */
export class Outlines implements Service {
  readonly #session: Session;
  #host: HTMLElement | undefined;
  #frame = 0;

  constructor(session: Session) {
    this.#session = session;
  }

  show(elements: readonly number[]): void {
    this.close();
    if (elements.length === 0) return;
    const host = createLayer('ui-sleuth-outlines');
    this.#host = host;
    const root = host.attachShadow({ mode: 'open' });
    showLayer(host);

    const inSight = new Set<number>();
    let next = 0;
    const draw = () => {
      const deadline = performance.now() + SEARCH_MS;
      for (let left = elements.length; left > 0 && inSight.size < MAX_OUTLINES; left--) {
        const id = elements[next++ % elements.length] as number;
        if (this.#boxOf(id)) inSight.add(id);
        if (performance.now() > deadline) break;
      }
      // All are measured before any is drawn, or each would cost a layout.
      const boxes: DOMRect[] = [];
      for (const id of inSight) {
        const box = this.#boxOf(id);
        if (box) boxes.push(box);
        else inSight.delete(id);
      }
      while (root.children.length > boxes.length) root.lastChild?.remove();
      boxes.forEach(({ left, top, width, height }, index) => {
        const outline = (root.children[index] as HTMLElement) ?? root.appendChild(document.createElement('div'));
        outline.style.cssText = `position:fixed;background:#6fa8dc59;outline:2px solid #1a73e8;left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
      });
      this.#frame = requestAnimationFrame(draw);
    };
    draw();
  }

  close(): void {
    cancelAnimationFrame(this.#frame);
    this.#host?.remove();
    this.#host = undefined;
  }

  #boxOf(id: number): DOMRect | undefined {
    const node = this.#session.nodes.get(id);
    try {
      const drawn = node?.source?.adapter.nodeOf(node.element);
      const box = drawn?.getClientRects().length ? drawn.getBoundingClientRect() : undefined;
      return box && box.right >= 0 && box.bottom >= 0 && box.left < innerWidth && box.top < innerHeight
        ? box
        : undefined;
    } catch (error) {
      this.#session.fault(error);
      return undefined;
    }
  }
}
