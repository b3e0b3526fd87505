import { BindableProperty } from '../core/bindable-property.ts';
import { EventDefinition, type FormsEvent } from '../core/events.ts';
import { Thickness } from '../values/thickness.ts';
import { types } from '../values/types.ts';
import { View } from '../views/view.ts';

const NO_PADDING = new Thickness(0, 0, 0, 0);

/** A view that holds others inside a padding. A subclass overrides `onMeasure` and `layoutChildren`. */
export abstract class Layout extends View {
  static override readonly typeName: string = 'Layout';

  static readonly PaddingProperty = BindableProperty.create(Layout, 'Padding', Thickness.type, NO_PADDING, {
    affectsLayout: true,
  });
  declare Padding: Thickness;
  static readonly IsClippedToBoundsProperty = BindableProperty.create(
    Layout,
    'IsClippedToBounds',
    types.Boolean,
    false,
  );
  declare IsClippedToBounds: boolean;
  static readonly CascadeInputTransparentProperty = BindableProperty.create(
    Layout,
    'CascadeInputTransparent',
    types.Boolean,
    true,
  );
  declare CascadeInputTransparent: boolean;

  static readonly LayoutChangedEvent = EventDefinition.create(Layout, 'LayoutChanged');
  declare readonly LayoutChanged: FormsEvent;

  protected override get inset(): Thickness {
    return this.Padding;
  }

  /** @internal */
  protected override onChildrenLaidOut(): void {
    Layout.LayoutChangedEvent.raise(this);
  }
}
