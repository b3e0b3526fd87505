import { BindableProperty } from '../core/bindable-property.ts';
import { type Element, forEachInSubtree } from '../core/element.ts';
import { EventDefinition, type FormsEvent } from '../core/events.ts';
import { StyledElement } from '../styling/styled-element.ts';
import { Brush } from '../values/brush.ts';
import { Color } from '../values/color.ts';
import { FlowDirection } from '../values/enums.ts';
import { parseIsVisible } from '../values/is-visible.ts';
import { Rectangle } from '../values/rectangle.ts';
import type { Thickness } from '../values/thickness.ts';
import { types } from '../values/types.ts';
import { Geometry } from './geometry.ts';
import { LayoutNode, type LayoutRules } from './layout-node.ts';
import type { NativeView } from './native-view.ts';
import { type INavigation, navigationType } from './navigation.ts';
import { enlarged, NO_SIZE, overridden, type SizeRequest } from './size-request.ts';
import { Visual } from './visual.ts';

export interface FocusEventArgs {
  VisualElement: VisualElement;
  IsFocused: boolean;
}

const { create } = BindableProperty;
const { Double } = types;
/** A host may read these itself, and not only through `measure`. */
const SIZING = { affectsLayout: true, changed: (element: VisualElement): void => element.invalidatePlacement() };
const RESULT = { readOnly: true };

/**
 * An element with bounds and a renderer.
 *
 * To host other views, make them logical children (directly, or inside elements that are not drawn, such as cells),
 * and override `onMeasure` and `layoutChildren`. Renderers and DOM nodes follow the logical tree by themselves.
 */
export class VisualElement extends StyledElement {
  static override readonly typeName: string = 'VisualElement';

  static readonly XProperty = create(VisualElement, 'X', Double, 0, RESULT);
  declare readonly X: number;
  static readonly YProperty = create(VisualElement, 'Y', Double, 0, RESULT);
  declare readonly Y: number;
  static readonly WidthProperty = create(VisualElement, 'Width', Double, -1, RESULT);
  declare readonly Width: number;
  static readonly HeightProperty = create(VisualElement, 'Height', Double, -1, RESULT);
  declare readonly Height: number;

  static readonly WidthRequestProperty = create(VisualElement, 'WidthRequest', Double, -1, SIZING);
  declare WidthRequest: number;
  static readonly HeightRequestProperty = create(VisualElement, 'HeightRequest', Double, -1, SIZING);
  declare HeightRequest: number;
  static readonly MinimumWidthRequestProperty = create(VisualElement, 'MinimumWidthRequest', Double, -1, SIZING);
  declare MinimumWidthRequest: number;
  static readonly MinimumHeightRequestProperty = create(VisualElement, 'MinimumHeightRequest', Double, -1, SIZING);
  declare MinimumHeightRequest: number;
  static readonly IsVisibleProperty: BindableProperty<boolean> = create(
    VisualElement,
    'IsVisible',
    types.Boolean,
    true,
    {
      affectsLayout: true,
      parse: parseIsVisible,
      changed: (element) => element.invalidatePlacement(),
    },
  );
  declare IsVisible: boolean;
  static readonly FlowDirectionProperty: BindableProperty<FlowDirection> = create(
    VisualElement,
    'FlowDirection',
    FlowDirection.type,
    FlowDirection.MatchParent,
    {
      changed: (element) => forEachInSubtree(element, (each) => #node in each && each.#followDirection()),
    },
  );
  declare FlowDirection: FlowDirection;

  static readonly BackgroundColorProperty = create(VisualElement, 'BackgroundColor', Color.type, Color.Default);
  declare BackgroundColor: Color;
  static readonly BackgroundProperty = create(VisualElement, 'Background', Brush.type, Brush.Default);
  declare Background: Brush | null;
  static readonly OpacityProperty = create(VisualElement, 'Opacity', Double, 1, {
    coerce: (_, value) => Math.min(1, Math.max(0, value)),
  });
  declare Opacity: number;
  static readonly ClipProperty = create(VisualElement, 'Clip', Geometry.type, null);
  declare Clip: Geometry | null;
  static readonly VisualProperty = create(VisualElement, 'Visual', Visual.type, Visual.MatchParent);
  declare Visual: Visual;

  static readonly AnchorXProperty = create(VisualElement, 'AnchorX', Double, 0.5);
  declare AnchorX: number;
  static readonly AnchorYProperty = create(VisualElement, 'AnchorY', Double, 0.5);
  declare AnchorY: number;
  static readonly TranslationXProperty = create(VisualElement, 'TranslationX', Double, 0);
  declare TranslationX: number;
  static readonly TranslationYProperty = create(VisualElement, 'TranslationY', Double, 0);
  declare TranslationY: number;
  static readonly RotationProperty = create(VisualElement, 'Rotation', Double, 0);
  declare Rotation: number;
  static readonly RotationXProperty = create(VisualElement, 'RotationX', Double, 0);
  declare RotationX: number;
  static readonly RotationYProperty = create(VisualElement, 'RotationY', Double, 0);
  declare RotationY: number;
  static readonly ScaleProperty = create(VisualElement, 'Scale', Double, 1);
  declare Scale: number;
  static readonly ScaleXProperty = create(VisualElement, 'ScaleX', Double, 1);
  declare ScaleX: number;
  static readonly ScaleYProperty = create(VisualElement, 'ScaleY', Double, 1);
  declare ScaleY: number;

  static readonly IsEnabledProperty = create(VisualElement, 'IsEnabled', types.Boolean, true);
  declare IsEnabled: boolean;
  static readonly InputTransparentProperty = create(VisualElement, 'InputTransparent', types.Boolean, false);
  declare InputTransparent: boolean;
  static readonly IsTabStopProperty = create(VisualElement, 'IsTabStop', types.Boolean, true);
  declare IsTabStop: boolean;
  static readonly TabIndexProperty = create(VisualElement, 'TabIndex', types.Int32, 0);
  declare TabIndex: number;
  static readonly IsFocusedProperty: BindableProperty<boolean> = create(
    VisualElement,
    'IsFocused',
    types.Boolean,
    false,
    {
      readOnly: true,
      changed(element, _old, IsFocused) {
        const event = IsFocused ? VisualElement.FocusedEvent : VisualElement.UnfocusedEvent;
        event.raise(element, { VisualElement: element, IsFocused });
      },
    },
  );
  declare readonly IsFocused: boolean;
  static readonly NavigationProperty = create(VisualElement, 'Navigation', navigationType, null, RESULT);
  declare readonly Navigation: INavigation;

  static readonly ChildrenReorderedEvent = EventDefinition.create(VisualElement, 'ChildrenReordered');
  declare readonly ChildrenReordered: FormsEvent;
  static readonly FocusedEvent = EventDefinition.create<FocusEventArgs>(VisualElement, 'Focused');
  declare readonly Focused: FormsEvent<FocusEventArgs>;
  static readonly UnfocusedEvent = EventDefinition.create<FocusEventArgs>(VisualElement, 'Unfocused');
  declare readonly Unfocused: FormsEvent<FocusEventArgs>;
  static readonly MeasureInvalidatedEvent = EventDefinition.create(VisualElement, 'MeasureInvalidated');
  declare readonly MeasureInvalidated: FormsEvent;
  static readonly SizeChangedEvent = EventDefinition.create(VisualElement, 'SizeChanged');
  declare readonly SizeChanged: FormsEvent;

  /** @internal Gives an element its `Navigation`. The navigation module sets it, which this one cannot import. */
  static navigationOf: (element: VisualElement) => INavigation | null = () => null;

  static readonly #rules: LayoutRules<VisualElement> = {
    measure: (element, width, height) => element.#request(width, height),
    arrangeChildren: (element) => element.#arrangeChildren(),
    realign: (element) => element.realign(),
    tellHost: (element) => element.invalidatePlacement(),
    publish: (element, x, y, width, height) => element.#publish(x, y, width, height),
  };

  /** @internal Its renderer, while it is in a mounted tree. */
  nativeView: NativeView | undefined;

  readonly #node: LayoutNode<VisualElement> = new LayoutNode(this, VisualElement.#rules);
  #host: VisualElement | undefined;
  #rightToLeft = false;
  #concealed = false;

  /** The nearest visual element above, which lays this one out. */
  get host(): VisualElement | undefined {
    return this.#host;
  }

  /** Relative to the host. */
  get Bounds(): Rectangle {
    const { x, y, width, height } = this.#node;
    return new Rectangle(x, y, width, height);
  }

  /** False until it is laid out, and again while a container around it has no area. */
  get isPlaced(): boolean {
    return this.#node.isPlaced;
  }

  get isRightToLeft(): boolean {
    return this.#rightToLeft;
  }

  /** @internal Whether `layoutInRegion` counts from the right. A host that scrolls leaves that to the browser. */
  get mirrorsChildren(): boolean {
    return this.#rightToLeft;
  }

  /** @internal How a host hides a spare row or a covered page, without touching the app's `IsVisible`. */
  get isConcealed(): boolean {
    return this.#concealed;
  }

  /** @internal */
  set isConcealed(concealed: boolean) {
    if (concealed !== this.#concealed) this.nativeView?.placementChanged();
    this.#concealed = concealed;
  }

  override getValue<T>(property: BindableProperty<T>): T {
    return property.readOnly ? (this.#readOnlyValue(property) as T) : super.getValue(property);
  }

  /** The size that it asks for, margin aside, within constraints that may be `Infinity`. Cached. */
  measure(widthConstraint: number, heightConstraint: number): SizeRequest {
    return this.#node.measure(widthConstraint, heightConstraint, true);
  }

  /** Gives it exactly these bounds. Called from outside a layout pass, it returns with the whole tree laid out. */
  layout(x: number, y: number, width: number, height: number): void {
    this.#node.place(x, y, width, height);
  }

  /** Its size may be another now. A property with `affectsLayout` calls this by itself. */
  invalidateMeasure(): void {
    this.#node.invalidateMeasure();
    VisualElement.MeasureInvalidatedEvent.raise(this);
  }

  /** Has `layoutChildren` run again in the next frame, as a list does when it has scrolled. */
  invalidateLayout(): void {
    this.#node.invalidateLayout();
  }

  /** False when it is not on screen, or has nothing that can take the focus. */
  focus(): boolean {
    return this.nativeView?.focus() ?? false;
  }

  unfocus(): void {
    this.nativeView?.unfocus();
  }

  /**
   * For a root: has the tree look up implicit styles and dynamic resources again, those of these keys or all.
   * @internal
   */
  refreshResources(keys?: ReadonlySet<unknown>): void {
    if (keys) this.spreadResourceChange(keys);
    else forEachInSubtree(this, (each) => (each as VisualElement).onResourcesChanged(undefined));
  }

  /** The content's natural size, without padding. `WidthRequest` and its relatives are applied afterwards. */
  protected onMeasure(widthConstraint: number, heightConstraint: number): SizeRequest {
    return this.nativeView?.measure(widthConstraint, heightConstraint) ?? NO_SIZE;
  }

  /**
   * Calls `layout` or `layoutInRegion` on each child, given the area inside the padding. It may add, remove and bind
   * children too. It is not called while the element is invisible or has no area.
   */
  protected layoutChildren(_x: number, _y: number, _width: number, _height: number): void {}

  /** @internal After `layoutChildren`. */
  protected onChildrenLaidOut(): void {}

  /** Once the layout has settled, before `SizeChanged`. */
  protected onSizeAllocated(_width: number, _height: number): void {}

  /** A child has come or gone, or its size or placement has changed. A host of fixed size need only `invalidateLayout`. */
  protected onChildMeasureInvalidated(_child: VisualElement): void {
    this.invalidateMeasure();
  }

  /** The padding, for an element that has one. */
  protected get inset(): Thickness | undefined {
    return undefined;
  }

  /** @internal Something that the host lays it out by has changed. */
  invalidatePlacement(): void {
    this.#host?.onChildMeasureInvalidated(this);
  }

  /** @internal As `measure`, for an answer that only matters to the element's alignment in its region. */
  protected measureToAlign(widthConstraint: number, heightConstraint: number): SizeRequest {
    return this.#node.measure(widthConstraint, heightConstraint, false);
  }

  /** @internal An answer of `measureToAlign` may be another now. */
  protected realign(): void {}

  protected override onPropertyChanged(property: BindableProperty, _oldValue: unknown): void {
    if (property.options.affectsLayout) {
      if (property.attached) this.invalidatePlacement();
      else this.invalidateMeasure();
    }
    this.nativeView?.propertyChanged(property);
  }

  protected override moveLogicalChild(child: Element, index: number): void {
    super.moveLogicalChild(child, index);
    this.nativeView?.childrenChanged();
    this.invalidateMeasure();
    VisualElement.ChildrenReorderedEvent.raise(this);
  }

  /** @internal */
  protected override onAncestryChanged(): void {
    let above = this.Parent;
    while (above && !(#node in above)) above = above.Parent;
    const host = (above as VisualElement | null) ?? undefined;
    if (host !== this.#host) {
      this.invalidatePlacement();
      this.#host = host;
      this.invalidatePlacement();
      this.nativeView?.dispose();
      if (host && this.isPlaced) this.#unplace(true);
    }
    this.#node.depth = host ? host.#node.depth + 1 : 0;
    this.#followDirection();
    if (!this.nativeView) host?.nativeView?.adopt(this);
  }

  #readOnlyValue(property: BindableProperty): unknown {
    if (property === VisualElement.WidthProperty) return this.#node.width;
    if (property === VisualElement.HeightProperty) return this.#node.height;
    if (property === VisualElement.XProperty) return this.#node.x;
    if (property === VisualElement.YProperty) return this.#node.y;
    if (property === VisualElement.NavigationProperty) return VisualElement.navigationOf(this);
    return super.getValue(property);
  }

  #followDirection(): void {
    const direction = this.FlowDirection;
    const rightToLeft =
      direction === FlowDirection.MatchParent
        ? this.#host?.isRightToLeft === true
        : direction === FlowDirection.RightToLeft;
    if (rightToLeft === this.#rightToLeft) return;
    this.#rightToLeft = rightToLeft;
    this.invalidateLayout();
    this.nativeView?.propertyChanged(VisualElement.FlowDirectionProperty);
  }

  /** As in Xamarin.Forms, a layout's `WidthRequest` is that of its content: the padding comes on top. */
  #request(widthConstraint: number, heightConstraint: number): SizeRequest {
    const { inset, WidthRequest, HeightRequest } = this;
    const horizontal = inset?.Horizontal ?? 0;
    const vertical = inset?.Vertical ?? 0;
    const natural = this.onMeasure(
      Math.min(widthConstraint - horizontal, WidthRequest >= 0 ? WidthRequest : Infinity),
      Math.min(heightConstraint - vertical, HeightRequest >= 0 ? HeightRequest : Infinity),
    );
    const request = overridden(
      natural,
      WidthRequest,
      HeightRequest,
      this.MinimumWidthRequest,
      this.MinimumHeightRequest,
    );
    return enlarged(request, horizontal, vertical);
  }

  #arrangeChildren(): void {
    const { width, height } = this.#node;
    if (!(width > 0 && height > 0)) {
      this.#unplace(false);
    } else if (this.IsVisible) {
      const { inset } = this;
      if (!inset) this.layoutChildren(0, 0, width, height);
      else
        this.layoutChildren(
          inset.Left,
          inset.Top,
          Math.max(0, width - inset.Horizontal),
          Math.max(0, height - inset.Vertical),
        );
      this.onChildrenLaidOut();
    }
  }

  #unplace(itselfToo: boolean): void {
    forEachInSubtree(this, (each) => {
      if (#node in each && (itselfToo || each !== this)) each.#node.unplace();
    });
  }

  #publish(oldX: number, oldY: number, oldWidth: number, oldHeight: number): void {
    const { x, y, width, height } = this.#node;
    this.nativeView?.placementChanged();
    if (x !== oldX) this.announceComputed(VisualElement.XProperty, oldX, x);
    if (y !== oldY) this.announceComputed(VisualElement.YProperty, oldY, y);
    if (width !== oldWidth) this.announceComputed(VisualElement.WidthProperty, oldWidth, width);
    if (height !== oldHeight) this.announceComputed(VisualElement.HeightProperty, oldHeight, height);
    if (width === oldWidth && height === oldHeight) return;
    this.onSizeAllocated(width, height);
    VisualElement.SizeChangedEvent.raise(this);
  }
}
