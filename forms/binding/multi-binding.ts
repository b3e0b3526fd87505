import type { BindableObject } from '../core/bindable-object.ts';
import type { BindableProperty } from '../core/bindable-property.ts';
import { collectionOf, implementing, instanceOf, type ValueType } from '../core/value-type.ts';
import { ObservableCollection } from '../data/observable-collection.ts';
import { Binding, type BindingOptions } from './binding.ts';
import { BindingBase } from './binding-base.ts';
import { BindingExpression, DO_NOTHING } from './binding-expression.ts';
import { PathExpression, type Whole } from './path-expression.ts';

export interface MultiValueConverter {
  convert(values: unknown[], targetType: ValueType, parameter: unknown): unknown;
  /** One value for each binding. Those that it leaves out, or gives as `DO_NOTHING`, are not written. */
  convertBack?(value: unknown, parameter: unknown): readonly unknown[] | null;
}

type MultiBindingOptions = Omit<BindingOptions, 'Source' | 'Converter'> & { Converter?: MultiValueConverter };

/** Joins several bindings, by a converter or by a `StringFormat` with a place for each. */
export class MultiBinding extends BindingBase {
  static override readonly typeName: string = 'MultiBinding';
  static readonly contentProperty = 'Bindings';
  static override readonly members: Record<string, ValueType> = {
    Bindings: collectionOf(instanceOf(() => Binding)),
    Converter: implementing<MultiValueConverter>('IMultiValueConverter', 'convert'),
  };

  readonly Bindings: ObservableCollection<Binding>;
  Converter: MultiValueConverter | null = null;

  constructor(bindings: Iterable<Binding> = [], options: MultiBindingOptions = {}) {
    super();
    this.Bindings = new ObservableCollection(bindings);
    Object.assign(this, options);
  }

  /** @internal */
  createExpression(target: BindableObject, property: BindableProperty): MultiExpression {
    if (!this.Converter && this.StringFormat === null) {
      throw new TypeError('A MultiBinding needs a Converter or a StringFormat.');
    }
    return new MultiExpression(this, target, property);
  }
}

export class MultiExpression extends BindingExpression<MultiBinding> implements Whole {
  readonly parts = this.binding.Bindings.items.map(
    (part) => new PathExpression(part, this.target, this.property, this),
  );
  #storing = false;

  get usesContext(): boolean {
    return this.parts.some((part) => part.usesContext);
  }

  sourceMoved(): boolean {
    return this.parts.some((part) => part.sourceMoved());
  }

  detach(): void {
    for (const part of this.parts) part.detach();
  }

  /** Midway through writing its parts, the sources do not add up to anything. */
  partChanged(): void {
    if (!this.writing && this.followsSource) this.update();
  }

  override targetChanged(): void {
    if (!this.#storing) super.targetChanged();
  }

  protected override store(value: unknown): void {
    this.#storing = true;
    try {
      super.store(value);
    } finally {
      this.#storing = false;
    }
  }

  protected read(): unknown {
    const { Converter, ConverterParameter } = this.binding;
    const values = this.parts.map((part) => {
      part.context = this.context;
      const value = part.evaluate();
      return value === DO_NOTHING ? null : value;
    });
    if (!Converter) return this.present(values, values);
    const converted = this.runConverter(() => Converter.convert(values, this.property.type, ConverterParameter));
    if (converted === DO_NOTHING) return converted;
    this.converted = converted;
    return this.present(converted, [converted]);
  }

  protected write(value: unknown): void {
    const { Converter, ConverterParameter } = this.binding;
    const values = this.runConverter(() => Converter?.convertBack?.(value, ConverterParameter));
    if (!Array.isArray(values)) return;
    this.parts.slice(0, values.length).forEach((part, index) => {
      part.context = this.context;
      if (part.writesSource && values[index] !== DO_NOTHING) part.writeBack(values[index]);
    });
  }
}
