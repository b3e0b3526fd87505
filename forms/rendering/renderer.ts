import type { BindableProperty } from '../core/bindable-property.ts';
import { type Element, forEachInSubtree } from '../core/element.ts';
import { classOf } from '../core/type-info.ts';
import { Layout } from '../layouts/layout.ts';
import { flush, frameSteps, guarded, reportFailure, requestFrame } from '../views/frame-queue.ts';
import { NO_SIZE, type SizeRequest } from '../views/size-request.ts';
import { View } from '../views/view.ts';
import { VisualElement } from '../views/visual-element.ts';
import { hostedViews, placeNode } from './child-nodes.ts';
import { Interaction, interactionProperties } from './interaction.ts';
import { rendererClassFor } from './registry.ts';
import { type Traits, traitsOf } from './renderer-traits.ts';
import { backgroundOf, setAttribute, sharedProperties } from './shared-properties.ts';

// What a renderer has to write in the next frame.
const FIRST = 1;
const CONTENT = 2;
const PLACEMENT = 4;
const CHILDREN = 8;
const INPUT = 16;
const QUEUED = 32;

/** On each view's node. A property is much cheaper than an entry in a `WeakMap`. */
const OWNER = Symbol('renderer');
type OwnedNode = Node & { [OWNER]?: Renderer };

let queue: Renderer[] = [];

/**
 * Shows one element as one absolutely positioned DOM node, from when the element joins a mounted tree until it leaves.
 * This base class does what all views share: bounds, visibility, background, opacity, transforms, clipping, input,
 * focus, taps and ARIA. Everything but `createControl`, `createNode`, `onElementChanged` and `onMeasure` runs in a frame.
 */
export class Renderer<E extends VisualElement = VisualElement, Control extends HTMLElement = HTMLElement> {
  static readonly typeName: string = 'Renderer';
  /** The properties that `render` reads, besides those of the base classes. Without it, `render` runs for any. */
  static readonly affectedBy: readonly BindableProperty[] = [];
  /** The body of a CSS rule for the node, added to those of the base classes. It can nest: `&:hover { … }`. */
  static readonly styles: string = '';
  /** Whole rules, for what cannot be nested, such as `@keyframes`. */
  static readonly globalStyles: string = '';

  element!: E;
  /** The native control, which takes the focus, `disabled` and the ARIA attributes. */
  control!: Control;
  /** What is positioned: the control itself, unless `createNode` wraps it. */
  node!: HTMLElement;
  /** How often `render` has run. */
  renderCount = 0;

  #traits!: Traits;
  #pending = 0;
  #changed: Set<BindableProperty> | undefined;
  #cleanUps: (() => void)[] | undefined;
  #interaction: Interaction | undefined;
  #enabled = true;
  #passesInput = false;
  #childrenPassInput = false;
  #disposed = false;
  #hidden = false;
  #x = 0;
  #y = 0;
  #width = -1;
  #height = -1;

  /** False also inside a disabled layout. When it changes, the renderer is told as of `IsEnabled`. */
  get isEnabled(): boolean {
    return this.#enabled;
  }

  protected createControl(): Control {
    return document.createElement('div') as HTMLElement as Control;
  }

  /** Override it to put the control inside something, such as an input with a button beside it. */
  protected createNode(control: Control): HTMLElement {
    return control;
  }

  /** With a new element once `control` and `node` exist, which is the place to `listen`; with the old one at the end. */
  protected onElementChanged(_oldElement: E | null, _newElement: E | null): void {}

  /** Once for each property that has changed since the last frame, before `render`. Not for the initial values. */
  protected onElementPropertyChanged(_property: BindableProperty): void {}

  /** Writes the content: in the first frame, and once in each frame in which one of `affectedBy` has changed. */
  protected render(): void {}

  /** When `BackgroundColor` or `Background` is set or changes. `css` is a value of `background`, or empty for none. */
  protected renderBackground(css: string): void {
    this.node.style.background = css;
  }

  /** The natural size. It runs before `render`, so it goes by the element and not by the DOM. See `measureText`. */
  protected onMeasure(_widthConstraint: number, _heightConstraint: number): SizeRequest {
    return NO_SIZE;
  }

  /** Where a hosted view's node goes. The view's bounds count from there. */
  protected containerFor(_child: VisualElement): HTMLElement {
    return this.node;
  }

  /** Adds a DOM listener for as long as the renderer lives. */
  protected listen<Type extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(type, listener as EventListener, options);
    this.onDispose(() => target.removeEventListener(type, listener as EventListener, options));
  }

  /** For a subscription or an observer: `this.onDispose(element.Items.subscribe(…))`. */
  protected onDispose(cleanUp: () => void): void {
    this.#cleanUps ??= [];
    this.#cleanUps.push(cleanUp);
  }

  /** Has `render` run in the next frame, for a change that is no property's. */
  invalidate(): void {
    this.#request(CONTENT);
  }

  focus(): boolean {
    flush();
    this.control.focus();
    return this.control.matches(':focus') || (this.control.getRootNode() as Document).activeElement === this.control;
  }

  unfocus(): void {
    this.control.blur();
  }

  // The rest is called by the framework.

  /** @internal */
  attach(element: E): void {
    this.element = element;
    this.#traits = traitsOf(classOf(this));
    this.control = this.createControl();
    const node: HTMLElement & OwnedNode = this.createNode(this.control);
    this.node = node;
    node.className = node.className ? `${this.#traits.className} ${node.className}` : this.#traits.className;
    node[OWNER] = this;
    element.nativeView = this;
    this.#request(FIRST | CONTENT | PLACEMENT | INPUT | (element.logicalChildren.length > 0 ? CHILDREN : 0));
    element.invalidateMeasure();
    guarded(() => this.onElementChanged(null, element));
  }

  /** @internal */
  adopt(child: Element): void {
    if (child instanceof VisualElement) createRenderer(child);
    this.#request(CHILDREN);
  }

  /** @internal */
  measure(widthConstraint: number, heightConstraint: number): SizeRequest {
    try {
      return this.onMeasure(widthConstraint, heightConstraint);
    } catch (error) {
      reportFailure(error);
      return NO_SIZE;
    }
  }

  /** @internal */
  propertyChanged(property: BindableProperty): void {
    if (this.#pending & FIRST) return;
    this.#changed ??= new Set();
    this.#changed.add(property);
    const { affectedBy } = this.#traits;
    this.#request(!affectedBy || affectedBy.has(property) ? CONTENT : 0);
  }

  /** @internal */
  placementChanged(): void {
    this.#request(PLACEMENT);
  }

  /** @internal */
  childrenChanged(): void {
    this.#request(CHILDREN);
  }

  /** @internal With those of all the views inside. */
  dispose(): void {
    const { node } = this;
    forEachInSubtree(this.element, (each) => {
      const renderer = rendererOf(each);
      if (renderer) renderer.#release();
    });
    node.remove();
  }

  #release(): void {
    const { element } = this;
    this.#disposed = true;
    element.nativeView = undefined;
    (this.node as OwnedNode)[OWNER] = undefined;
    for (const cleanUp of this.#cleanUps ?? []) guarded(cleanUp);
    guarded(() => this.onElementChanged(element, null));
    if (element.IsFocused) guarded(() => element.setValueFromRenderer(VisualElement.IsFocusedProperty, false));
  }

  #request(work: number): void {
    if (this.#pending === 0) {
      queue.push(this);
      requestFrame();
    }
    this.#pending |= work | QUEUED;
  }

  #write(): void {
    const changed = this.#changed;
    let work = this.#pending;
    this.#pending = 0;
    this.#changed = undefined;
    if (this.#disposed) return;

    if (work & FIRST) for (const property of this.element.slots.keys()) work |= this.#writeShared(property);
    else if (changed) for (const property of changed) work |= this.#writeShared(property);
    if (work & FIRST && this.element instanceof View && this.element.gesturesIfAny) this.#interact();
    if (work & PLACEMENT) this.#writePlacement();
    if (work & INPUT) this.#writeInput((work & FIRST) !== 0 || changed?.has(VisualElement.IsEnabledProperty) === true);
    if (work & CHILDREN) this.#writeChildren();
    // The subclass comes last, so that a view whose renderer throws still has its place and its children.
    if (changed) for (const property of changed) guarded(() => this.onElementPropertyChanged(property));
    if (work & CONTENT) {
      this.renderCount++;
      this.render();
    }
  }

  /** Returns the further work that the property calls for. */
  #writeShared(property: BindableProperty): number {
    if (property === VisualElement.IsVisibleProperty) return PLACEMENT;
    if (inputProperties.has(property)) return INPUT;
    if (property === VisualElement.BackgroundColorProperty || property === VisualElement.BackgroundProperty) {
      guarded(() => this.renderBackground(backgroundOf(this.element)));
    } else if (interactionProperties.has(property)) {
      this.#interact();
    } else {
      sharedProperties.get(property)?.(this.element, this.node);
    }
    return 0;
  }

  #interact(): void {
    if (this.#interaction) return;
    const interaction = new Interaction(this.element, this.node, this.control);
    this.#interaction = interaction;
    this.listen(this.node, 'click', (event) => interaction.click(event));
    this.listen(this.node, 'keydown', (event) => interaction.keyDown(event));
  }

  #writePlacement(): void {
    const { element, node } = this;
    const hidden = !element.isPlaced || element.isConcealed || !element.IsVisible;
    if (hidden !== this.#hidden) node.hidden = hidden;
    this.#hidden = hidden;
    if (hidden) return;
    const { style } = node;
    const { X, Y } = element;
    const width = Math.max(0, element.Width);
    const height = Math.max(0, element.Height);
    if (X !== this.#x) style.left = `${X}px`;
    if (Y !== this.#y) style.top = `${Y}px`;
    if (width !== this.#width) style.width = `${width}px`;
    if (height !== this.#height) style.height = `${height}px`;
    this.#x = X;
    this.#y = Y;
    this.#width = width;
    this.#height = height;
  }

  /** Being disabled, and being transparent to input, pass down from the host. */
  #writeInput(isTold: boolean): void {
    const { element, control } = this;
    const host = element.host && rendererOf(element.host);
    const enabled = element.IsEnabled && (!host || host.#enabled);
    const inherited = host ? host.#childrenPassInput : false;
    const passes = inherited || element.InputTransparent;
    const childrenPass = inherited || (passes && element.getValue(Layout.CascadeInputTransparentProperty));
    const hostPasses = host ? host.#passesInput : false;
    if (passes || hostPasses || this.#passesInput) this.node.style.pointerEvents = passes ? 'none' : 'auto';
    if (enabled === this.#enabled && passes === this.#passesInput && childrenPass === this.#childrenPassInput) return;

    if (enabled !== this.#enabled) {
      if ('disabled' in control) control.disabled = !enabled;
      else setAttribute(control, 'aria-disabled', enabled ? null : 'true');
      if (!isTold) this.propertyChanged(VisualElement.IsEnabledProperty);
    }
    this.#enabled = enabled;
    this.#passesInput = passes;
    this.#childrenPassInput = childrenPass;
    for (const child of hostedViews(element)) {
      const renderer = rendererOf(child);
      if (renderer) renderer.#request(INPUT);
    }
  }

  #writeChildren(): void {
    const lastIn = new Map<HTMLElement, HTMLElement>();
    for (const child of hostedViews(this.element)) {
      const node = rendererOf(child)?.node;
      if (!node) continue;
      const container = this.containerFor(child);
      placeNode(container, node, lastIn.get(container));
      lastIn.set(container, node);
    }
  }

  static {
    frameSteps.render = () => {
      const batch = queue;
      if (batch.length === 0) return false;
      queue = [];
      for (const renderer of batch) {
        try {
          renderer.#write();
        } catch (error) {
          reportFailure(error);
        }
      }
      // Afterwards, since a role depends on the nodes inside, and an app's name wins over the renderer's.
      for (const renderer of batch) renderer.#interaction?.update(renderer.#enabled);
      return true;
    };
  }
}

const inputProperties = new Set<BindableProperty>([
  VisualElement.IsEnabledProperty,
  VisualElement.InputTransparentProperty,
  Layout.CascadeInputTransparentProperty,
]);

/** A renderer that cannot be made is reported, and the plain one stands in for it. */
export function createRenderer(element: VisualElement): void {
  try {
    new (rendererClassFor(classOf(element)))().attach(element as never);
  } catch (error) {
    reportFailure(error);
    if (!element.nativeView) new Renderer().attach(element);
  }
}

export function rendererOf(element: object): Renderer | undefined {
  return element instanceof VisualElement ? (element.nativeView as Renderer | undefined) : undefined;
}

/** The innermost view that a DOM node is, or is part of. */
export function elementOfNode(node: Node | null): VisualElement | undefined {
  for (let each: OwnedNode | null = node; each; each = each instanceof ShadowRoot ? each.host : each.parentNode) {
    const renderer = each[OWNER];
    if (renderer) return renderer.element;
  }
  return undefined;
}
