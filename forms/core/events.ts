import { probe } from '../diagnostics/probe.ts';
import { type Class, declareEvent } from './type-info.ts';

export type EventHandler<Args> = (sender: object, args: Args) => void;

/** One object's handlers for one event, as in `button.Clicked.add(handler)`. */
export class FormsEvent<Args = undefined> {
  /** @internal Replaced on each change, so a handler may add and remove handlers. */
  handlers: readonly EventHandler<Args>[] = [];

  /** Returns the function that removes the handler again. */
  add(handler: EventHandler<Args>): () => void {
    this.handlers = [...this.handlers, handler];
    return () => this.remove(handler);
  }

  remove(handler: EventHandler<Args>): void {
    const index = this.handlers.lastIndexOf(handler);
    if (index >= 0) this.handlers = this.handlers.toSpliced(index, 1);
  }
}

/** An event that a class declares. Its instances get their `FormsEvent` only when somebody asks for it. */
export class EventDefinition<Args = unknown> {
  readonly #bySender = new WeakMap<object, FormsEvent<never>>();

  private constructor(readonly name: string) {}

  /** Also gives the owner's instances a member of that name: `declare readonly Clicked: FormsEvent`. */
  static create<Args = undefined>(owner: Class, name: string): EventDefinition<Args> {
    const definition = new EventDefinition<Args>(name);
    declareEvent(owner, definition as EventDefinition);
    Object.defineProperty(owner.prototype, name, {
      configurable: true,
      get(this: object) {
        return definition.on(this);
      },
    });
    return definition;
  }

  on(sender: object): FormsEvent<Args> {
    let event = this.#bySender.get(sender);
    if (!event) {
      event = new FormsEvent();
      this.#bySender.set(sender, event);
    }
    return event as unknown as FormsEvent<Args>;
  }

  /** @internal */
  handlersOf(sender: object): readonly EventHandler<Args>[] {
    return (this.#bySender.get(sender)?.handlers ?? NO_HANDLERS) as readonly EventHandler<Args>[];
  }

  raise(sender: object, ...[args]: undefined extends Args ? [Args?] : [Args]): void {
    const handlers = this.handlersOf(sender);
    const end = probe.activity?.event(sender, this.name, handlers.length > 0);
    try {
      for (const handler of handlers) handler(sender, args as Args);
    } finally {
      end?.();
    }
  }
}

const NO_HANDLERS: readonly never[] = [];
