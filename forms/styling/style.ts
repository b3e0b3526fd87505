import type { BindableObject } from '../core/bindable-object.ts';
import { BindableProperty } from '../core/bindable-property.ts';
import type { MarkupOrigin } from '../core/markup-origin.ts';
import { type Class, classOf } from '../core/type-info.ts';
import { collectionOf, instanceOf, type ValueType } from '../core/value-type.ts';
import { ObservableCollection } from '../data/observable-collection.ts';
import { types } from '../values/types.ts';
import { Behavior } from './behavior.ts';
import { Setter } from './setter.ts';
import { TriggerBase } from './triggers.ts';

/** The key under which a dictionary lists the styles of a class. No `x:Key` can start with a space. */
export function styleClassKey(name: string): string {
  return ` class ${name}`;
}

export class Style {
  static readonly typeName: string = 'Style';
  static readonly type: ValueType<Style | null> = instanceOf(() => Style);
  static readonly contentProperty = 'Setters';
  static readonly members: Record<string, ValueType> = {
    TargetType: types.Type,
    BasedOn: Style.type,
    BaseResourceKey: types.String,
    ApplyToDerivedTypes: types.Boolean,
    CanCascade: types.Boolean,
    Class: types.String,
    Setters: collectionOf(Setter.type),
    Triggers: collectionOf(TriggerBase.type),
    Behaviors: collectionOf(Behavior.type),
  };

  BasedOn: Style | null = null;
  /** Like `BasedOn`, but follows a dynamic resource. */
  BaseResourceKey: string | null = null;
  ApplyToDerivedTypes = false;
  /** As an element's explicit style, it lets the implicit one apply beneath it. */
  CanCascade = false;
  Class: string | null = null;
  readonly Setters: ObservableCollection<Setter>;
  readonly Triggers = new ObservableCollection<TriggerBase>();
  readonly Behaviors = new ObservableCollection<Behavior>();
  markup: MarkupOrigin | undefined;

  /** The base that each target got, which it must lose again even if the resource has changed. */
  readonly #applied = new WeakMap<BindableObject, Style | null>();
  #dynamicBase: BindableProperty<Style | null> | undefined;

  constructor(
    public TargetType: Class | null = null,
    setters: Iterable<Setter> = [],
  ) {
    this.Setters = new ObservableCollection(setters);
  }

  /** @internal Whether it may be the target's implicit or class style. */
  suits(target: BindableObject): boolean {
    const type = this.TargetType;
    return type !== null && (classOf(target) === type || (this.ApplyToDerivedTypes && target instanceof type));
  }

  /** @internal */
  baseOn(target: BindableObject): Style | null {
    return this.#applied.get(target) ?? null;
  }

  /** @internal */
  apply(target: BindableObject): void {
    // Also what ends a style that is based on itself.
    if (this.#applied.has(target)) return;
    if (this.BaseResourceKey === null) {
      this.#applyOver(target, this.BasedOn);
      return;
    }
    this.#dynamicBase ??= BindableProperty.createHidden('BaseResourceKey', Style.type, null, {
      changed: (each, _old, base) => {
        if (!this.#applied.has(each)) return;
        this.#remove(each);
        this.#applyOver(each, base);
      },
    });
    target.setDynamicResource(this.#dynamicBase, this.BaseResourceKey);
    this.#applyOver(target, target.getValue(this.#dynamicBase));
  }

  /** @internal */
  unapply(target: BindableObject): void {
    if (this.#dynamicBase) target.removeDynamicResource(this.#dynamicBase);
    this.#remove(target);
  }

  #applyOver(target: BindableObject, base: Style | null): void {
    this.#applied.set(target, base);
    base?.apply(target);
    for (const setter of this.Setters) setter.apply(target, 'style');
    for (const attachment of [...this.Behaviors, ...this.Triggers]) attachment.attachTo(target);
  }

  #remove(target: BindableObject): void {
    const base = this.#applied.get(target);
    if (!this.#applied.delete(target)) return;
    for (const attachment of [...this.Triggers, ...this.Behaviors]) attachment.detachFrom(target);
    for (const setter of this.Setters) setter.unapply(target, 'style');
    base?.unapply(target);
  }
}
