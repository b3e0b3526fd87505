import * as v from 'valibot';
import { Control } from './editors.ts';
import { knownWords } from './known-words.ts';
import { MAX_BINDING_LENGTH } from './limits.ts';
import { Count, ElementId } from './tree.ts';
import { Preview } from './values.ts';

export const Capability = v.picklist([
  'properties',
  'bindings',
  'viewModel',
  'source',
  'renderer',
  'explain',
  'problems',
  'commands',
  'events',
  'timeline',
  'undo',
  'collections',
  'layout',
  'structure',
  'markup',
]);
export type Capability = v.InferOutput<typeof Capability>;

export const Framework = v.object({
  id: v.string(),
  name: v.string(),
  version: v.string(),
  capabilities: knownWords(Capability),
  /** Whether a property can be reset to its default. */
  resets: v.boolean(),
  /** A binding in the framework's syntax, shown in an empty binding editor. */
  bindingExample: v.optional(v.string()),
  /** What cannot be inspected on this framework. */
  note: v.optional(v.string()),
});
export type Framework = v.InferOutput<typeof Framework>;

/** A place in the app's markup. Lines and columns start at 1. */
export const Position = v.object({ file: v.string(), line: Count, column: Count });
export type Position = v.InferOutput<typeof Position>;

export const Editor = v.variant('kind', [
  v.object({ kind: v.picklist(['text', 'boolean', 'date', 'json', 'none']) }),
  v.object({ kind: v.literal('number'), integer: v.boolean() }),
  v.object({ kind: v.literal('enum'), options: v.array(v.string()) }),
  /** The property takes any type, so the editor asks for one. */
  v.object({ kind: v.literal('any') }),
]);
export type Editor = v.InferOutput<typeof Editor>;

export const BindingText = v.pipe(
  v.string(),
  v.maxLength(MAX_BINDING_LENGTH, `A binding can have ${MAX_BINDING_LENGTH} characters at most`),
);

/** `control` is the element's own doing: the user's input, or a result such as being focused. */
export const SourceKind = v.picklist([
  'default',
  'inherited',
  'style',
  'resource',
  'trigger',
  'template',
  'binding',
  'control',
  'local',
]);
export type SourceKind = v.InferOutput<typeof SourceKind>;

export const Binding = v.object({
  /** In the framework's own syntax. Setting this text again gives the same binding. */
  text: v.string(),
  /** The effective mode, in the framework's words. */
  mode: v.string(),
  /** A sentence on what setting the property by hand does to this binding. */
  whenSet: v.string(),
});
export type Binding = v.InferOutput<typeof Binding>;

/** `unknown` where the framework does not tell the others apart. */
export const PropertyState = v.picklist(['bound', 'set', 'default', 'unknown']);
export type PropertyState = v.InferOutput<typeof PropertyState>;

export const Property = v.object({
  name: v.string(),
  type: v.string(),
  declaredBy: v.string(),
  editor: Editor,
  control: v.fallback(v.optional(Control), undefined),
  value: Preview,
  default: v.optional(Preview),
  state: PropertyState,
  /** Where the value comes from. Absent when the state is unknown. */
  source: v.fallback(v.optional(SourceKind), undefined),
  bindable: v.boolean(),
  binding: v.optional(Binding),
  /** Declared by another type, and named with it: `Grid.Row`. */
  attached: v.optional(v.boolean()),
  /** Where markup sets or binds it. */
  position: v.optional(Position),
});
export type Property = v.InferOutput<typeof Property>;

/** Something that the element's bindings can read from. */
export const Scope = v.object({
  key: v.string(),
  /** Relative paths start at a context; a model is in scope as a whole. */
  kind: v.picklist(['context', 'model']),
  label: v.string(),
  type: v.string(),
  /** Where the value lies within its model, in the framework's syntax. */
  path: v.string(),
  /** The element on which it was set: the element itself, or the one that it is inherited from. */
  owner: v.optional(v.object({ element: ElementId, label: v.string() })),
  value: Preview,
});
export type Scope = v.InferOutput<typeof Scope>;

/** A behavior or a trigger. */
export const Attachment = v.object({
  type: v.string(),
  detail: v.string(),
  /** For a trigger that has a condition. */
  active: v.optional(v.boolean()),
  /** The style that brought it. */
  style: v.optional(v.string()),
  position: v.optional(Position),
});
export type Attachment = v.InferOutput<typeof Attachment>;

export const RendererDetails = v.object({
  /** Absent for an element that is not drawn by itself, or is not mounted. */
  renderer: v.optional(
    v.object({
      type: v.string(),
      /** The app's own, and not one of the framework's. */
      custom: v.boolean(),
      bases: v.array(v.string()),
      control: Preview,
      renderCount: Count,
    }),
  ),
  behaviors: v.array(Attachment),
  triggers: v.array(Attachment),
});
export type RendererDetails = v.InferOutput<typeof RendererDetails>;
