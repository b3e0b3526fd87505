import type { Adapter, Description, TreeObserver, Watcher } from '../adapters/adapter.ts';
import { isObject } from '../values/reflect.ts';

const UNREADABLE: Description = { type: '(unreadable)' };

/** Stands for a root among those of all frameworks, where the element alone would not do: two may share a DOM node. */
export interface Root {
  readonly source: Source;
  readonly element: object;
}

/** An adapter with its running watcher. No call throws: a fault is reported, and costs the tree one element at most. */
export class Source {
  readonly #watcher: Watcher<object> | undefined;
  readonly #roots = new WeakMap<object, Root>();
  readonly #fault: (error: unknown) => void;

  constructor(
    readonly adapter: Adapter,
    observer: TreeObserver<object>,
    fault: (error: unknown) => void,
  ) {
    this.#fault = fault;
    this.#watcher = this.#guard(() => adapter.watch(observer, fault));
  }

  roots(): Root[] {
    return this.#guard(() => checkedChildren(this.adapter.roots()).map((element) => this.rootOf(element))) ?? [];
  }

  rootOf(element: object): Root {
    const root = this.#roots.get(element) ?? { source: this, element };
    this.#roots.set(element, root);
    return root;
  }

  // These three run for every element, so they make no closure.

  children(element: object): readonly object[] {
    try {
      return checkedChildren(this.adapter.children(element));
    } catch (error) {
      this.#fault(error);
      return [];
    }
  }

  describe(element: object): Description {
    try {
      return checkedDescription(this.adapter.describe(element));
    } catch (error) {
      this.#fault(error);
      return UNREADABLE;
    }
  }

  add(element: object): void {
    try {
      this.#watcher?.add?.(element);
    } catch (error) {
      this.#fault(error);
    }
  }

  remove(element: object): void {
    this.#guard(() => this.#watcher?.remove?.(element));
  }

  stop(): void {
    this.#guard(() => this.#watcher?.stop());
  }

  #guard<T>(call: () => T): T | undefined {
    try {
      return call();
    } catch (error) {
      this.#fault(error);
      return undefined;
    }
  }
}

// An app's adapter comes with no compiler behind it, and one bad field would cost the panel the whole tree.

const isString = (value: unknown) => typeof value === 'string';

function checkedChildren(elements: readonly object[]): readonly object[] {
  if (Array.isArray(elements) && elements.every(isObject)) return elements;
  throw new Error('Elements must be an array of objects.');
}

function checkedDescription(description: Description): Description {
  const { type, name, text, slot, paths, flags = 0 } = description;
  const hasTexts = isString(type) && isString(name ?? '') && isString(text ?? '') && isString(slot ?? '');
  const hasPaths = !paths || (Array.isArray(paths) && paths.every(isString));
  if (hasTexts && hasPaths && flags >>> 0 === flags) return description;
  throw new Error('A description has a field of the wrong type.');
}
