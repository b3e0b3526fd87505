import type { Capability, Position } from '../../protocol/element.ts';
import type { ValueInput } from '../../protocol/values.ts';

/**
 * What a framework supplies to run the contract suite: the same small app, written its own way.
 *
 *     form            its binding context is the order below
 *       label         the text "Plain", set and not bound
 *       boundLabel    bound one-way to product
 *       input         bound two-way to product
 *       broken        bound to the member prodcut, which does not exist
 *       hidden        switched off
 *     shelf           an empty container
 *     list            a row for each of the order's items, showing its name
 *
 * The order is `{ product: 'Lamp', city: 'Oslo', quantity: 3, price: 12.5, code: '5', items: [{ name: 'Bulb' },
 * { name: 'Shade' }] }`, and may have more members.
 */
export interface Fixture {
  id: string;
  name: string;
  capabilities: Capability[];
  /** For a framework that does not tell its version as numbers. */
  version?: RegExp;
  /** A page of the test server. */
  page: string;
  /** The file of a script, to be bundled, that defines `window.app`, an `App`, on that page. */
  script: string;

  /** The property that holds a label's text, and the input's. */
  textProperty: string;
  inputProperty: string;
  /** An enum of the label that is at its default, and an option that gives its node this CSS value. */
  choice?: { property: string; option: string; css: [name: string, value: string] };
  /** A value that passes the label's editor, but not the framework. */
  refused: { property: string; value: ValueInput; reason: RegExp };
  /** For properties of the label: the kind of control, and a value in the notation that it writes. */
  controls?: Record<string, [kind: string, value: string | number]>;
  /** A text property of a list's row that nothing sets or binds. */
  spareRowProperty?: string;
  /** The adapter cannot tell which elements are the rows of a list. */
  unknownRows?: boolean;
  /** The framework does not tell a default from a value that was set. */
  unknownStates?: boolean;
  /** An element that is switched off keeps its DOM node. */
  hiddenHasNode?: boolean;

  events?: {
    /** Attaches `function typed() { return 'typed'; }` to this event of the input. Absent where the page runs none. */
    typed?: string;
    /** The script also adds a button named pay to the shelf. These are the names and texts of its click's handlers. */
    click: string;
    /** Events with no handler are listed too. */
    declared?: boolean;
    handlers: [name: string, text: RegExp][];
    script: string;
  };
  timeline?: {
    /** How the order's product is named, where a view-model tells of its changes. */
    member?: { subject: string; name: string };
    /** How boundLabel is named. */
    label: string;
    /** Kinds and names that typing and Enter bring besides. */
    afterEnter: string[];
    /** An expression for the texts of the functions that a recording wraps. */
    instruments: string;
  };

  /** From here on, only for an adapter that has bindings. The binding of boundLabel as the inspector shows it, and one to the city. */
  productBinding?: string;
  cityBinding?: string;
  /** Elements whose text the app binds in different ways, and what they show before and after `changeOrder`. */
  bindings?: { element: string; text: string | RegExp; shows: string; thenShows: string }[];
  badBindings?: { fault: string; text: string; reason: RegExp }[];
  /** An element whose binding shows with a made-up name for what code gave it. */
  madeUpName?: string;
  /** How a binding in the form reaches the first item's name. */
  firstItemPath?: string;
  labelPosition?: Position;
}

/** Does to the app what its own code would. */
export interface App {
  /** Throws the app away and builds it anew. Resolves when it is on the page. */
  reset(): Promise<void>;
  /** Adds a label at the end. */
  add(parent: string, name: string, text: string): void;
  /** For good: the app keeps no reference. */
  remove(name: string): void;
  move(name: string, parent: string, index: number): void;
  setText(name: string, text: string): void;
  setVisible(name: string, visible: boolean): void;
  /** Sets members of the order so that the framework notices. */
  changeOrder(members: object): void;
  order(): object;
  element(name: string): object;
  node(name: string): Element | null;
  /** How many of the observers, listeners and wrappers that an adapter could add are in place. */
  hooks(): number;
}

declare global {
  var app: App;
}
