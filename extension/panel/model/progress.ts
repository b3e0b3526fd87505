import { computed, signal } from '@preact/signals';

/** For work that ends sooner, a sign of waiting would only flicker. */
const PATIENCE_MS = 300;

/** The work that the user is waiting for. */
export class Progress {
  readonly #overdue = signal(0);
  /** Whether some of it is taking long enough to be shown. */
  readonly busy = computed(() => this.#overdue.value > 0);

  /** The work lasts until the returned function is first called. */
  begin(): () => void {
    let counted = false;
    const timer = setTimeout(() => {
      counted = true;
      this.#overdue.value = this.#overdue.peek() + 1;
    }, PATIENCE_MS);
    return () => {
      clearTimeout(timer);
      if (counted) this.#overdue.value = this.#overdue.peek() - 1;
      counted = false;
    };
  }

  during<T>(work: Promise<T>): Promise<T> {
    return work.finally(this.begin());
  }
}
