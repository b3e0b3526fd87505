import { BindingMode } from '../binding/binding-mode.ts';
import type { BindableObject } from './bindable-object.ts';
import { type Class, declareProperty } from './type-info.ts';
import type { ValueType } from './value-type.ts';

export interface PropertyOptions<Target, T> {
  /** The mode of a binding that names none. `OneWay`, or `OneWayToSource` for a read-only property. */
  mode?: BindingMode;
  /** Only `setValueFromRenderer` can set it. */
  readOnly?: boolean;
  /** For a default that each object needs its own copy of, such as a collection. */
  createDefault?(target: Target): T;
  /** False refuses the value: setting it throws a `RangeError`. */
  validate?(target: Target, value: T): boolean;
  /** Runs after `validate`, and gives the value that is stored. */
  coerce?(target: Target, value: T): T;
  changing?(target: Target, oldValue: T, newValue: T): void;
  changed?(target: Target, oldValue: T, newValue: T): void;
  /** Reads an attribute's text, where that differs from the type's own way. */
  parse?(text: string): T;
  /** A change can alter the element's size or its place in its parent. */
  affectsLayout?: boolean;
}

export class BindableProperty<T = unknown> {
  readonly mode: BindingMode;
  readonly readOnly: boolean;

  private constructor(
    /** Undefined for a property that the framework keeps to itself. */
    readonly owner: Class | undefined,
    readonly name: string,
    readonly type: ValueType<T>,
    readonly defaultValue: T,
    readonly options: PropertyOptions<BindableObject, T>,
    readonly attached: boolean,
  ) {
    this.readOnly = options.readOnly ?? false;
    this.mode = options.mode ?? (this.readOnly ? BindingMode.OneWayToSource : BindingMode.OneWay);
  }

  /** Also gives the owner's instances an accessor of that name: `declare Text: string | null`. */
  static create<Target extends BindableObject, T>(
    owner: Class<Target>,
    name: string,
    type: ValueType<T>,
    defaultValue: NoInfer<T>,
    options: PropertyOptions<Target, NoInfer<T>> = {},
  ): BindableProperty<T> {
    return new BindableProperty(owner, name, type, defaultValue, options, false).addOwner(owner);
  }

  /** A property that its owner sets on other objects, as `Grid.Row`. */
  static createAttached<T>(
    owner: Class,
    name: string,
    type: ValueType<T>,
    defaultValue: NoInfer<T>,
    options: PropertyOptions<BindableObject, NoInfer<T>> = {},
  ): BindableProperty<T> {
    return new BindableProperty(owner, name, type, defaultValue, options, true).addOwner(owner);
  }

  /** @internal A place for a binding or a dynamic resource that neither markup nor a property list can see. */
  static createHidden<T>(
    name: string,
    type: ValueType<T>,
    defaultValue: NoInfer<T>,
    options: PropertyOptions<BindableObject, NoInfer<T>>,
  ): BindableProperty<T> {
    return new BindableProperty(undefined, name, type, defaultValue, options, true);
  }

  /** Makes this same property one of another class too, or gives it a second name. */
  addOwner(owner: Class, name = this.name): this {
    const property: BindableProperty<T> = this;
    declareProperty(owner, name, property);
    if (this.attached) return this;
    Object.defineProperty(owner.prototype, name, {
      configurable: true,
      get(this: BindableObject) {
        return this.getValue(property);
      },
      set: this.readOnly
        ? undefined
        : function (this: BindableObject, value: T) {
            this.setValue(property, value);
          },
    });
    return this;
  }

  /** Reads an attribute's text. Throws an error that says what was expected. */
  parse(text: string): T {
    if (this.options.parse) return this.options.parse(text);
    if (this.type.parse) return this.type.parse(text);
    throw new TypeError(`${this.name} is a ${this.type.name}, which cannot be written as text.`);
  }
}
