import {
  declaredMemberType,
  isBindableProperty,
  NO_ENTRY,
  NO_MEMBER,
  readMember,
  writeMember,
} from '../binding/members.ts';
import type { PathStep } from '../binding/path.ts';
import { BindableObject } from '../core/bindable-object.ts';
import { describeValue, typeNameOfValue } from '../core/describe-value.ts';
import { Element } from '../core/element.ts';
import { classOf, findProperty, typeNameOf } from '../core/type-info.ts';
import { assign, type ValueType } from '../core/value-type.ts';
import { isObserved, notify } from '../data/notifications.ts';
import { ObservableCollection } from '../data/observable-collection.ts';
import { ObservableObject } from '../data/observable-object.ts';
import { isSignal } from '../data/signal.ts';
import { EnumMember } from '../values/enum.ts';
import { labelOf } from './element-summary.ts';
import { probe } from './probe.ts';

/** The element on which the context was set, or to which a list gave it. */
export function contextOwnerOf(element: Element): Element {
  let owner = element;
  while (
    owner.Parent &&
    !owner.isSet(BindableObject.BindingContextProperty) &&
    owner.madeBy !== 'DataTemplate' &&
    (owner.Parent.BindingContext === element.BindingContext || owner.Parent.templatedParent)
  ) {
    owner = owner.Parent;
  }
  return owner;
}

export function contextOf(element: Element) {
  const value = element.BindingContext;
  return value === null ? undefined : { value, type: typeNameOfValue(value), owner: contextOwnerOf(element) };
}

export function unwrap(value: object): unknown {
  const inner = isSignal(value) ? value.peek() : value;
  return inner instanceof ObservableCollection ? inner.items : inner;
}

export function nameOf(value: object): { type: string; text?: string } | undefined {
  if (value instanceof EnumMember) return { type: value.enumeration, text: value.name };
  const type: { typeName?: string; type?: ValueType } | undefined = Object.getOwnPropertyDescriptor(
    Object.getPrototypeOf(value) ?? {},
    'constructor',
  )?.value;
  if (typeof type !== 'function' || !Object.hasOwn(type, 'typeName')) return undefined;
  const name = typeNameOf(type);
  if (value instanceof Element) return { type: name, text: labelOf(value) };
  const { type: valueType } = type as { type?: ValueType };
  const text = valueType?.format && valueType.is(value) ? `${name} ${valueType.format(value)}` : undefined;
  return { type: name, text };
}

export function readsGetter(value: object, key: string): boolean {
  if (!(value instanceof BindableObject)) return isObserved(value, key);
  const property = findProperty(classOf(value), key);
  return property !== undefined && !property.options.createDefault;
}

export function setMember(context: unknown, keys: readonly string[], given: unknown): void {
  const last = walk(context, keys).at(-1);
  if (!last) throw new RangeError('The path names no member.');
  const { holder, step } = last;
  // A collection is shown as an array, and must not be replaced by one.
  const stored = Array.isArray(given) ? readMember(holder, step) : undefined;
  const collection = isSignal(stored) ? stored.peek() : stored;
  if (collection instanceof ObservableCollection) {
    probe.journal?.collectionResetting(collection);
    collection.reset(given as unknown[]);
    return;
  }
  const type = declaredMemberType(holder, step);
  const value = type && type.name !== 'String' ? assign(type, given) : given;
  if (type && value === undefined)
    throw new TypeError(`${step.name} is a ${type.name}, and cannot be ${describeValue(given)}.`);
  if (!writeMember(holder, step, value)) throw new TypeError(`${step.name} is read-only.`);
  // A plain object tells nobody, and no list tells the bindings to its index.
  const tellsItself = holder instanceof ObservableObject || isBindableProperty(holder, step);
  if (!tellsItself) notify(holder as object, step.notifiedAs);
}

export function pathTo(context: unknown, keys: readonly string[]): string {
  const steps = walk(context, keys).map(({ step }) => (step.isIndex ? `[${step.name}]` : `.${step.name}`));
  return steps.join('').replace(/^\./, '') || '.';
}

/** Each key as a step of a path, with the object that it is read from. The last member itself is not read. */
function walk(context: unknown, keys: readonly string[]): { holder: unknown; step: PathStep }[] {
  let next = context;
  return keys.map((name, index) => {
    if (next === NO_MEMBER || next === NO_ENTRY || next === null) throw new RangeError(`Nothing holds ${name} now.`);
    const holder = isSignal(next) ? next.peek() : next;
    const isIndex = Array.isArray(holder) || holder instanceof ObservableCollection;
    const step = { name, isIndex, notifiedAs: isIndex ? `Item[${name}]` : name };
    if (index < keys.length - 1) next = readMember(holder, step);
    return { holder, step };
  });
}
