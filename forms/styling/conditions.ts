import { BindingBase } from '../binding/binding-base.ts';
import { changeType } from '../binding/change-type.ts';
import { inferType } from '../binding/members.ts';
import { BindableObject } from '../core/bindable-object.ts';
import { BindableProperty } from '../core/bindable-property.ts';
import { equals, instanceOf, type ValueType } from '../core/value-type.ts';
import { EnumMember } from '../values/enum.ts';
import { types } from '../values/types.ts';
import { propertyType } from './setter.ts';

export abstract class Condition {
  static readonly typeName: string = 'Condition';
  static readonly type: ValueType<Condition | null> = instanceOf(() => Condition);

  Value: unknown = null;

  /** @internal Tells whether it holds, whenever that may have changed, until the returned function is called. */
  abstract watch(target: BindableObject, report: (holds: boolean) => void): () => void;
}

export class PropertyCondition extends Condition {
  static override readonly typeName: string = 'PropertyCondition';
  static readonly members = { Property: propertyType, Value: types.Object };

  Property: BindableProperty | null = null;

  /** @internal */
  watch(target: BindableObject, report: (holds: boolean) => void): () => void {
    const { Property: property } = this;
    if (!property) throw new TypeError('A trigger on a property needs a Property.');
    const check = () => report(equals(target.getValue(property), this.Value));
    check();
    return BindableObject.PropertyChangedEvent.on(target).add((_, { PropertyName }) => {
      if (PropertyName === property.name) check();
    });
  }
}

export class BindingCondition extends Condition {
  static override readonly typeName: string = 'BindingCondition';
  static readonly members = { Binding: BindingBase.type, Value: types.Object };

  Binding: BindingBase | null = null;

  /**
   * It is first checked when the bound value changes, so a null that is only "no context yet" does not set it off.
   * @internal
   */
  watch(target: BindableObject, report: (holds: boolean) => void): () => void {
    if (!this.Binding) throw new TypeError('A trigger on data needs a Binding.');
    const bound = BindableProperty.createHidden('DataTrigger', types.Object, null, {
      changed: (_target, _old, value) => report(this.#matches(value)),
    });
    target.setBinding(bound, this.Binding);
    return () => target.removeBinding(bound);
  }

  /** Markup gives the value as text, since the bound value's type is not known before it arrives. */
  #matches(actual: unknown): boolean {
    const { Value: wanted } = this;
    if (actual instanceof EnumMember && typeof wanted === 'string') return actual.name === wanted.trim();
    return equals(actual, wanted) || (wanted !== null && equals(actual, changeType(wanted, inferType(actual))));
  }
}
