import type { BindingBase } from '../binding/binding-base.ts';
import { notify } from '../data/notifications.ts';
import { probe } from '../diagnostics/probe.ts';
import { warn } from '../diagnostics/warnings.ts';
import { types } from '../values/types.ts';
import { BindableProperty } from './bindable-property.ts';
import { describeValue } from './describe-value.ts';
import { EventDefinition, type FormsEvent } from './events.ts';
import type { MarkupOrigin } from './markup-origin.ts';
import { Slot, WRITERS, type Write, type Writer } from './slot.ts';
import { assign, equals, type ValueType } from './value-type.ts';

/** Handlers that keep changing the property that they handle are stopped after this many rounds. */
const MAX_ROUNDS = 1000;

export class BindableObject {
  static readonly typeName: string = 'BindableObject';
  static readonly contentProperty: string | undefined;
  static readonly members: Record<string, ValueType> = {};

  static readonly BindingContextProperty: BindableProperty = BindableProperty.create(
    BindableObject,
    'BindingContext',
    types.Object,
    null,
    { changed: (target) => target.#ownContextChanged() },
  );
  /** What bindings read from. Unless it is set or bound here, it is the parent's. */
  declare BindingContext: unknown;

  static readonly PropertyChangedEvent = EventDefinition.create<{ PropertyName: string }>(
    BindableObject,
    'PropertyChanged',
  );
  declare readonly PropertyChanged: FormsEvent<{ PropertyName: string }>;
  static readonly PropertyChangingEvent = EventDefinition.create<{ PropertyName: string }>(
    BindableObject,
    'PropertyChanging',
  );
  declare readonly PropertyChanging: FormsEvent<{ PropertyName: string }>;
  static readonly BindingContextChangedEvent = EventDefinition.create(BindableObject, 'BindingContextChanged');
  declare readonly BindingContextChanged: FormsEvent;

  /** Where markup made this object. */
  markup: MarkupOrigin | undefined;

  readonly #slots = new Map<BindableProperty, Slot>();
  #inheritedContext: unknown = null;
  #writingToSource = false;

  constructor() {
    probe.journal?.created(this);
  }

  getValue<T>(property: BindableProperty<T>): T {
    if (property === BindableObject.BindingContextProperty && this.#inheritedContext !== null) {
      return this.#inheritedContext as T;
    }
    const slot = this.#slots.get(property) ?? (property.options.createDefault && this.#slotFor(property));
    return slot ? (slot.value as T) : property.defaultValue;
  }

  /** Ends a one-way binding or a dynamic resource on the property. A two-way binding passes the value on. */
  setValue<T>(property: BindableProperty<T>, value: NoInfer<T>): void {
    this.writeValue(property, value, 'local');
  }

  /** For the user's input, and for an element's own read-only properties. Every binding stays. */
  setValueFromRenderer<T>(property: BindableProperty<T>, value: NoInfer<T>): void {
    this.writeValue(property, value, 'control');
  }

  /** Back to the style's value or the default. A binding stays, and writes again when its source changes. */
  clearValue(property: BindableProperty): void;
  /** @internal */
  clearValue(property: BindableProperty, writer: Writer): void;
  clearValue(property: BindableProperty, writer: Writer = 'local'): void {
    refuseIfReadOnly(property, writer);
    const slot = this.#slots.get(property);
    if (!slot) return;
    probe.journal?.slotChanging(this, property);
    if (writer === 'style') {
      slot.styled = undefined;
      if (!slot.openToStyles) return;
    }
    const { styled, value: oldValue } = slot;
    const value = styled ? styled.value : this.defaultOf(property);
    const same = isSame(property, oldValue, value);
    if (!same) this.#announceChanging(property, oldValue, value);
    Object.assign(slot, { value, pinned: false, writer: styled && 'style', origin: styled?.origin });
    if (styled) slot.wasStyled = true;
    if (same) return;
    const end = probe.activity?.property(this, property, oldValue, value, 'cleared');
    try {
      this.#announceChanged(property, oldValue, value);
    } finally {
      end?.();
    }
  }

  isSet(property: BindableProperty): boolean {
    return this.#slots.get(property)?.writer !== undefined;
  }

  /** @internal */
  defaultOf<T>(property: BindableProperty<T>): T {
    return property.options.createDefault ? property.options.createDefault(this) : property.defaultValue;
  }

  setBinding(property: BindableProperty, binding: BindingBase): void;
  /** @internal */
  setBinding(property: BindableProperty, binding: BindingBase, writer: Writer): void;
  setBinding(property: BindableProperty, binding: BindingBase, writer: Writer = 'local'): void {
    const expression = binding.createExpression(this, property);
    const slot = this.#claim(property, writer);
    if (!slot) return;
    // A binding on the context itself reads from the context that it replaces.
    const outerContext = slot.binding ? slot.binding.context : this.#inheritedContext;
    slot.binding?.detach();
    slot.binding = expression;
    slot.ended = undefined;
    expression.attach(property === BindableObject.BindingContextProperty ? outerContext : this.BindingContext);
    probe.observer?.propertyChanged(this, property);
  }

  /** The value stays as it is. */
  removeBinding(property: BindableProperty): void {
    probe.journal?.slotChanging(this, property);
    const slot = this.#slots.get(property);
    if (slot) slot.ended = undefined;
    if (!slot?.binding) return;
    slot.binding.detach();
    slot.binding = undefined;
    probe.observer?.propertyChanged(this, property);
  }

  /** The property follows the nearest resource of that key, also one that comes later. */
  setDynamicResource(property: BindableProperty, key: string): void;
  /** @internal */
  setDynamicResource(property: BindableProperty, key: string, writer: Writer): void;
  setDynamicResource(property: BindableProperty, key: string, writer: Writer = 'local'): void {
    const slot = this.#claim(property, writer);
    if (!slot) return;
    slot.resourceKey = key;
    this.#applyResource(property, key);
  }

  removeDynamicResource(property: BindableProperty): void {
    probe.journal?.slotChanging(this, property);
    const slot = this.#slots.get(property);
    if (slot) slot.resourceKey = undefined;
  }

  /** Undefined when there is none. */
  findResource(_key: unknown): unknown {
    return undefined;
  }

  /** @internal Every write comes through here. `WRITERS` says what each kind does besides storing the value. */
  writeValue(property: BindableProperty, given: unknown, writer: Writer, origin?: object): void {
    refuseIfReadOnly(property, writer);
    probe.journal?.slotChanging(this, property, writer);
    let value = assign(property.type, given);
    if (value === undefined) {
      const message = `${describeValue(given)} cannot be set on ${property.name}, which is a ${property.type.name}.`;
      warn({ kind: 'cannotSet', target: this, property, message });
      return;
    }
    if (writer === 'style') {
      const slot = this.#slotFor(property);
      slot.styled = { value, origin };
      if (!slot.openToStyles) return;
    }
    const { validate, coerce } = property.options;
    if (validate && !validate(this, value)) throw new RangeError(`${property.name} cannot be ${describeValue(value)}.`);
    if (coerce) value = coerce(this, value);

    const slot = this.#slotFor(property);
    slot.pinned = WRITERS[writer].pins;
    if (writer === 'style') slot.wasStyled = true;
    const write = { value, writer, origin, isEcho: this.#writingToSource };
    if (slot.waiting) slot.waiting.push(write);
    else this.#storeAll(property, slot, write);
  }

  /** @internal How a parent passes its context on. An object whose own context was set by hand does not take it. */
  inheritBindingContext(given: unknown): void {
    const context = given ?? null;
    const slot = this.#slots.get(BindableObject.BindingContextProperty);
    if (slot?.pinned || context === this.#inheritedContext) return;
    if (slot?.binding) slot.binding.context = context;
    this.#inheritedContext = slot?.binding ? null : context;
    this.#contextChanged(true);
  }

  /** @internal The properties that have been touched, for the framework and its diagnostics. */
  get slots(): ReadonlyMap<BindableProperty, Readonly<Slot>> {
    return this.#slots;
  }

  /**
   * For a read-only value that a subclass keeps in a field and hands out from `getValue`, to spare a slot.
   * @internal
   */
  protected announceComputed<T>(property: BindableProperty<T>, oldValue: T, value: T): void {
    const end = probe.activity?.property(this, property, oldValue, value);
    try {
      this.#slots.get(property)?.binding?.targetChanged();
      this.#announceChanged(property, oldValue, value);
    } finally {
      end?.();
    }
  }

  protected onPropertyChanged(_property: BindableProperty, _oldValue: unknown): void {}

  protected onBindingContextChanged(): void {}

  /**
   * Looks dynamic resources up again: those of these keys, or all. One that is gone leaves its value behind.
   * @internal
   */
  protected refreshDynamicResources(keys: ReadonlySet<unknown> | undefined): void {
    for (const [property, { resourceKey }] of this.#slots) {
      if (resourceKey !== undefined && (!keys || keys.has(resourceKey))) this.#applyResource(property, resourceKey);
    }
  }

  #applyResource(property: BindableProperty, key: string): void {
    const value = this.findResource(key);
    if (value !== undefined) this.writeValue(property, value, 'resource');
  }

  #slotFor(property: BindableProperty): Slot {
    let slot = this.#slots.get(property);
    if (!slot) {
      slot = new Slot(this.defaultOf(property));
      this.#slots.set(property, slot);
    }
    return slot;
  }

  /** The slot for a binding or a dynamic resource, unless that is a style's and must keep off. */
  #claim(property: BindableProperty, writer: Writer): Slot | undefined {
    probe.journal?.slotChanging(this, property);
    const slot = this.#slotFor(property);
    if (writer === 'style' && !slot.openToStyles) return undefined;
    slot.wasStyled = writer === 'style';
    return slot;
  }

  /** A write made by a handler of this one waits its turn, so that every handler sees the changes in order. */
  #storeAll(property: BindableProperty, slot: Slot, first: Write): void {
    const writes = [first];
    slot.waiting = writes;
    try {
      for (const write of writes) {
        if (writes.length > MAX_ROUNDS) throw new RangeError(`Handlers keep changing ${property.name} without end.`);
        this.#store(property, slot, write);
      }
    } finally {
      slot.waiting = undefined;
    }
  }

  #store(property: BindableProperty, slot: Slot, { value, writer, origin, isEcho }: Write): void {
    const oldValue = slot.value;
    const same = isSame(property, oldValue, value);
    if (!same) {
      this.#announceChanging(property, oldValue, value);
      slot.value = value;
    }
    slot.writer = writer;
    slot.origin = origin;
    if (writer === 'local' && property.type.format) slot.firstLocal ??= value;
    const rules = WRITERS[writer];
    if (rules.endsDynamicResource) slot.resourceKey = undefined;
    if (slot.binding && rules.endsBindings.includes(slot.binding.mode.name)) {
      const { binding } = slot.binding;
      this.removeBinding(property);
      slot.ended = { binding, by: writer };
    }
    if (same) return;

    const end = probe.activity?.property(this, property, oldValue, value, writer);
    try {
      if (slot.binding && !isEcho) {
        this.#writingToSource = true;
        try {
          slot.binding.targetChanged();
        } finally {
          this.#writingToSource = false;
        }
      }
      this.#announceChanged(property, oldValue, value);
    } finally {
      end?.();
    }
  }

  #announceChanging(property: BindableProperty, oldValue: unknown, value: unknown): void {
    property.options.changing?.(this, oldValue, value);
    BindableObject.PropertyChangingEvent.raise(this, { PropertyName: property.name });
  }

  #announceChanged(property: BindableProperty, oldValue: unknown, value: unknown): void {
    probe.observer?.propertyChanged(this, property);
    this.onPropertyChanged(property, oldValue);
    // The context announces itself, as it does when it is inherited.
    if (property !== BindableObject.BindingContextProperty) notify(this, property.name);
    BindableObject.PropertyChangedEvent.raise(this, { PropertyName: property.name });
    property.options.changed?.(this, oldValue, value);
  }

  #ownContextChanged(): void {
    this.#inheritedContext = null;
    this.#contextChanged(false);
  }

  #contextChanged(inherited: boolean): void {
    for (const [property, { binding }] of this.#slots) {
      if (property !== BindableObject.BindingContextProperty) binding?.contextChanged(this.BindingContext);
      else if (inherited) binding?.contextChanged(binding.context);
    }
    notify(this, 'BindingContext');
    BindableObject.BindingContextChangedEvent.raise(this);
    this.onBindingContextChanged();
  }
}

function isSame(property: BindableProperty, a: unknown, b: unknown): boolean {
  return property === BindableObject.BindingContextProperty ? a === b : equals(a, b);
}

function refuseIfReadOnly(property: BindableProperty, writer: Writer): void {
  if (property.readOnly && writer !== 'control') throw new TypeError(`${property.name} is read-only.`);
}
