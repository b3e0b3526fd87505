import { batch, computed, signal } from '@preact/signals';
import type { Transport } from '../../../protocol/transport.ts';
import type { NoAccessReason, PageDocument, PageListener } from '../host.ts';
import type { Locator } from './locator.ts';
import { Target, type TargetListener } from './target.ts';

/** After an interruption, a frame that has not come back this long after its top document is gone. */
const FRAME_GRACE_MS = 2000;
const REMEMBERED_SELECTIONS = 50;

/** The documents of the inspected page, and which of them the panel shows. */
export class Targets implements PageListener {
  readonly all = signal<readonly Target[]>([]);
  readonly noAccessReason = signal<NoAccessReason | undefined>(undefined);
  /** Why the remote source has ended. */
  readonly endReason = signal<string | undefined>(undefined);
  /** The top document first. */
  readonly withApp = computed(() =>
    this.all.value.filter((target) => target.hasApp.value).sort((a, b) => +b.document.top - +a.document.top),
  );
  /** The chosen document, or after a reload the one at its address, or else the first with an app. */
  readonly current = computed(() => {
    const chosen = this.#chosen.value;
    const targets = this.withApp.value;
    return (
      targets.find(({ document }) => document.key === chosen?.key) ??
      targets.find(({ document }) => chosen && addressOf(document) === addressOf(chosen)) ??
      targets[0]
    );
  });

  readonly #chosen = signal<PageDocument | undefined>(undefined);
  readonly #selections = new Map<string, Locator>();
  readonly #interrupted = new Set<Target>();
  readonly #listener: TargetListener;
  #grace: ReturnType<typeof setTimeout> | undefined;

  constructor(listener: TargetListener) {
    this.#listener = listener;
  }

  choose(target: Target): void {
    this.#chosen.value = target.document;
  }

  opened(document: PageDocument, transport: Transport): void {
    batch(() => {
      const known = this.all.peek().find((target) => target.document.key === document.key);
      const target = known ?? this.#create(document);
      this.#interrupted.delete(target);
      if (document.top) {
        this.noAccessReason.value = undefined;
        // The goodbye of the page before may come late, or have been lost with the connection.
        if (!known) this.#remove((other) => other.document.top || this.#interrupted.has(other));
        clearTimeout(this.#grace);
        this.#grace = setTimeout(() => this.#remove((other) => this.#interrupted.has(other)), FRAME_GRACE_MS);
      }
      if (!known) this.all.value = [...this.all.peek(), target];
      target.connect(transport);
    });
  }

  closed(key: string): void {
    this.#remove((target) => target.document.key === key);
  }

  interrupted(): void {
    clearTimeout(this.#grace);
    for (const target of this.all.peek()) {
      this.#interrupted.add(target);
      target.disconnect();
    }
  }

  noAccess(reason: NoAccessReason): void {
    batch(() => {
      this.noAccessReason.value = reason;
      this.#remove((target) => this.#interrupted.has(target));
    });
  }

  ended(reason: string): void {
    batch(() => {
      this.clear();
      this.endReason.value = reason;
    });
  }

  /** For another source. */
  clear(): void {
    batch(() => {
      this.noAccessReason.value = undefined;
      this.endReason.value = undefined;
      this.#remove(() => true);
    });
  }

  #create(document: PageDocument): Target {
    const selections = this.#selections;
    const memory = {
      get: () => selections.get(addressOf(target.document)),
      set(locator: Locator) {
        const address = addressOf(target.document);
        selections.delete(address);
        selections.set(address, locator);
        if (selections.size > REMEMBERED_SELECTIONS) selections.delete(selections.keys().next().value ?? '');
      },
    };
    const target: Target = new Target(document, memory, this.#listener);
    return target;
  }

  #remove(isGone: (target: Target) => boolean): void {
    const gone = this.all.peek().filter(isGone);
    if (gone.length === 0) return;
    batch(() => {
      this.all.value = this.all.peek().filter((target) => !gone.includes(target));
      for (const target of gone) {
        this.#interrupted.delete(target);
        target.disconnect();
      }
    });
  }
}

function addressOf({ top, url }: PageDocument): string {
  return `${top} ${url.replace(/#.*/, '')}`;
}
