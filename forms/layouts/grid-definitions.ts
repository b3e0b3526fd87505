import { BindableObject } from '../core/bindable-object.ts';
import { BindableProperty } from '../core/bindable-property.ts';
import { describeValue } from '../core/describe-value.ts';
import { EventDefinition, type FormsEvent } from '../core/events.ts';
import { type Class, typeNameOf } from '../core/type-info.ts';
import { instanceOf, type ValueType } from '../core/value-type.ts';
import { ObservableCollection } from '../data/observable-collection.ts';
import { GridLength, parseGridLength } from '../values/grid-length.ts';

export class RowDefinition extends BindableObject {
  static override readonly typeName: string = 'RowDefinition';

  static readonly HeightProperty: BindableProperty<GridLength> = BindableProperty.create(
    RowDefinition,
    'Height',
    GridLength.type,
    GridLength.Star,
    {
      changed: (row) => RowDefinition.SizeChangedEvent.raise(row),
    },
  );
  declare Height: GridLength;

  static readonly SizeChangedEvent = EventDefinition.create(RowDefinition, 'SizeChanged');
  declare readonly SizeChanged: FormsEvent;

  constructor(height?: GridLength) {
    super();
    if (height) this.Height = height;
  }

  override toString(): string {
    return String(this.Height);
  }
}

export class ColumnDefinition extends BindableObject {
  static override readonly typeName: string = 'ColumnDefinition';

  static readonly WidthProperty: BindableProperty<GridLength> = BindableProperty.create(
    ColumnDefinition,
    'Width',
    GridLength.type,
    GridLength.Star,
    {
      changed: (column) => ColumnDefinition.SizeChangedEvent.raise(column),
    },
  );
  declare Width: GridLength;

  static readonly SizeChangedEvent = EventDefinition.create(ColumnDefinition, 'SizeChanged');
  declare readonly SizeChanged: FormsEvent;

  constructor(width?: GridLength) {
    super();
    if (width) this.Width = width;
  }

  override toString(): string {
    return String(this.Width);
  }
}

export interface DefinitionsObserver {
  definitionsChanged(): void;
}

/** Several grids can share one, through a style. It holds them weakly, as the style outlives their pages. */
export abstract class DefinitionCollection<T extends RowDefinition | ColumnDefinition> extends ObservableCollection<T> {
  readonly #itemClass: Class<T>;
  readonly #observers = new Set<WeakRef<DefinitionsObserver>>();
  readonly #tell = () => {
    for (const reference of this.#observers) {
      const observer = reference.deref();
      if (observer) observer.definitionsChanged();
      else this.#observers.delete(reference);
    }
  };

  constructor(itemClass: Class<T>, items: Iterable<T>) {
    super();
    this.#itemClass = itemClass;
    this.subscribe((change) => {
      if (change.kind === 'splice') {
        for (const each of change.removed) each.SizeChanged.remove(this.#tell);
        for (const each of change.added) each.SizeChanged.add(this.#tell);
      }
      this.#tell();
    });
    this.reset(items);
  }

  override splice(index: number, count: number, added: readonly T[] = []): void {
    for (const each of added) {
      if (!(each instanceof this.#itemClass))
        throw new TypeError(`${describeValue(each)} is no ${typeNameOf(this.#itemClass)}.`);
    }
    super.splice(index, count, added);
  }

  /** @internal */
  observe(observer: WeakRef<DefinitionsObserver>): void {
    this.#observers.add(observer);
  }

  /** @internal */
  unobserve(observer: WeakRef<DefinitionsObserver>): void {
    this.#observers.delete(observer);
  }

  override toString(): string {
    return this.items.join(', ');
  }
}

export class RowDefinitionCollection extends DefinitionCollection<RowDefinition> {
  static override readonly typeName: string = 'RowDefinitionCollection';
  static readonly type: ValueType<RowDefinitionCollection> = collectionType(RowDefinitionCollection, RowDefinition);

  constructor(rows: Iterable<RowDefinition> = []) {
    super(RowDefinition, rows);
  }
}

export class ColumnDefinitionCollection extends DefinitionCollection<ColumnDefinition> {
  static override readonly typeName: string = 'ColumnDefinitionCollection';
  static readonly type: ValueType<ColumnDefinitionCollection> = collectionType(
    ColumnDefinitionCollection,
    ColumnDefinition,
  );

  constructor(columns: Iterable<ColumnDefinition> = []) {
    super(ColumnDefinition, columns);
  }
}

function collectionType<T extends object, C extends object>(
  Collection: new (items: T[]) => C,
  Definition: new (length: GridLength) => T,
): ValueType<C> {
  return {
    name: typeNameOf(Collection),
    is: (value): value is C => value instanceof Collection,
    parse: (text) => new Collection(text.split(',').map((part) => new Definition(parseGridLength(part)))),
    format: String,
    item: instanceOf(() => Definition),
  };
}
