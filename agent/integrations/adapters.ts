import type { PublicAdapter } from '../adapters/adapter.ts';
import { register } from './registry.ts';

export interface AdapterFactory<E extends object = object> {
  /** The framework's name, as people write it. */
  readonly name: string;
  /** Asked a few times a second while a panel is open, until it gives an adapter. It must change nothing. */
  detect(): PublicAdapter<E> | null;
}

/** Makes a framework inspectable. Until a panel opens, nothing of the factory runs. */
export function registerAdapter<E extends object>(factory: AdapterFactory<E>): void {
  if (typeof factory?.name !== 'string' || typeof factory.detect !== 'function') {
    throw new TypeError('registerAdapter takes an object with a name and a detect function.');
  }
  register('adapter', factory);
}
