import type { BindableObject } from '../core/bindable-object.ts';
import type { BindableProperty } from '../core/bindable-property.ts';
import { implementing, type ValueType } from '../core/value-type.ts';
import { types } from '../values/types.ts';
import { BindingBase } from './binding-base.ts';
import { type PathStep, parsePath } from './path.ts';
import { PathExpression } from './path-expression.ts';
import { RelativeSource } from './relative-source.ts';

export interface ValueConverter {
  convert(value: unknown, targetType: ValueType, parameter: unknown): unknown;
  /** Needed only where the binding writes to its source. */
  convertBack?(value: unknown, sourceType: ValueType, parameter: unknown): unknown;
}

export type BindingOptions = Partial<
  Pick<
    Binding,
    'Mode' | 'Source' | 'Converter' | 'ConverterParameter' | 'StringFormat' | 'FallbackValue' | 'TargetNullValue'
  >
>;

export class Binding extends BindingBase {
  static override readonly typeName: string = 'Binding';
  static readonly contentProperty = 'Path';
  static override readonly members: Record<string, ValueType> = {
    Path: types.String,
    Source: types.Object,
    Converter: implementing<ValueConverter>('IValueConverter', 'convert'),
  };

  /** An object or a `RelativeSource`. With none, the path starts at the target's binding context. */
  Source: unknown = null;
  Converter: ValueConverter | null = null;
  #path = '.';
  #steps: readonly PathStep[] = [];

  constructor(path = '.', options: BindingOptions = {}) {
    super();
    this.Path = path;
    Object.assign(this, options);
  }

  get Path(): string {
    return this.#path;
  }

  /** Throws a `SyntaxError` for a path that does not parse. */
  set Path(path: string) {
    this.#steps = parsePath(path);
    this.#path = path;
  }

  /** @internal */
  get steps(): readonly PathStep[] {
    return this.#steps;
  }

  /** @internal */
  createExpression(target: BindableObject, property: BindableProperty): PathExpression {
    return new PathExpression(this, target, property);
  }
}

/** Within a `ControlTemplate`, binds to the element that the template is applied to. */
export class TemplateBinding extends Binding {
  static override readonly typeName: string = 'TemplateBinding';

  constructor(path = '.', options: Omit<BindingOptions, 'Source'> = {}) {
    super(path, { ...options, Source: RelativeSource.TemplatedParent });
  }
}
