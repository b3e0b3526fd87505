import * as v from 'valibot';
import { MAX_PATH_DEPTH, MAX_VALUE_LENGTH } from './limits.ts';
import { Count, ElementId } from './tree.ts';

export const ValueKind = v.picklist([
  'string',
  'number',
  'boolean',
  'bigint',
  'null',
  'undefined',
  'symbol',
  'function',
  'date',
  'array',
  'map',
  'set',
  'node',
  'object',
  /** An object that contains itself on the way here. */
  'cycle',
  /** A getter that nobody has asked to run. */
  'getter',
  /** Reading the value threw; the text is the error. */
  'thrown',
]);
export type ValueKind = v.InferOutput<typeof ValueKind>;

/** A bounded picture of a value. A string's text is unquoted. */
export const Preview = v.object({
  kind: ValueKind,
  text: v.string(),
  /** The value has members. For a string it means that `text` is only its start. */
  expandable: v.boolean(),
});
export type Preview = v.InferOutput<typeof Preview>;

/** A member's name, or the position of a member that has none. */
export const Step = v.union([v.string(), v.strictTuple([v.picklist(['entry', 'symbol', 'chunk']), Count])]);
export type Step = v.InferOutput<typeof Step>;

/** Values are addressed by the way to them, so the agent holds none of them for the panel. */
export const ValueAddress = v.object({
  element: ElementId,
  /** A `result` is one that the console has kept. It belongs to no element, so its `element` is 0. */
  root: v.picklist(['property', 'scope', 'result']),
  /** The property's name, the scope's key or the result's key. */
  name: v.string(),
  steps: v.pipe(v.array(Step), v.maxLength(MAX_PATH_DEPTH, `A value can be opened ${MAX_PATH_DEPTH} levels deep`)),
});
export type ValueAddress = v.InferOutput<typeof ValueAddress>;

const MAX_TITLE_LENGTH = 60;
/** Representations that one value can have. */
export const MAX_OFFERS = 5;

export const Title = v.pipe(v.string(), v.nonEmpty(), v.maxLength(MAX_TITLE_LENGTH));

/** It ends up in a style of the panel, so it can name neither an address nor a variable. */
export const CssColor = v.pipe(
  v.string(),
  v.maxLength(100),
  v.regex(
    /^(#[\da-f]{3,8}|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([\w .,%/+-]+\))$/i,
    'This is not a CSS colour',
  ),
);

/** A representation that a value has. The panel fetches it by its title. */
export const Offer = v.object({
  title: Title,
  /** The app's own provider offers it, so it is shown in preference to the members. */
  own: v.boolean(),
  swatch: v.optional(CssColor),
});
export type Offer = v.InferOutput<typeof Offer>;

/** What a value's row offers beside its preview. */
export const Extras = v.object({
  /** The element that the value is (`itself`), or that rendered the DOM node which it is. */
  link: v.optional(v.object({ element: ElementId, label: v.string(), itself: v.boolean() })),
  offers: v.optional(v.pipe(v.array(Offer), v.maxLength(MAX_OFFERS))),
});
export type Extras = v.InferOutput<typeof Extras>;

export const Member = v.object({
  ...Extras.entries,
  step: Step,
  label: v.string(),
  value: Preview,
  writable: v.boolean(),
  /** The value is, or came from, a getter that runs only on request. */
  onRequest: v.boolean(),
});
export type Member = v.InferOutput<typeof Member>;

export const MemberPage = v.object({ offset: Count, total: Count, members: v.array(Member) });
export type MemberPage = v.InferOutput<typeof MemberPage>;

export const INPUT_TYPES = ['string', 'number', 'boolean', 'bigint', 'date', 'json', 'null', 'undefined'] as const;
export type InputType = (typeof INPUT_TYPES)[number];

/** What someone typed, and the type that it is to have: `5` and `"5"` differ in `type` alone. */
export const ValueInput = v.object({
  type: v.picklist(INPUT_TYPES),
  text: v.pipe(v.string(), v.maxLength(MAX_VALUE_LENGTH, `A value can have ${MAX_VALUE_LENGTH} characters at most`)),
});
export type ValueInput = v.InferOutput<typeof ValueInput>;
