import type { Preview, Step } from '../../protocol/values.ts';
import type { ScopeInfo } from '../adapters/adapter.ts';
import { preview } from './preview.ts';
import { classNameOf, descriptorOf, entriesOf, isObject, keyOf } from './reflect.ts';

const PROTOTYPE_KEYS = new Set<Step>(['__proto__', 'constructor', 'prototype']);

/**
 * Writes the member that `steps` lead to, whose holder is `parent`. Throws the reason when it cannot.
 * The result has an `undo` where the write did not go through the adapter, which records its own.
 */
export function writeMember(
  scope: ScopeInfo<object>,
  steps: readonly Step[],
  parent: unknown,
  value: unknown,
): { before?: Preview; undo?(): void } {
  const step = steps.at(-1);
  checkSafe(steps);
  if (!scope.write) throw new Error(`${scope.label} is read-only.`);
  if (step === undefined || !isObject(parent)) throw new Error('This value has no members to set.');

  if (parent instanceof Map && typeof step !== 'string' && step[0] === 'entry') {
    const [entry] = entriesOf(parent, step[1], 1);
    if (!entry) throw new Error('This entry is no longer in the map.');
    parent.set(entry[0], value);
    scope.refresh?.();
    return { before: preview(entry[1]), undo: putBack(parent, entry[0], entry[1], scope.refresh) };
  }

  const key = keyOf(parent, step);
  const descriptor = key === undefined ? undefined : descriptorOf(parent, key);
  if (key === undefined || !descriptor) throw new Error(`There is no member ${String(step)} to set.`);
  if (!descriptor.writable && !descriptor.set) throw new Error(`${String(key)} is read-only.`);
  if (ArrayBuffer.isView(parent)) checkFits(parent, value);

  const before = descriptor.get ? undefined : preview(descriptor.value);
  if (typeof key === 'string' && steps.every((each) => typeof each === 'string')) {
    scope.write({ keys: steps, parent, key }, value);
    return { before };
  }
  const undo = putBack(parent, key, Reflect.get(parent, key), scope.refresh);
  Reflect.set(parent, key, value);
  scope.refresh?.();
  return { before, undo };
}

export function checkSafe(steps: readonly Step[]): void {
  const unsafe = steps.find((each) => PROTOTYPE_KEYS.has(each));
  if (unsafe) throw new Error(`A path through "${unsafe}" cannot be edited, as it could change a prototype.`);
}

function putBack(holder: object, key: unknown, value: unknown, refresh: (() => void) | undefined): () => void {
  return () => {
    if (holder instanceof Map) holder.set(key, value);
    else Reflect.set(holder, key as PropertyKey, value);
    refresh?.();
  };
}

/** A typed array would wrap or cut the number in silence. Floats may round. */
function checkFits(array: ArrayBufferView, value: unknown): void {
  const name = classNameOf(array);
  const probe = (array as Uint8Array).slice(0, 1);
  const fits =
    typeof value === typeof probe[0] &&
    Reflect.set(probe, 0, value) &&
    (probe[0] === value || name.startsWith('Float'));
  if (!fits) throw new Error(`${name} cannot hold ${typeof value === 'string' ? 'a string' : String(value)}.`);
}
