import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { Client, newOperation } from '../../../protocol/client.ts';
import type { Capability } from '../../../protocol/element.ts';
import { ProtocolError } from '../../../protocol/errors.ts';
import {
  type Params,
  PROTOCOL_VERSION,
  type RequestAction,
  type Result,
  requests,
  type WatchableAction,
} from '../../../protocol/messages.ts';
import type { Transport } from '../../../protocol/transport.ts';
import type { PageDocument } from '../host.ts';
import { ElementTree, type SelectionMemory } from './element-tree.ts';
import { Insistence } from './insistence.ts';
import { Search } from './search.ts';

/** How long a request waits for a connection that is being made again. */
const RECONNECT_WAIT_MS = 5000;
const REMOTE_WAIT_MS = 30_000;
const MAX_SENDS = 5;
/** A page that sends only bad patches must not keep both sides busy with snapshots. */
const RESYNC_INTERVAL_MS = 500;

export interface TargetListener {
  picked(target: Target, element: number | null): void;
  skipped(count: number): void;
  fault(target: Target, message: string): void;
  dropped(reason: string): void;
}

/** One document of the inspected page. It outlives any one connection to it, and so does what the user has open. */
export class Target {
  readonly client = signal<Client | undefined>(undefined);
  readonly handshake = signal<Result<'HandshakeRequest'> | undefined>(undefined);
  /** Why the handshake failed. */
  readonly refusal = signal<string | undefined>(undefined);
  readonly hasApp = computed(() => (this.handshake.value?.frameworks.length ?? 0) > 0);
  /** The person at a remote device allows nothing but looking. */
  readonly viewOnly = computed(() => this.handshake.value?.access === 'view');
  readonly tree: ElementTree;
  readonly search: Search;
  /** Reasons to stay connected while the panel is out of sight, such as a recording. */
  readonly holds = signal<ReadonlySet<string>>(new Set());
  /** How many edits were refused here that early attach would have allowed. */
  readonly earlyAttachRefusals = signal(0);
  readonly #document: PageDocument;
  readonly #models = new Map<object, object>();
  readonly #listener: TargetListener;
  /** Set at once, where `client` waits for the handshake. */
  #connection: Client | undefined;
  readonly #greeting = new Insistence();
  #resync: (() => void) | undefined;

  constructor(document: PageDocument, memory: SelectionMemory, listener: TargetListener) {
    this.#document = document;
    this.tree = new ElementTree(memory);
    this.search = new Search(this.tree);
    this.#listener = listener;
  }

  /** A page that takes over the window of a frame's first, blank document can still go by that one's address in Firefox. */
  get document(): PageDocument {
    const document = this.#document;
    return document.url === 'about:blank' ? { ...document, url: this.handshake.value?.url ?? document.url } : document;
  }

  /** The one model of that class for this document, made on first use. */
  model<M extends object>(type: new (target: Target) => M): M {
    const model = this.#models.get(type) ?? untracked(() => new type(this));
    this.#models.set(type, model);
    return model as M;
  }

  /** With an element only its own framework counts, since several can share a page. */
  can(capability: Capability, element?: number): boolean {
    const own = element === undefined ? undefined : this.tree.view.peek().store.get(element)?.shape.framework;
    const frameworks = this.handshake.value?.frameworks ?? [];
    return frameworks.some(({ id, capabilities }) => (own ?? id) === id && capabilities.includes(capability));
  }

  canEdit(capability: Capability, element: number): boolean {
    return !this.viewOnly.value && this.can(capability, element);
  }

  connect(transport: Transport): void {
    this.disconnect();
    const client = new Client(transport, (reason) => this.#listener.dropped(reason));
    client.on('ElementPickedEvent', ({ element }) => this.#listener.picked(this, element));
    client.on('FaultEvent', ({ message }) => this.#listener.fault(this, message));
    this.#connection = client;

    let stopWatching: (() => void) | undefined;
    const greet = () => {
      stopWatching?.();
      stopWatching = client.watch(
        'HandshakeRequest',
        { version: PROTOCOL_VERSION, tally: true },
        (handshake) =>
          batch(() => {
            this.#greeting.stop();
            this.handshake.value = handshake;
            this.client.value = client;
          }),
        ({ code, message }) => {
          this.#greeting.stop();
          if (code !== 'disconnected') this.refusal.value = message;
        },
      );
    };
    let received = 0;
    client.on('TreePatchEvent', () => received++);
    client.on('TallyEvent', (tally) => {
      if (tally.frameworks !== this.handshake.peek()?.frameworks.length) this.#greeting.start(greet);
      if (tally.patches !== received) this.readAgain();
      received = tally.patches;
      this.tell('ConfirmTallyRequest', tally);
    });
    this.#greeting.start(greet);
  }

  disconnect(): void {
    this.client.value = undefined;
    this.#greeting.stop();
    this.#connection?.close();
  }

  /** Asks for the tree anew, if it is being streamed. */
  readAgain(): void {
    this.#resync?.();
  }

  /** Keeps the tree current, over any number of connections, until the returned function is called. */
  streamTree(): () => void {
    return effect(() => {
      const client = this.client.value;
      if (!client) return;
      let resync: ReturnType<typeof setTimeout> | undefined;
      let asking = new Insistence();
      const start = () => {
        resync = undefined;
        // The answer to an earlier request says nothing of this one.
        asking.stop();
        const own = new Insistence();
        asking = own;
        const ask = () =>
          void client
            .request('GetVisualTreeRequest', {})
            .catch((error) => this.#report(error))
            .then(() => own.stop());
        // A target that keeps no tally is slow to answer, and not known to lose messages.
        if (this.handshake.peek()?.tally) own.start(ask);
        else ask();
      };
      this.#resync = () => {
        resync ??= setTimeout(start, RESYNC_INTERVAL_MS);
      };
      const unsubscribe = client.on('TreePatchEvent', (patch) => {
        if (patch.skipped > 0) this.#listener.skipped(patch.skipped);
        if (!this.tree.receive(patch)) this.readAgain();
      });
      start();
      return () => {
        this.#resync = undefined;
        clearTimeout(resync);
        asking.stop();
        this.tell('ReleaseVisualTreeRequest', {});
        unsubscribe();
      };
    });
  }

  /** Waits out a short interruption. A request that one cuts off is sent again, where it cannot be done twice. */
  async request<A extends RequestAction>(action: A, params: Params<A>): Promise<Result<A>> {
    const once = 'once' in requests[action];
    const operation = once || 'edit' in requests[action] ? newOperation() : undefined;
    let client = await this.#connected();
    const agent = this.handshake.peek()?.agent;
    for (let sends = 1; ; sends++) {
      try {
        return await client.request(action, params, operation);
      } catch (error) {
        const code = error instanceof ProtocolError ? error.code : undefined;
        if (code === 'needs-early-attach') this.earlyAttachRefusals.value++;
        if (code !== 'disconnected' || sends === MAX_SENDS || (once && !this.handshake.peek()?.operations)) throw error;
        client = await this.#connected().catch(() => Promise.reject(error));
        // Another agent knows neither the operation nor the elements' ids.
        if (operation && this.handshake.peek()?.agent !== agent) throw error;
      }
    }
  }

  /** For a request that matters only now, and whose failure leaves nothing to tell: the next one supersedes it. */
  tell<A extends RequestAction>(action: A, params: Params<A>): void {
    this.client
      .peek()
      ?.request(action, params)
      .catch((error) => this.#report(error));
  }

  /** Keeps a request live, over any number of connections, until the returned function is called. */
  watch<A extends WatchableAction>(
    action: A,
    params: Params<A>,
    onResult: (result: Result<A>) => void,
    onError: (error: ProtocolError) => void,
  ): () => void {
    return effect(() =>
      this.client.value?.watch(action, params, onResult, (error) => error.code !== 'disconnected' && onError(error)),
    );
  }

  #report({ code, message }: ProtocolError): void {
    if (code !== 'disconnected' && code !== 'not-found') this.#listener.fault(this, message);
  }

  #connected(): Promise<Client> {
    return new Promise((resolve, reject) => {
      const timeout = setTimeout(
        () => {
          stop();
          reject(new Error('The page is not connected.'));
        },
        this.handshake.peek()?.access ? REMOTE_WAIT_MS : RECONNECT_WAIT_MS,
      );
      const stop = this.client.subscribe((client) => {
        if (!client) return;
        clearTimeout(timeout);
        queueMicrotask(() => stop());
        resolve(client);
      });
    });
  }
}
