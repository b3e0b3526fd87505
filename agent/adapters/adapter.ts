import type { Control } from '../../protocol/editors.ts';
import type { Attachment, Binding, Editor, Position, PropertyState, SourceKind } from '../../protocol/element.ts';
import type { CollectionCapability } from './collection-capability.ts';
import type { CommandCapability } from './command-capability.ts';
import type { EventCapability } from './event-capability.ts';
import type { AssistCapability, ExplainCapability } from './explain-capability.ts';
import type { LayoutCapability } from './layout-capability.ts';
import type { MarkupCapability } from './markup-capability.ts';
import type { ProblemCapability } from './problem-capability.ts';
import type { OnFault } from './shield.ts';
import type { StructureCapability } from './structure-capability.ts';
import type { TimelineCapability } from './timeline-capability.ts';

/** Looks for one framework. Asked again and again while a panel is open, until it finds it. */
export interface AdapterFactory {
  /** The framework's name, as people write it. */
  readonly name: string;
  /** Must be cheap, and change nothing, on a page without the framework. Null also means "not ready yet". */
  detect(): Adapter | null;
  /** While `detect` gives null: a sentence on why, if waiting will not help, as with a version that is too old. */
  obstacle?(): string | undefined;
}

/** Stands for a built-in adapter until the page shows a sign of its framework. It is part of every injected agent. */
export interface Presence {
  readonly name: string;
  /** Asked a few times a second until it is true, so it must be cheap and change nothing. */
  isPresent(): boolean;
  load(): Promise<AdapterFactory>;
}

/**
 * The part of the contract that any adapter may use, and that is supported for good.
 * `E` is the framework's own element object.
 *
 * Reading must change nothing in the app. An edit that cannot be made throws an error whose message names the cause,
 * and leaves the app as it was. An adapter holds no element strongly except through a running `Watcher`.
 */
export interface PublicAdapter<E extends object = object> {
  /** Lower-case and unique among adapters. */
  readonly id: string;
  /** Empty where the framework does not tell. */
  readonly version: string;
  /** A sentence or two on what cannot be inspected on this framework, shown with each element's details. */
  readonly note?: string;

  /** The agent reads the roots again a few times a second, so new ones need no notice. */
  roots(): readonly E[];
  /** Every element has one parent. The agent neither keeps nor changes the array. */
  children(element: E): readonly E[];
  /** Runs for every element, so it must be quick and must not force a layout. */
  describe(element: E): Description;

  /** The element's outermost DOM element, when it is on the page. */
  nodeOf(element: E): Element | null;
  /** The innermost element that rendered this node or one around it. */
  elementOf(node: Element): E | null;
  /** The shadow root of a DOM element, for a framework that can reach closed ones. The picker looks into it. */
  rootIn?(host: Element): ShadowRoot | null;
  /** For a password field, rendered or not: what reads its value from now on, so that remote inspectors never get it. */
  passwordOf?(element: E): (() => unknown) | null;

  /** A listener or a wrapper must not throw into the app: it catches, and tells `fault`. */
  watch(observer: TreeObserver<E>, fault: OnFault): Watcher<E>;

  readonly properties?: PropertyCapability<E>;
  readonly bindings?: BindingCapability<E>;
  readonly viewModel?: ViewModelCapability<E>;
  readonly source?: SourceCapability<E>;
  readonly events?: EventCapability<E>;
  readonly timeline?: TimelineCapability<E>;
  /** An adapter that can edit anything needs it. */
  readonly undo?: UndoCapability<E>;
}

/** All that the agent knows of a framework. These members are for built-in adapters, and are free to change. */
export interface Adapter<E extends object = object> extends PublicAdapter<E> {
  readonly renderer?: RendererCapability<E>;
  readonly explain?: ExplainCapability<E>;
  readonly assist?: AssistCapability<E>;
  readonly problems?: ProblemCapability<E>;
  readonly commands?: CommandCapability;
  readonly collections?: CollectionCapability<E>;
  readonly layout?: LayoutCapability<E>;
  readonly structure?: StructureCapability<E>;
  readonly markup?: MarkupCapability<E>;
  readonly lens?: ValueLens;
  /** Capabilities of a built-in adapter that are large enough to load on first use. The agent then adds them to it. */
  readonly deferred?: { readonly [C in Deferrable]?: () => Promise<Adapter<E>[C]> } & {
    /** What the handshake would read from `properties` and `bindings`. */
    readonly resets?: boolean;
    readonly bindingExample?: string;
  };
}

/** A group of reactions that uses one of these must name it in `reactions/index.ts`, which a test checks. */
export type Deferrable =
  | 'properties'
  | 'bindings'
  | 'viewModel'
  | 'assist'
  | 'undo'
  | 'timeline'
  | 'layout'
  | 'structure'
  | 'markup'
  | 'events'
  | 'collections';

export interface Description {
  /** Short, as in markup: `Button`. */
  type: string;
  /** The name or id that the app gave it; not a generated one. */
  name?: string;
  /** The text that it shows. The agent shortens it. */
  text?: string;
  /** Where the parent holds it, unless that is the parent's default place for content. */
  slot?: string;
  /** The paths that its bindings read, without the braces. */
  paths?: readonly string[];
  /** A sum of `ElementFlag`s. */
  flags?: number;
}

/**
 * Both calls are cheap and may come many times a frame: the agent reads the element later.
 * What a framework does not announce, the agent finds by reading the tree again slowly in the background.
 */
export interface TreeObserver<E> {
  childrenChanged(parent: E): void;
  /** A property or a binding of the element changed. */
  changed(element: E): void;
}

export interface Watcher<E> {
  /** The element has entered the inspected tree. A framework that reports all changes in one place can leave it out. */
  add?(element: E): void;
  /** The element has left the tree, and may be destroyed. Drop every reference to it. */
  remove?(element: E): void;
  /** Undoes every wrapper and listener, also of the elements that were not removed. */
  stop(): void;
}

export interface PropertyInfo {
  name: string;
  /** In the framework's words. */
  type: string;
  declaredBy: string;
  editor: Editor;
  /** A richer way to write the same value. */
  control?: Control;
  /** `unknown` where the framework does not tell a default from a value that was set. */
  state: PropertyState;
  /** Where the value comes from, if `state` does not say it all. */
  source?: SourceKind;
  /** Reads the value. A throw shows in this property's row and spares the others. */
  read(): unknown;
  /** Absent when the property has none. */
  default?: { value: unknown };
  bindable: boolean;
  binding?: Binding;
  attached?: boolean;
  position?: Position;
}

export interface PropertyCapability<E> {
  list(element: E): PropertyInfo[];
  /** Sets it as the app would. An enum's value comes as one of its editor's options. */
  set(element: E, property: string, value: unknown): void;
  /** Back to the state `default`: neither set nor bound. Absent where the framework does not know its defaults. */
  reset?(element: E, property: string): void;
}

export interface BindingCapability<E> {
  /** Shown in an empty binding editor. */
  readonly example: string;
  /** Adds or replaces the binding. When the text does not parse or bind, the old binding or value stays. */
  set(element: E, property: string, text: string): void;
  remove(element: E, property: string): void;
}

export interface ScopeInfo<E> {
  /** Tells it from the element's other scopes, and stays the same between calls. */
  key: string;
  kind: 'context' | 'model';
  label: string;
  type: string;
  /** Where the value lies within its model; empty when the framework has no such notion. */
  path: string;
  /** The element on which it was set. */
  owner?: E;
  read(): unknown;
  /** What a binding on the element would write to reach the member that these keys lead to. */
  pathTo(keys: readonly string[]): string;
  /**
   * Writes `parent[key]` so that the framework notices; `keys` lead from the scope's value to the member, and end in
   * `key`. The agent has checked that the member exists and is no prototype. Absent for a read-only scope.
   */
  write?(member: { keys: readonly string[]; parent: object; key: string }, value: unknown): void;
  /** Tells the framework of a change that the agent made itself, where no keys lead: within a `Map`, say. */
  refresh?(): void;
}

export interface ViewModelCapability<E> {
  /** The element's binding context first, then whatever else its bindings can reach. */
  scopes(element: E): ScopeInfo<E>[];
}

export interface UndoCapability<E> {
  /**
   * Runs an edit of the element's properties, bindings or view-model, and returns what takes it back, together with
   * what the framework did because of it. That function must not hold the element strongly.
   */
  record(element: E, edit: () => void): () => void;
}

export interface SourceCapability<E> {
  /** Where markup made the element; undefined when code did. */
  position(element: E): Position | undefined;
}

export interface RendererCapability<E> {
  describe(element: E): {
    renderer?: { type: string; custom: boolean; bases: string[]; control: Element; renderCount: number };
    behaviors: Attachment[];
    triggers: Attachment[];
  };
}

/** How the framework's own kinds of value are shown, wherever they turn up. It is asked about every object. */
export interface ValueLens {
  /** What a wrapper stands for, such as an observable's value. Any other object comes back as it is. */
  unwrap(value: object): unknown;
  /** Whether this is a wrapper that takes no new value, such as a computed one. */
  isReadOnly?(value: object): boolean;
  /** The class's real name, and a text to show in place of the object's members. */
  nameOf(value: object): { type: string; text?: string } | undefined;
  /** Whether the framework itself runs this getter, so that looking may too. */
  readsGetter(value: object, key: string): boolean;
}
