/**
 * An element to draw on over the page, out of reach of its styles, its pointer and its screen readers. It is styled
 * through the CSSOM alone, which no content security policy forbids.
 */
export function createLayer(tag: string, ...styles: string[]): HTMLElement {
  const layer = document.createElement(tag);
  layer.popover = 'manual';
  layer.ariaHidden = 'true';
  layer.style.cssText = ['all:initial', 'position:fixed', 'pointer-events:none', ...styles, ''].join('!important;');
  return layer;
}

/** The top layer is the only place above a modal dialog. */
export function showLayer(layer: HTMLElement): void {
  document.documentElement.append(layer);
  layer.showPopover();
}
