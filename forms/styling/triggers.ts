import { BindingBase } from '../binding/binding-base.ts';
import type { BindableObject } from '../core/bindable-object.ts';
import type { BindableProperty } from '../core/bindable-property.ts';
import type { MarkupOrigin } from '../core/markup-origin.ts';
import { type Class, classOf, eventsOf, typeNameOf } from '../core/type-info.ts';
import { collectionOf, implementing, instanceOf, type ValueType } from '../core/value-type.ts';
import { ObservableCollection } from '../data/observable-collection.ts';
import { types } from '../values/types.ts';
import type { Attachment } from './behavior.ts';
import { BindingCondition, Condition, PropertyCondition } from './conditions.ts';
import { propertyType, Setter } from './setter.ts';

export interface TriggerAction {
  invoke(sender: BindableObject): void;
}

const actions = collectionOf(implementing<TriggerAction>('TriggerAction', 'invoke'));

export abstract class TriggerBase implements Attachment {
  static readonly typeName: string = 'TriggerBase';
  static readonly type: ValueType<TriggerBase | null> = instanceOf(() => TriggerBase);
  static readonly members: Record<string, ValueType> = { TargetType: types.Type };

  /** Tells markup whose properties the setters name. */
  TargetType: Class | null = null;
  markup: MarkupOrigin | undefined;
  readonly #stops = new WeakMap<BindableObject, () => void>();

  attachTo(target: BindableObject): void {
    this.#stops.set(target, this.start(target));
  }

  detachFrom(target: BindableObject): void {
    this.#stops.get(target)?.();
    this.#stops.delete(target);
  }

  /** @internal Returns the function that undoes it. */
  protected abstract start(target: BindableObject): () => void;
}

/** Applies its setters while all its conditions hold. */
export abstract class StateTrigger extends TriggerBase {
  static readonly contentProperty = 'Setters';
  static override readonly members: Record<string, ValueType> = {
    Setters: collectionOf(Setter.type),
    EnterActions: actions,
    ExitActions: actions,
  };

  readonly Setters = new ObservableCollection<Setter>();
  readonly EnterActions = new ObservableCollection<TriggerAction>();
  readonly ExitActions = new ObservableCollection<TriggerAction>();
  readonly #activeOn = new WeakSet<BindableObject>();

  /** @internal */
  abstract readonly conditions: readonly Condition[];

  /** @internal */
  isActiveOn(target: BindableObject): boolean {
    return this.#activeOn.has(target);
  }

  /** @internal */
  protected start(target: BindableObject): () => void {
    const states = this.conditions.map(() => false);
    const stops = this.conditions.map((condition, index) =>
      condition.watch(target, (holds) => {
        states[index] = holds;
        this.#switch(target, states.every(Boolean));
      }),
    );
    return () => {
      for (const stop of stops) stop();
      this.#switch(target, false);
    };
  }

  #switch(target: BindableObject, active: boolean): void {
    if (active === this.#activeOn.has(target)) return;
    if (active) {
      this.#activeOn.add(target);
      for (const action of this.EnterActions) action.invoke(target);
      for (const setter of this.Setters) setter.apply(target, 'trigger');
    } else {
      this.#activeOn.delete(target);
      for (const setter of this.Setters) setter.unapply(target, 'trigger');
      for (const action of this.ExitActions) action.invoke(target);
    }
  }
}

export class Trigger extends StateTrigger {
  static override readonly typeName: string = 'Trigger';
  static override readonly members: Record<string, ValueType> = { Property: propertyType, Value: types.Object };

  Property: BindableProperty | null = null;
  Value: unknown = null;

  /** @internal */
  get conditions(): Condition[] {
    return [Object.assign(new PropertyCondition(), { Property: this.Property, Value: this.Value })];
  }
}

export class DataTrigger extends StateTrigger {
  static override readonly typeName: string = 'DataTrigger';
  static override readonly members: Record<string, ValueType> = { Binding: BindingBase.type, Value: types.Object };

  Binding: BindingBase | null = null;
  Value: unknown = null;

  /** @internal */
  get conditions(): Condition[] {
    return [Object.assign(new BindingCondition(), { Binding: this.Binding, Value: this.Value })];
  }
}

export class MultiTrigger extends StateTrigger {
  static override readonly typeName: string = 'MultiTrigger';
  static override readonly members: Record<string, ValueType> = { Conditions: collectionOf(Condition.type) };

  readonly Conditions = new ObservableCollection<Condition>();

  /** @internal */
  get conditions(): readonly Condition[] {
    return this.Conditions.items;
  }
}

export class EventTrigger extends TriggerBase {
  static override readonly typeName: string = 'EventTrigger';
  static readonly contentProperty = 'Actions';
  static override readonly members: Record<string, ValueType> = { Event: types.String, Actions: actions };

  Event: string | null = null;
  readonly Actions = new ObservableCollection<TriggerAction>();

  /** @internal */
  protected start(target: BindableObject): () => void {
    const event = eventsOf(classOf(target)).get(this.Event ?? '');
    if (!event) throw new TypeError(`${typeNameOf(classOf(target))} has no event "${this.Event}".`);
    return event.on(target).add(() => {
      for (const action of this.Actions) action.invoke(target);
    });
  }
}
