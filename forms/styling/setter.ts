import { BindingBase } from '../binding/binding-base.ts';
import type { BindableObject } from '../core/bindable-object.ts';
import { BindableProperty } from '../core/bindable-property.ts';
import type { MarkupOrigin } from '../core/markup-origin.ts';
import { equals, instanceOf, type ValueType } from '../core/value-type.ts';
import { types } from '../values/types.ts';

/** Markup names a property as `Text` or `Grid.Row`, and the loader looks it up on the target type. */
export const propertyType: ValueType<BindableProperty | null> = {
  name: 'BindableProperty',
  is: (value) => value === null || value instanceof BindableProperty,
};

/** `{DynamicResource key}` as a value, which is how a setter holds one. */
export class DynamicResource {
  static readonly typeName: string = 'DynamicResource';
  static readonly contentProperty = 'Key';
  static readonly members = { Key: types.String };

  constructor(public Key = '') {}
}

export class Setter {
  static readonly typeName: string = 'Setter';
  static readonly type: ValueType<Setter | null> = instanceOf(() => Setter);
  static readonly contentProperty = 'Value';
  static readonly members = { Property: propertyType, Value: types.Object };

  markup: MarkupOrigin | undefined;
  /** What this setter covered up on each target, unless that was the default. */
  readonly #covered = new WeakMap<BindableObject, { value: unknown; origin: object | undefined }>();

  /** The value may also be a binding or a `DynamicResource`. */
  constructor(
    public Property: BindableProperty | null = null,
    public Value: unknown = null,
  ) {}

  /** @internal */
  apply(target: BindableObject, writer: 'style' | 'trigger'): void {
    const { Property: property, Value: value } = this;
    if (!property) throw new TypeError('A Setter needs a Property.');
    const before = target.getValue(property);
    if (!equals(before, property.defaultValue)) {
      this.#covered.set(target, { value: before, origin: target.slots.get(property)?.origin });
    }
    if (value instanceof BindingBase) target.setBinding(property, value, writer);
    else if (value instanceof DynamicResource) target.setDynamicResource(property, value.Key, writer);
    else target.writeValue(property, value, writer, this);
  }

  /** @internal Puts back the value that was there, though not its binding. A value that has changed since stays. */
  unapply(target: BindableObject, writer: 'style' | 'trigger'): void {
    const { Property: property, Value: value } = this;
    const covered = this.#covered.get(target);
    this.#covered.delete(target);
    if (!property) return;
    const isLive = value instanceof BindingBase || value instanceof DynamicResource;
    if (!isLive && !equals(target.getValue(property), value)) return;
    if (covered) target.writeValue(property, covered.value, writer === 'style' ? writer : 'local', covered.origin);
    else target.clearValue(property, writer);
  }

  /** @internal */
  coveredOn(target: BindableObject): { value: unknown; origin: object | undefined } | undefined {
    return this.#covered.get(target);
  }
}
