import { BindableObject } from '../core/bindable-object.ts';
import { classOf, findProperty } from '../core/type-info.ts';
import type { ValueType } from '../core/value-type.ts';
import { ObservableCollection } from '../data/observable-collection.ts';
import { declaredTypeOf } from '../data/observable-object.ts';
import { isSignal } from '../data/signal.ts';
import { probe } from '../diagnostics/probe.ts';
import { types } from '../values/types.ts';
import type { PathStep } from './path.ts';

/** The holder has no such member, which is the author's mistake. */
export const NO_MEMBER = Symbol('no member');
/** The collection has no such index or key, which may be so for now only. */
export const NO_ENTRY = Symbol('no entry');

const DATE_PARTS: Record<string, (date: Date) => number> = {
  Year: (date) => date.getFullYear(),
  Month: (date) => date.getMonth() + 1,
  Day: (date) => date.getDate(),
  Hour: (date) => date.getHours(),
  Minute: (date) => date.getMinutes(),
  Second: (date) => date.getSeconds(),
};

/** The member as it is stored, which may be a signal. */
export function readMember(holder: unknown, { name, isIndex }: PathStep): unknown {
  if (isIndex) {
    if (holder instanceof Map) {
      const key = keyIn(holder, name);
      return holder.has(key) ? holder.get(key) : NO_ENTRY;
    }
    const list = listOf(holder);
    if (!list || !/^-?\d+$/.test(name)) return NO_MEMBER;
    return Number(name) >= 0 && Number(name) < list.length ? list[Number(name)] : NO_ENTRY;
  }
  const object: Record<string, unknown> = Object(holder);
  if (name in object && (!(name in Object.prototype) || Object.hasOwn(object, name))) return object[name];
  return dotNetMember(holder, name);
}

/** False when the member is read-only. */
export function writeMember(holder: unknown, step: PathStep, value: unknown): boolean {
  const stored = readMember(holder, step);
  probe.journal?.memberChanging(holder, step, stored);
  if (isSignal(stored)) return Reflect.set(stored, 'value', value);
  if (step.isIndex && holder instanceof Map) holder.set(keyIn(holder, step.name), value);
  else if (step.isIndex && holder instanceof ObservableCollection) holder.set(Number(step.name), value);
  else
    return (
      typeof holder === 'object' && holder !== null && step.name in holder && Reflect.set(holder, step.name, value)
    );
  return true;
}

/** False for a bindable object's plain members too, which have no slot and tell nobody of a change. */
export function isBindableProperty(holder: unknown, { name }: PathStep): boolean {
  return holder instanceof BindableObject && findProperty(classOf(holder), name) !== undefined;
}

/** The type that the member is declared to have, if anything declares one. */
export function declaredMemberType(holder: unknown, { name, isIndex }: PathStep): ValueType | undefined {
  if (isIndex || typeof holder !== 'object' || holder === null) return undefined;
  return declaredTypeOf(holder, name) ?? findProperty(classOf(holder), name)?.type;
}

/** An undeclared member is taken to have the type of the value that it holds. */
export function inferType(value: unknown): ValueType {
  if (typeof value === 'number') return types.Double;
  if (typeof value === 'boolean') return types.Boolean;
  if (typeof value === 'string') return types.String;
  return value instanceof Date ? types.DateTime : types.Object;
}

/** What markup written for .NET expects of strings, arrays and dates. */
function dotNetMember(holder: unknown, name: string): unknown {
  if (name === 'Count' || name === 'Length') {
    if (typeof holder === 'string' ? name === 'Length' : Array.isArray(holder)) return (holder as string).length;
    if (name === 'Count' && (holder instanceof Map || holder instanceof Set)) return holder.size;
  }
  return holder instanceof Date && Object.hasOwn(DATE_PARTS, name) ? DATE_PARTS[name]?.(holder) : NO_MEMBER;
}

function listOf(holder: unknown): ArrayLike<unknown> | undefined {
  if (holder instanceof ObservableCollection) return holder.items;
  return Array.isArray(holder) || typeof holder === 'string' ? holder : undefined;
}

function keyIn(map: Map<unknown, unknown>, text: string): unknown {
  return !map.has(text) && map.has(Number(text)) ? Number(text) : text;
}
