import type { ValueLens } from '../adapter.ts';
import type { Ko, Observable } from './ko.ts';

/** Stands for the value of an expression that looking may not evaluate. */
export const NOT_EVALUATED = Object.freeze({});

/** `ko.isObservable` throws at one from another copy of Knockout. */
export function isObservable(value: unknown): value is Observable {
  return typeof value === 'function' && '__ko_proto__' in value && 'peek' in value;
}

/** A computed that waits for its first reader. Reading it would run it, and subscribe it for good. */
export function isDormant(ko: Ko, value: Observable): boolean {
  return value.getDependenciesCount?.() === 0 && value.isActive?.() === true && !ko.isPureComputed?.(value);
}

export function peek(ko: Ko, value: unknown): unknown {
  return isObservable(value) && !isDormant(ko, value) ? value.peek() : value;
}

export function createLens(ko: Ko): ValueLens {
  return {
    unwrap: (value) => peek(ko, value),
    isReadOnly: (value) => isObservable(value) && !ko.isWriteableObservable(value),
    nameOf: (value) => (value === NOT_EVALUATED ? { type: 'Expression', text: '(not evaluated)' } : undefined),
    readsGetter: () => false,
  };
}
