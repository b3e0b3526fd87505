import { BindableProperty } from '../core/bindable-property.ts';
import { Color } from '../values/color.ts';
import { Thickness } from '../values/thickness.ts';
import { types } from '../values/types.ts';
import { ContentView } from './content-view.ts';
import { Layout } from './layout.ts';

const PADDING = new Thickness(20);

/** A card: one view with a border, rounded corners and a shadow. */
export class Frame extends ContentView {
  static override readonly typeName: string = 'Frame';

  static readonly BorderColorProperty = BindableProperty.create(Frame, 'BorderColor', Color.type, Color.Default);
  declare BorderColor: Color;
  static readonly OutlineColorProperty = Frame.BorderColorProperty.addOwner(Frame, 'OutlineColor');
  /** -1 is the renderer's own. */
  static readonly CornerRadiusProperty = BindableProperty.create(Frame, 'CornerRadius', types.Single, -1, {
    validate: (_, radius) => radius === -1 || radius >= 0,
  });
  declare CornerRadius: number;
  static readonly HasShadowProperty = BindableProperty.create(Frame, 'HasShadow', types.Boolean, true);
  declare HasShadow: boolean;

  override getValue<T>(property: BindableProperty<T>): T {
    return property === (Layout.PaddingProperty as BindableProperty) && !this.slots.has(property)
      ? (PADDING as T)
      : super.getValue(property);
  }

  /** @internal */
  override defaultOf<T>(property: BindableProperty<T>): T {
    return property === (Layout.PaddingProperty as BindableProperty) ? (PADDING as T) : super.defaultOf(property);
  }
}
