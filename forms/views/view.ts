import { BindableProperty } from '../core/bindable-property.ts';
import type { Element } from '../core/element.ts';
import { collectionOf, instanceOf, type ValueType } from '../core/value-type.ts';
import type { ObservableCollection } from '../data/observable-collection.ts';
import { LayoutAlignment } from '../values/enums.ts';
import { LayoutOptions } from '../values/layout-options.ts';
import { Thickness } from '../values/thickness.ts';
import { types } from '../values/types.ts';
import { ChildCollection } from './child-collection.ts';
import { GestureRecognizer } from './gesture-recognizers.ts';
import { enlarged, type SizeRequest } from './size-request.ts';
import { VisualElement } from './visual-element.ts';

/** Never set. A renderer is told of it when the recognizers change. */
export const GESTURES = BindableProperty.createHidden('GestureRecognizers', types.Object, null, {});

/** A visual element that a layout can hold. */
export class View extends VisualElement {
  static override readonly typeName: string = 'View';
  static readonly type: ValueType<View | null> = instanceOf(() => View);
  static override readonly members: Record<string, ValueType> = {
    GestureRecognizers: collectionOf(instanceOf(() => GestureRecognizer)),
  };

  static readonly HorizontalOptionsProperty = View.#placement(
    'HorizontalOptions',
    LayoutOptions.type,
    LayoutOptions.Fill,
  );
  declare HorizontalOptions: LayoutOptions;
  static readonly VerticalOptionsProperty = View.#placement('VerticalOptions', LayoutOptions.type, LayoutOptions.Fill);
  declare VerticalOptions: LayoutOptions;
  static readonly MarginProperty = View.#placement('Margin', Thickness.type, new Thickness(0, 0, 0, 0));
  declare Margin: Thickness;

  static #placement<T>(name: string, type: ValueType<T>, defaultValue: T): BindableProperty<T> {
    return BindableProperty.create(View, name, type, defaultValue, {
      affectsLayout: true,
      changed: (view) => view.invalidatePlacement(),
    });
  }

  #gestures: ObservableCollection<GestureRecognizer> | undefined;
  /** The last region, if the view does not simply fill it. */
  #region: [x: number, y: number, width: number, height: number, known: SizeRequest | undefined] | undefined;

  get GestureRecognizers(): ObservableCollection<GestureRecognizer> {
    if (!this.#gestures) {
      this.#gestures = new ChildCollection<GestureRecognizer>(this, GestureRecognizer);
      this.#gestures.subscribe((change) => {
        if (change.kind !== 'splice') return;
        for (const each of change.removed) this.removeLogicalChild(each);
        for (const each of change.added) this.addLogicalChild(each);
        this.nativeView?.propertyChanged(GESTURES);
      });
    }
    return this.#gestures;
  }

  /** @internal Undefined rather than a new, empty collection. */
  get gesturesIfAny(): readonly GestureRecognizer[] | undefined {
    return this.#gestures?.items;
  }

  /** The size that it takes up in a layout. */
  measureWithMargin(widthConstraint: number, heightConstraint: number): SizeRequest {
    const { Horizontal, Vertical } = this.Margin;
    const request = this.measure(Math.max(0, widthConstraint - Horizontal), Math.max(0, heightConstraint - Vertical));
    return enlarged(request, Horizontal, Vertical);
  }

  /**
   * Places it within a region of its host by its options and its margin, mirrored in a right-to-left host.
   * `known` is what `measureWithMargin` gave the host, and is used instead of measuring again if it fits.
   */
  layoutInRegion(x: number, y: number, width: number, height: number, known?: SizeRequest): void {
    const across = this.HorizontalOptions.Alignment;
    const down = this.VerticalOptions.Alignment;
    const { host, Margin: margin } = this;
    const mirrored = host?.mirrorsChildren === true;
    const fitting = known && known.width <= width && known.height <= height ? known : undefined;
    let left = mirrored ? host.Width - (x + width) : x;
    let top = y;
    let spareWidth = 0;
    let spareHeight = 0;
    if (across !== LayoutAlignment.Fill) {
      spareWidth = Math.max(0, width - (fitting ?? this.#sizeWithin(width, height)).width);
      left += Math.trunc(spareWidth * (mirrored ? 1 - shareBefore(across) : shareBefore(across)));
    }
    if (down !== LayoutAlignment.Fill) {
      spareHeight = Math.max(0, height - (fitting ?? this.#sizeWithin(width - spareWidth, height)).height);
      top += Math.trunc(spareHeight * shareBefore(down));
    }
    const fills = across === LayoutAlignment.Fill && down === LayoutAlignment.Fill;
    this.#region = fills || fitting ? undefined : [x, y, width, height, known];
    this.layout(
      left + margin.Left,
      top + margin.Top,
      width - spareWidth - margin.Horizontal,
      height - spareHeight - margin.Vertical,
    );
  }

  /** @internal */
  protected override realign(): void {
    if (this.#region) this.layoutInRegion(...this.#region);
  }

  /** @internal */
  protected override onAncestryChanged(): void {
    if (!this.Parent) this.#region = undefined;
    super.onAncestryChanged();
  }

  protected override releaseChild(child: Element): void {
    if (!(child instanceof GestureRecognizer && this.#gestures?.remove(child))) super.releaseChild(child);
  }

  #sizeWithin(width: number, height: number): SizeRequest {
    const { Horizontal, Vertical } = this.Margin;
    return enlarged(
      this.measureToAlign(Math.max(0, width - Horizontal), Math.max(0, height - Vertical)),
      Horizontal,
      Vertical,
    );
  }
}

/** How much of the spare room lies before the view. */
function shareBefore(alignment: LayoutAlignment): number {
  return alignment === LayoutAlignment.Center ? 0.5 : alignment === LayoutAlignment.End ? 1 : 0;
}
