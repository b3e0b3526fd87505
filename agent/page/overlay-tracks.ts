import type { Geometry } from '../adapters/layout-capability.ts';

/** One stray `Grid.Row` can make a hundred thousand. */
const MAX_TRACKS = 200;
const TRACK = `position:absolute;box-sizing:border-box;border:1px dashed #9334e6;color:#9334e6;
  font:600 10px/12px system-ui,sans-serif;text-shadow:0 0 2px #fff,0 0 2px #fff;padding:0 2px;display:flex;`;

/** Outlines and numbers a grid's rows and columns in `layer`, or empties it. */
export function drawTracks(layer: HTMLElement, grid: Geometry<object>['grid'], box: DOMRect | undefined): void {
  const styles: [name: string, index: number, style: string][] = [];
  if (grid && box) {
    const { left, top, width, height } = box;
    Object.assign(layer.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
    // As shares of the grid, so that they follow its scale.
    const x = (length: number) => `${(100 * length) / grid.width}%`;
    const y = (length: number) => `${(100 * length) / grid.height}%`;
    // A row's number would cover the start of its text, so it stands outside where there is room.
    const number = `align-items:center;text-indent:${left >= 16 ? -16 : 0}px`;
    for (const [index, { offset, size }] of grid.rows.slice(0, MAX_TRACKS).entries())
      styles.push(['row', index, `inset:${y(offset)} 0 auto;height:${y(size)};${number}`]);
    for (const [index, { offset, size }] of grid.columns.slice(0, MAX_TRACKS).entries())
      styles.push(['column', index, `inset:0 auto 0 ${x(offset)};width:${x(size)};justify-content:center`]);
  }
  const key = styles.join();
  if (layer.dataset.drawn === key) return;
  layer.dataset.drawn = key;
  layer.replaceChildren(
    ...styles.map(([className, index, style]) => {
      const track = Object.assign(document.createElement('div'), { className, textContent: String(index) });
      track.style.cssText = TRACK + style;
      return track;
    }),
  );
}
