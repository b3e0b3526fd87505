import type { Adapter } from '../adapters/adapter.ts';
import { isPasswordField } from '../page/password-field.ts';
import type { Secrets } from './secrets.ts';

/** The rest after a search of the whole page, as a multiple of what it cost beyond the first milliseconds. */
const REST = 30;
const FREE_MS = 4;

interface Field {
  read(): unknown;
  last: string;
}

/** Finds the page's password fields, and tells `Secrets` what they hold. */
export class PasswordFields {
  readonly #secrets: Secrets;
  readonly #adapters: () => readonly Adapter[];
  readonly #inputs = document.getElementsByTagName('input');
  readonly #fields = new Map<object, Field>();
  readonly #listening = new AbortController();
  #nextSearch = 0;
  #adaptersSearched = 0;
  #fresh = false;

  constructor(secrets: Secrets, adapters: () => readonly Adapter[]) {
    this.#secrets = secrets;
    this.#adapters = adapters;
    // From the start, since a form may be filled in, sent and cleared before anybody connects.
    const typed = (event: Event) => {
      this.#consider(event.composedPath()[0]);
      this.#readKnown();
    };
    for (const type of ['focusin', 'input', 'change']) {
      addEventListener(type, typed, { capture: true, signal: this.#listening.signal });
    }
    this.read();
  }

  /** Cheap to call for every text: it looks once in each run of the agent's code. */
  read(): void {
    if (this.#fresh) return;
    this.#fresh = true;
    queueMicrotask(() => {
      this.#fresh = false;
    });
    for (const input of this.#inputs) this.#consider(input);
    this.#readKnown();
    const start = performance.now();
    if (start < this.#nextSearch && this.#adaptersSearched === this.#adapters().length) return;
    this.#search();
    this.#readKnown();
    const end = performance.now();
    this.#nextSearch = end + (end - start - FREE_MS) * REST;
  }

  stop(): void {
    this.#listening.abort();
  }

  #consider(node: unknown): void {
    if (!isInput(node) || this.#fields.has(node) || !isPasswordField(node)) return;
    this.#fields.set(node, { read: () => node.value, last: '' });
  }

  #readKnown(): void {
    for (const field of this.#fields.values()) {
      const value = attempt(field.read);
      if (typeof value !== 'string') continue;
      this.#secrets.add(value, field.last);
      field.last = value;
    }
  }

  /** For fields in shadow roots and frames, and those that a framework has but has not rendered. */
  #search(): void {
    const adapters = this.#adapters();
    this.#adaptersSearched = adapters.length;
    const gone = new Set(this.#fields.keys());
    const roots: ParentNode[] = [document];
    for (const root of roots) {
      for (const node of root.querySelectorAll('*')) {
        this.#consider(node);
        gone.delete(node);
        let inner = node.shadowRoot ?? (node.localName === 'iframe' && (node as HTMLIFrameElement).contentDocument);
        for (const adapter of adapters) inner ||= attempt(() => adapter.rootIn?.(node)) ?? null;
        if (inner) roots.push(inner);
      }
    }
    for (const adapter of adapters.filter(({ passwordOf }) => passwordOf)) {
      const elements = new Set(attempt(() => adapter.roots()));
      for (const element of elements) {
        const read = !this.#fields.has(element) && attempt(() => adapter.passwordOf?.(element));
        gone.delete(element);
        if (read) this.#fields.set(element, { read, last: '' });
        for (const child of attempt(() => adapter.children(element)) ?? []) elements.add(child);
      }
    }
    for (const key of gone) this.#fields.delete(key);
  }
}

/** Not by class, which a frame has its own of. */
function isInput(node: unknown): node is HTMLInputElement {
  return (node as Element | undefined)?.localName === 'input';
}

/** An element that cannot be read must not stop the search. The tree reports it. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
