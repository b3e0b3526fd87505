import { signal } from '@preact/signals';
import { messageOf } from '../../../protocol/errors.ts';
import type { Progress } from './progress.ts';
import type { Target } from './target.ts';

export interface Notice {
  tone: 'info' | 'error';
  text: string;
  action?: { label: string; run(): void };
  /** The document that it is about, and that it goes with. */
  target?: Target;
}

const INFO_MS = 6000;
const COUNTING_MS = 1000;
/** Fewer skipped changes in a second than this are ordinary: a script that sets a few properties in a row. */
const FLOOD = 500;

/** The one line in which the panel tells what has no place of its own. */
export class Notices {
  readonly current = signal<Notice | undefined>(undefined);
  /** Changes in the last second that were never shown, while there are very many. */
  readonly skippedPerSecond = signal(0);
  /** Messages from the page that were thrown away, and why the last one was. */
  readonly dropped = signal({ count: 0, reason: '' });
  #expiry: ReturnType<typeof setTimeout> | undefined;
  #counting: ReturnType<typeof setInterval> | undefined;
  #skipped = 0;
  readonly #progress: Progress;

  constructor(progress: Progress) {
    this.#progress = progress;
  }

  info(text: string): void {
    this.#show({ tone: 'info', text });
    this.#expiry = setTimeout(() => this.dismiss(), INFO_MS);
  }

  /** Stays until it is dismissed or replaced. */
  error(text: string): void {
    this.#show({ tone: 'error', text });
  }

  fault(target: Target, message: string, retry: () => void): void {
    const text = `Part of the page could not be read: ${message}`;
    this.#show({ tone: 'error', text, target, action: { label: 'Try again', run: retry } });
  }

  /** In place of asking first. */
  discarded(target: Target, what: string, restore: () => void): void {
    this.#show({ tone: 'info', text: `Discarded ${what}.`, target, action: { label: 'Restore', run: restore } });
  }

  /** For an action that has no editor to show its refusal in. */
  async report(action: Promise<unknown>): Promise<void> {
    this.dismiss();
    await this.#progress.during(action).catch((error: unknown) => this.error(messageOf(error)));
  }

  dismiss(): void {
    this.#show(undefined);
  }

  countDropped(reason: string): void {
    this.dropped.value = { count: this.dropped.peek().count + 1, reason };
  }

  resetDropped(): void {
    this.dropped.value = { count: 0, reason: '' };
  }

  countSkipped(count: number): void {
    this.#skipped += count;
    this.#counting ??= setInterval(() => {
      this.skippedPerSecond.value = this.#skipped >= FLOOD ? this.#skipped : 0;
      if (this.#skipped === 0) {
        clearInterval(this.#counting);
        this.#counting = undefined;
      }
      this.#skipped = 0;
    }, COUNTING_MS);
  }

  #show(notice: Notice | undefined): void {
    clearTimeout(this.#expiry);
    this.current.value = notice;
  }
}
