import { forEachInSubtree } from '../core/element.ts';
import { Page } from '../pages/page.ts';
import { flush, guarded } from '../views/frame-queue.ts';
import { View } from '../views/view.ts';
import { VisualElement } from '../views/visual-element.ts';
import { createRenderer, elementOfNode, rendererOf } from './renderer.ts';
import { adoptStyles } from './style-sheet.ts';

/** The node that fills the container and holds the root's. */
export class Surface {
  readonly #node = document.createElement('div');
  readonly #observer = new ResizeObserver(() => {
    this.#fit();
    flush();
  });
  #shown: VisualElement | null = null;

  constructor(container: HTMLElement) {
    adoptStyles(container);
    this.#node.className = 'xf-root';
    // A body is as high as its content, and absolutely positioned content has no height.
    if (container === document.body) Object.assign(this.#node.style, { position: 'fixed', inset: '0' });
    container.append(this.#node);
    this.#observer.observe(this.#node);
    this.#node.addEventListener('focusin', (event) => followFocus(event, true));
    this.#node.addEventListener('focusout', (event) => followFocus(event, false));
  }

  show(root: VisualElement | null): void {
    const old = this.#shown;
    this.#shown = root;
    if (old instanceof Page) guarded(() => old.sendDisappearing());
    old?.nativeView?.dispose();
    if (!root) return;
    forEachInSubtree(root, (each) => each instanceof VisualElement && !each.nativeView && createRenderer(each));
    this.#fit();
    this.#node.append(rendererOf(root)?.node ?? '');
    if (root instanceof Page) guarded(() => root.sendAppearing());
  }

  remove(): void {
    this.#observer.disconnect();
    this.show(null);
    this.#node.remove();
  }

  #fit(): void {
    const { clientWidth: width, clientHeight: height } = this.#node;
    // A hidden container has no size, and the old layout is the best guess for when it shows again.
    if (this.#shown?.isPlaced && width === 0 && height === 0) return;
    if (this.#shown instanceof View) this.#shown.layoutInRegion(0, 0, width, height);
    else this.#shown?.layout(0, 0, width, height);
  }
}

/** One pair of listeners for all views. Moving between the parts of one view changes nothing. */
function followFocus({ target, relatedTarget }: FocusEvent, focused: boolean): void {
  const element = elementOfNode(target as Node);
  if (!focused && element === elementOfNode(relatedTarget as Node | null)) return;
  element?.setValueFromRenderer(VisualElement.IsFocusedProperty, focused);
}
