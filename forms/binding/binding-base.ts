import type { BindableObject } from '../core/bindable-object.ts';
import type { BindableProperty } from '../core/bindable-property.ts';
import type { MarkupOrigin } from '../core/markup-origin.ts';
import { instanceOf, type ValueType } from '../core/value-type.ts';
import { types } from '../values/types.ts';
import type { BindingExpression } from './binding-expression.ts';
import { BindingMode } from './binding-mode.ts';

/** The description of a binding. It holds no state, so one can serve any number of properties. */
export abstract class BindingBase {
  static readonly typeName: string = 'BindingBase';
  static readonly type: ValueType<BindingBase | null> = instanceOf(() => BindingBase);
  static readonly members: Record<string, ValueType> = {
    Mode: BindingMode.type,
    StringFormat: types.String,
    ConverterParameter: types.Object,
    FallbackValue: types.Object,
    TargetNullValue: types.Object,
  };

  Mode: BindingMode = BindingMode.Default;
  StringFormat: string | null = null;
  ConverterParameter: unknown = null;
  /** Stands in when the path cannot be followed. */
  FallbackValue: unknown = null;
  /** Stands in for null, after the converter. */
  TargetNullValue: unknown = null;
  /** @internal The markup extension that made it, as written. */
  markupText: string | undefined;
  markup: MarkupOrigin | undefined;

  /** @internal Throws when the description is faulty, before anything has changed. */
  abstract createExpression(target: BindableObject, property: BindableProperty): BindingExpression;
}
