import { type Envelope, encode } from '../protocol/envelope.ts';
import { messageOf, ProtocolError } from '../protocol/errors.ts';
import { type ById, IdTable } from '../protocol/id-table.ts';
import type { EventAction, EventBody } from '../protocol/messages.ts';
import type { Transport } from '../protocol/transport.ts';
import type { Shape } from '../protocol/tree.ts';
import type { ElementIds, Inspected } from './element-ids.ts';
import type { Frameworks } from './frameworks.ts';
import type { History } from './history/history.ts';
import { listenForNodeRequests } from './page/node-bridge.ts';
import type { MirrorNode } from './tree/tree-mirror.ts';
import { TreeStream } from './tree/tree-stream.ts';
import { GetterResults } from './values/getter-results.ts';
import { Watches } from './watches.ts';

const TICK_MS = 250;
/** After a slow tick the next one waits, so that ticks take at most this share of the page's time. */
const TICK_SHARE = 0.05;
const MAX_FAULTS = 20;

/** A part of the agent that is made when a request first needs it, and ends with the session. */
export interface Service {
  /** A few times a second. */
  tick?(): void;
  /** A property, a binding or the children of an element in the tree changed. At most once a frame for each. */
  elementChanged?(id: number): void;
  /** Undoes all that it did to the page. */
  close(): void;
}

/** What is made when a request first needs it, and outlasts the session. */
export interface Lasting {
  history?: History;
}

/** One panel's connection, and everything that the agent does to the page for it. */
export class Session {
  readonly watches = new Watches();
  readonly getters = new GetterResults();
  closed = false;
  patchesSent = 0;
  readonly #services = new Map<object, Service>();
  readonly #faults = new Set<string>();
  readonly #transport: Transport;
  readonly #stopBridge: () => void;
  #tree: TreeStream | undefined;
  #timer: ReturnType<typeof setTimeout>;

  constructor(
    readonly agentName: string,
    readonly ids: ElementIds,
    readonly frameworks: Frameworks,
    readonly lasting: Lasting,
    transport: Transport,
  ) {
    this.#transport = transport;
    this.#stopBridge = listenForNodeRequests(this);
    this.#timer = setTimeout(() => this.#tick(), TICK_MS);
  }

  send(message: Envelope): void {
    // The transport may carry another session by now, whose requests have the same ids.
    if (!this.closed) this.#transport.send(encode(message));
  }

  emit<A extends EventAction>(action: A, body: EventBody<A>): void {
    this.send({ action, ...body });
  }

  /** For what throws outside a request: the panel hears of it once, and the app never. */
  readonly fault = (error: unknown): void => {
    const message = messageOf(error);
    if (this.#faults.has(message) || this.#faults.size >= MAX_FAULTS) return;
    this.#faults.add(message);
    this.emit('FaultEvent', { message });
  };

  service<S extends Service>(type: new (session: Session) => S): S {
    const service = this.#services.get(type) ?? new type(this);
    this.#services.set(type, service);
    return service as S;
  }

  /** The tree as the panel has it, by id; empty while none is streamed. It changes between any two tasks. */
  get nodes(): ById<MirrorNode> {
    return this.#tree?.nodes ?? new IdTable();
  }

  /** What the nodes' `shape` is an index of. */
  get shapes(): readonly Shape[] {
    return this.#tree?.shapes ?? [];
  }

  /** Whether `nodes` still lacks a part of the page. */
  get isLoading(): boolean | undefined {
    return this.#tree?.busy;
  }

  nodeOf({ adapter, element }: Inspected): MirrorNode | undefined {
    const id = this.ids.peek(adapter, element);
    return id === undefined ? undefined : this.#tree?.nodes.get(id);
  }

  find(id: number): Inspected {
    const found = this.#tree?.find(id) ?? this.ids.recall(id);
    if (!found) throw new ProtocolError('not-found', 'This element is no longer in the page.');
    this.ids.remember(found);
    return found;
  }

  startTree(): void {
    this.stopTree();
    // This is also how the panel tries again, and a fault that is still there must be told again.
    this.#faults.clear();
    this.frameworks.forgetFailures();
    this.frameworks.detect(this.fault);
    this.#tree = new TreeStream({
      ids: this.ids,
      adapters: () => this.frameworks.adapters,
      send: (patch) => {
        this.emit('TreePatchEvent', patch);
        this.patchesSent++;
      },
      changed: (id) => {
        this.watches.elementChanged(id);
        for (const service of this.#services.values()) this.guard(() => service.elementChanged?.(id));
      },
      fault: this.fault,
    });
  }

  stopTree(): void {
    this.#tree?.stop();
    this.#tree = undefined;
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.#timer);
    for (const service of this.#services.values()) this.guard(() => service.close());
    this.#stopBridge();
    this.stopTree();
    this.watches.clear();
  }

  /** For a step outside any request. */
  guard<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.fault(error);
      return undefined;
    }
  }

  /** Finds what nothing announces: a framework that starts late, or a view-model changed without notice. */
  #tick(): void {
    const start = performance.now();
    this.frameworks.detect(this.fault);
    this.guard(() => this.#tree?.sweep());
    for (const service of this.#services.values()) this.guard(() => service.tick?.());
    this.watches.refresh();
    this.#timer = setTimeout(() => this.#tick(), Math.max(TICK_MS, (performance.now() - start) / TICK_SHARE));
  }
}
