import type { ValueLens } from '../adapters/adapter.ts';

/** One framework's values can turn up anywhere in another's, so all lenses look at every value. */
const lenses = new Set<ValueLens>();

export function addLens(lens: ValueLens): void {
  lenses.add(lens);
}

export function unwrap(value: unknown): unknown {
  let inner = value;
  // Functions too, as that is what an observable may be.
  for (const lens of lenses) if (Object(inner) === inner) inner = lens.unwrap(inner as object);
  return inner;
}

export function isReadOnly(value: unknown): boolean {
  return Object(value) === value && [...lenses].some((lens) => lens.isReadOnly?.(value as object));
}

export function nameOf(value: object): ReturnType<ValueLens['nameOf']> {
  for (const lens of lenses) {
    const name = lens.nameOf(value);
    if (name) return name;
  }
  return undefined;
}

export function readsGetter(value: object, key: string | symbol): boolean {
  return typeof key === 'string' && [...lenses].some((lens) => lens.readsGetter(value, key));
}
