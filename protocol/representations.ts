import * as v from 'valibot';
import { MAX_VALUE_LENGTH, PAGE_SIZE, PREVIEW_LENGTH } from './limits.ts';
import { Count } from './tree.ts';
import { CssColor, ValueKind } from './values.ts';

export const MAX_COLUMNS = 20;
export const MAX_CARD_ENTRIES = 100;
const MAX_FORM_TEXT_LENGTH = 20_000;

const text = (what: string, most: number) =>
  v.pipe(v.string(), v.maxLength(most, `${what} can have ${most} characters at most`));
const list = <S extends v.GenericSchema>(item: S, what: string, most: number) =>
  v.pipe(v.array(item), v.maxLength(most, `There can be ${most} ${what} at most`));

const Label = text('A label', PREVIEW_LENGTH);
const Length = v.pipe(v.number(), v.finite());

/** A value in a table or on a card. */
export const Cell = v.object({ kind: ValueKind, text: Label, swatch: v.optional(CssColor) });
export type Cell = v.InferOutput<typeof Cell>;

/** A richer picture of a value. It is data, and the panel has a renderer for each `$type`. */
export const Form = v.variant('$type', [
  v.object({ $type: v.literal('color'), css: CssColor }),
  v.object({ $type: v.literal('image'), url: text("An image's address", MAX_VALUE_LENGTH) }),
  v.object({ $type: v.literal('text'), text: text('A text', MAX_FORM_TEXT_LENGTH) }),
  v.object({
    $type: v.literal('card'),
    title: v.optional(Label),
    entries: list(v.tuple([Label, Cell]), 'entries', MAX_CARD_ENTRIES),
  }),
  v.object({
    $type: v.literal('table'),
    columns: list(Label, 'columns', MAX_COLUMNS),
    /** The records have more members than there are columns. */
    cut: v.boolean(),
    offset: Count,
    total: Count,
    rows: list(list(v.nullable(Cell), 'columns', MAX_COLUMNS), 'rows', PAGE_SIZE),
  }),
  v.object({ $type: v.literal('thickness'), left: Length, top: Length, right: Length, bottom: Length }),
  v.object({ $type: v.literal('rectangle'), x: Length, y: Length, width: Length, height: Length }),
]);
export type Form = v.InferOutput<typeof Form>;
export type FormOf<T extends Form['$type']> = Extract<Form, { $type: T }>;
