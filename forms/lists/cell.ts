import { BindableProperty } from '../core/bindable-property.ts';
import { Element } from '../core/element.ts';
import { EventDefinition, type FormsEvent } from '../core/events.ts';
import type { ValueType } from '../core/value-type.ts';
import { notify } from '../data/notifications.ts';
import { types } from '../values/types.ts';
import { View } from '../views/view.ts';
import { VisualElement } from '../views/visual-element.ts';

/** A row of a `ListView`. It shows one item after another as the list scrolls. */
export abstract class Cell extends Element {
  static override readonly typeName: string = 'Cell';
  static override readonly members: Record<string, ValueType> = { Height: types.Double };

  static readonly IsEnabledProperty: BindableProperty<boolean> = BindableProperty.create(
    Cell,
    'IsEnabled',
    types.Boolean,
    true,
    { changed: (cell) => cell.#updateList() },
  );
  declare IsEnabled: boolean;

  static readonly AppearingEvent = EventDefinition.create(Cell, 'Appearing');
  declare readonly Appearing: FormsEvent;
  static readonly DisappearingEvent = EventDefinition.create(Cell, 'Disappearing');
  declare readonly Disappearing: FormsEvent;
  static readonly TappedEvent = EventDefinition.create(Cell, 'Tapped');
  declare readonly Tapped: FormsEvent;

  #height = -1;

  /** It counts only in a list with `HasUnevenRows`. */
  get Height(): number {
    return this.#height;
  }

  set Height(height: number) {
    this.#height = height;
    notify(this, 'Height');
    this.#updateList();
  }

  /** @internal What is drawn for it. */
  abstract get content(): View | null;

  /** Rows follow their content's size by themselves, so this is only for code that comes from a phone. */
  forceUpdateSize(): void {
    this.#updateList();
  }

  sendTapped(): void {
    Cell.TappedEvent.raise(this);
  }

  #updateList(): void {
    if (this.Parent instanceof VisualElement) this.Parent.invalidateLayout();
  }
}

export class ViewCell extends Cell {
  static override readonly typeName: string = 'ViewCell';
  static override readonly contentProperty: string = 'View';
  static override readonly members: Record<string, ValueType> = { View: View.type };

  #view: View | null = null;

  get View(): View | null {
    return this.#view;
  }

  set View(view: View | null) {
    const old = this.#view;
    if (view === old) return;
    if (!View.type.is(view)) throw new TypeError("A ViewCell's View must be a view or null.");
    if (view) this.addLogicalChild(view);
    if (old) this.removeLogicalChild(old);
    this.#view = view;
    notify(this, 'View');
  }

  /** @internal */
  get content(): View | null {
    return this.#view;
  }

  protected override releaseChild(child: Element): void {
    if (child === this.#view) this.View = null;
  }
}
