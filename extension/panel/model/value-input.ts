import type { Editor } from '../../../protocol/element.ts';
import type { InputType, Preview, ValueKind } from '../../../protocol/values.ts';

const BY_EDITOR: Partial<Record<Editor['kind'], InputType>> = {
  text: 'string',
  enum: 'string',
  number: 'number',
  boolean: 'boolean',
  date: 'date',
  json: 'json',
};

const BY_VALUE: Partial<Record<ValueKind, InputType>> = {
  number: 'number',
  boolean: 'boolean',
  bigint: 'bigint',
  date: 'date',
  array: 'json',
  object: 'json',
  map: 'json',
  set: 'json',
  cycle: 'json',
};

/** The type that an edit has unless the user asks for another: the declared one, or else the value's own. */
export function inputTypeOf(editor: Editor, value: Preview): InputType {
  return BY_EDITOR[editor.kind] ?? BY_VALUE[value.kind] ?? 'string';
}

/** Undefined when the text is no finite number. */
export function stepNumber(text: string, by: number): string | undefined {
  const sum = Number(text) + by;
  if (!Number.isFinite(sum)) return undefined;
  // Rounds off the binary error of a sum such as 0.1 + 0.2.
  return String(Number.isInteger(sum) ? sum : Number(sum.toFixed(10)));
}

/** Throws what an editor shows as the reason. */
export function parseNumber(text: string): number {
  const typed = text.trim();
  if (typed === '' || !Number.isFinite(Number(typed))) throw new Error(`"${typed}" is not a number.`);
  return Number(typed);
}
