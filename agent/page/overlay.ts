import type { Inspected } from '../element-ids.ts';
import type { Service } from '../session.ts';
import { labelOf } from '../tree/label.ts';
import { edgesOf } from './overlay-edges.ts';
import { drawTracks } from './overlay-tracks.ts';
import { createLayer, showLayer } from './top-layer.ts';

const LABEL_HEIGHT = 22;
const GAP = 4;
/** To ask for frames keeps the browser busy with the whole page, so an element that stands still is polled. */
const STILL_FRAMES = 3;
const POLL_MS = 100;

/** Draws an element's margin, border, padding and content over the page, with its type and size, and a grid's tracks. */
export class Overlay implements Service {
  #parts: ReturnType<typeof createParts> | undefined;
  #shown: Inspected | undefined;
  #place = '';
  #still = 0;
  #frame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Follows the element as it moves or is rendered anew, until `hide`. */
  show(target: Inspected): void {
    if (target.element === this.#shown?.element && target.adapter === this.#shown.adapter) return;
    this.#shown = target;
    addEventListener('scroll', this.#follow, true);
    this.#follow();
  }

  hide(): void {
    this.#cancel();
    removeEventListener('scroll', this.#follow, true);
    this.#parts?.host.remove();
    this.#shown = undefined;
  }

  close(): void {
    this.hide();
  }

  #cancel(): void {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
  }

  readonly #follow = () => {
    this.#cancel();
    try {
      const place = JSON.stringify((this.#shown && this.#draw(this.#shown)) ?? null);
      this.#still = place === this.#place ? this.#still + 1 : 0;
      this.#place = place;
      if (this.#still < STILL_FRAMES) this.#frame = requestAnimationFrame(this.#follow);
      else this.#timer = setTimeout(this.#follow, POLL_MS);
    } catch {
      // The element was destroyed under the pointer. There is nothing left to point at.
      this.hide();
    }
  };

  /** Reads all before it writes: in a large page, each layout that it forced would take milliseconds. */
  #draw(target: Inspected): DOMRect | undefined {
    const { adapter, element } = target;
    const node = adapter.nodeOf(element);
    if (!node?.getClientRects().length) {
      this.#parts?.host.remove();
      return undefined;
    }
    const box = node.getBoundingClientRect();
    const geometry = adapter.layout?.geometry?.(element);
    const edges = edgesOf(node, geometry);
    const gridBox = geometry?.grid && adapter.nodeOf(geometry.grid.element)?.getBoundingClientRect();
    const text = `${labelOf(target)}  ${round(box.width)} × ${round(box.height)}`;

    this.#parts ??= createParts();
    const { host, margin, border, padding, tracks, label } = this.#parts;
    const widths = (name: keyof typeof edges) => edges[name].sides.map((side) => Math.max(0, side));
    const pixels = (values: number[]) => values.map((value) => `${value}px`).join(' ');
    const margins = widths('margin');
    const [top = 0, right = 0, bottom = 0, left = 0] = margins;
    Object.assign(margin.style, {
      left: `${box.left - left}px`,
      top: `${box.top - top}px`,
      width: `${box.width + left + right}px`,
      height: `${box.height + top + bottom}px`,
      borderWidth: pixels(margins),
    });
    border.style.borderWidth = pixels(widths('border'));
    padding.style.borderWidth = pixels(widths('padding'));
    drawTracks(tracks, geometry?.grid, gridBox);

    if (label.textContent !== text) label.textContent = text;
    const above = box.top - top - LABEL_HEIGHT - GAP;
    const y = above >= 0 ? above : box.bottom + bottom + GAP;
    // In a translation, 100% is the label's own size.
    label.style.translate = `clamp(0px, ${box.left}px, 100vw - 100%) clamp(0px, ${y}px, 100vh - 100%)`;

    if (!host.isConnected) showLayer(host);
    return box;
  }
}

function createParts() {
  // Contained, so that a change within it lays out nothing of the page.
  const host = createLayer('ui-sleuth-overlay', 'inset:0', 'contain:strict');
  const root = host.attachShadow({ mode: 'open' });
  const part = (parent: ParentNode, name: string, style: string) => {
    const element = parent.appendChild(document.createElement('div'));
    element.className = name;
    element.style.cssText = `box-sizing:border-box;${style}`;
    return element;
  };
  const margin = part(root, 'margin', 'position:absolute;border:0 solid #f6b26ba8');
  const border = part(margin, 'border', 'height:100%;border:0 solid #ffe599a8');
  const padding = part(border, 'padding', 'height:100%;border:0 solid #93c47d8c');
  part(padding, 'content', 'height:100%;background:#6fa8dc8c');
  const tracks = part(root, 'tracks', 'position:absolute');
  const label = part(
    root,
    'label',
    `position:absolute;left:0;top:0;padding:0 8px;border-radius:4px;background:#202124;color:#fff;white-space:pre;
     font:12px/${LABEL_HEIGHT}px system-ui,sans-serif;box-shadow:0 1px 4px #0006`,
  );
  return { host, margin, border, padding, tracks, label };
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}
