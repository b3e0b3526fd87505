import { effect, signal, untracked } from '@preact/signals';
import { messageOf } from '../../../protocol/errors.ts';
import type { SavedChange } from '../../../protocol/history.ts';
import type { Host } from '../host.ts';
import { MAX_STORED_CHANGES, readChanges, type StoredChange, TOO_MANY_CHANGES, writeChanges } from './change-file.ts';
import { Changes } from './changes.ts';
import type { Target } from './target.ts';

const KEY_PREFIX = 'ui-sleuth:changes:';

/** Why the store could not be read or written, and whose stored changes the user could throw away to mend that. */
export interface Trouble {
  text: string;
  clear?: 'this-page' | 'other-pages';
}

/** A change from another run of the app or from a file, which has not been applied in this run. */
export interface Waiting {
  change: StoredChange;
  /** Why the last attempt failed. */
  reason?: string;
}

/** Keeps a page's changes in the browser's storage, and offers those of earlier runs again. */
export class SavedChanges {
  readonly waiting = signal<readonly Waiting[]>([]);
  readonly trouble = signal<Trouble | undefined>(undefined);
  readonly applying = signal(false);
  /** The user has answered the offer, one way or another. */
  readonly answered = signal(false);
  readonly page: string;

  readonly #target: Target;
  readonly #storage: Host['storage'];
  readonly #key: string;
  readonly #run: string | undefined;
  /** What this panel imports is stored as a run of its own. */
  readonly #importRun = `import ${Math.random().toString(36).slice(2)}`;
  /** What was taken from the store to wait. Its run may be going on in another tab, so it is never written back. */
  #offered: StoredChange[];

  constructor(target: Target, storage: Host['storage']) {
    this.#target = target;
    this.#storage = storage;
    this.page = target.document.url.replace(/#.*/, '');
    this.#key = KEY_PREFIX + this.page;
    const changes = target.model(Changes);
    const run = target.handshake.peek()?.agent;

    this.#run = run;
    this.#offered = (this.#read() ?? []).filter((change) => change.run !== run);
    this.waiting.value = this.#offered.map((change) => ({ change }));
    effect(() => {
      const current = changes.inForce.value?.map(({ saved }) => ({ ...saved, run }));
      const waiting = this.waiting.value.map(({ change }) => change);
      if (current && !this.applying.value) untracked(() => this.#write(waiting, current));
    });
  }

  /** Those that cannot be applied go on waiting, each with its reason. Resolves to their number. */
  async applyWaiting(): Promise<number> {
    this.answered.value = true;
    if (this.applying.peek()) return 0;
    this.applying.value = true;
    const left: Waiting[] = [];
    const tried = new Set(this.waiting.peek());
    for (const { change } of tried) {
      await this.#target
        .request('ApplyChangeRequest', { saved: change })
        .catch((error: unknown) => left.push({ change, reason: messageOf(error) }));
    }
    await this.#target.model(Changes).settled();
    // A file may have been imported meanwhile.
    this.waiting.value = [...left, ...this.waiting.peek().filter((each) => !tried.has(each))];
    this.applying.value = false;
    return left.length;
  }

  /** Returns the function that brings them back. */
  discardWaiting(): () => void {
    const changes = this.waiting.peek().map(({ change }) => change);
    this.waiting.value = [];
    return () => this.#add(changes);
  }

  /** Adds a file's changes to those that wait. Throws the reason, with none added, when the file is refused. */
  import(text: string): number {
    const changes = readChanges(text);
    this.#add(changes);
    return changes.length;
  }

  /** Those that wait too, so that nothing is lost by exporting and then discarding. */
  export(): string {
    const current = this.#target.model(Changes).inForce.peek() ?? [];
    const waiting = this.waiting
      .peek()
      .map(({ change }): SavedChange & { run: undefined } => ({ ...change, run: undefined }));
    return `${writeChanges(this.page, [...waiting, ...current.map(({ saved }) => saved)], 2)}\n`;
  }

  #add(changes: readonly StoredChange[]): void {
    if (this.waiting.peek().length + changes.length > MAX_STORED_CHANGES) throw new Error(TOO_MANY_CHANGES);
    this.waiting.value = [
      ...this.waiting.peek(),
      ...changes.map((change) => ({ change: { ...change, run: this.#importRun } })),
    ];
  }

  /** Undefined when what is there cannot be read. It is then left as it is. */
  #read(): StoredChange[] | undefined {
    let text: string | null = null;
    try {
      text = this.#storage().getItem(this.#key);
      return text === null ? [] : readChanges(text);
    } catch (error) {
      // That the browser denies storage matters only once there is something to store.
      if (text === null) return [];
      this.trouble.value = {
        text: `The stored changes of this page cannot be read, and new ones are not stored. ${messageOf(error)}`,
        clear: 'this-page',
      };
      return undefined;
    }
  }

  /** Throws away what the trouble names, and stores again. */
  clearStore(): void {
    const keys = this.trouble.peek()?.clear === 'other-pages' ? this.#keysOfOtherPages() : [this.#key];
    for (const key of keys) this.#storage().removeItem(key);
    this.waiting.value = [...this.waiting.peek()];
  }

  #keysOfOtherPages(): string[] {
    const storage = this.#storage();
    const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
    return keys.filter((key) => key.startsWith(KEY_PREFIX) && key !== this.#key);
  }

  #write(waiting: StoredChange[], current: StoredChange[]): void {
    const stored = this.#read();
    if (!stored) return;
    const stillWaiting = new Set(waiting);
    const dealtWith = this.#offered.filter((each) => !stillWaiting.has(each)).map((each) => JSON.stringify(each));
    const others = stored.filter((change) => {
      if (change.run === this.#run || change.run === this.#importRun) return false;
      const at = dealtWith.length > 0 ? dealtWith.indexOf(JSON.stringify(change)) : -1;
      if (at >= 0) dealtWith.splice(at, 1);
      return at < 0;
    });
    const all = [...others, ...waiting.filter(({ run }) => run === this.#importRun), ...current];
    // A store that is longer could not be read again.
    if (all.length > MAX_STORED_CHANGES) {
      this.trouble.value = { text: `${TOO_MANY_CHANGES} Discard those that wait, or the latest will not be stored.` };
      return;
    }
    try {
      if (all.length > 0) this.#storage().setItem(this.#key, writeChanges(this.page, all));
      else if (stored.length > 0) this.#storage().removeItem(this.#key);
      this.#offered = this.#offered.filter((each) => stillWaiting.has(each));
      this.trouble.value = undefined;
    } catch (error) {
      const isFull = error instanceof Error && error.name === 'QuotaExceededError';
      const cause = isFull
        ? 'The browser’s storage is full'
        : `The browser refused to store them (${messageOf(error)})`;
      this.trouble.value = {
        text: `${cause}, so the latest changes will not outlast a reload. Export them to keep them.`,
        clear: isFull && this.#keysOfOtherPages().length > 0 ? 'other-pages' : undefined,
      };
    }
  }
}
