import { MAX_EXTENSION_DEPTH } from './limits.ts';

/** `{Name value, Member=value}`. Columns count from 1, within the text that was parsed. */
export interface MarkupExtension {
  /** With its prefix, if any. */
  readonly name: string;
  readonly column: number;
  readonly arguments: readonly MarkupArgument[];
  /** From brace to brace, as written. */
  readonly source: string;
}

export interface MarkupArgument {
  /** Undefined for a value that stands alone. */
  readonly name: string | undefined;
  readonly column: number;
  readonly value: string | MarkupExtension;
  readonly valueColumn: number;
}

export class MarkupSyntaxError extends SyntaxError {
  constructor(
    message: string,
    readonly column: number,
  ) {
    super(message);
  }
}

/** `{}` at the start makes the rest plain text. */
export function isMarkupExtension(text: string): boolean {
  return /^\s*\{(?!\})/.test(text);
}

/** The attribute that means this very text. */
export function asPlainText(text: string): string {
  return /^\s*\{/.test(text) ? `{}${text}` : text;
}

/** Throws a `MarkupSyntaxError`. It looks nothing up. */
export function parseMarkupExtension(text: string): MarkupExtension {
  let index = 0;

  function fail(problem: string, offset = index): never {
    throw new MarkupSyntaxError(problem, offset + 1);
  }

  function take(pattern: RegExp): string {
    pattern.lastIndex = index;
    const taken = pattern.exec(text)?.[0] ?? '';
    index += taken.length;
    return taken;
  }

  function extension(depth: number): MarkupExtension {
    const start = index;
    if (!take(/\{\s*/y)) fail('A markup extension starts with "{".');
    if (depth > MAX_EXTENSION_DEPTH) fail(`Markup extensions are nested more than ${MAX_EXTENSION_DEPTH} deep.`, start);
    const column = index + 1;
    const name = take(/[^\s{}=,'"]+/y) || fail('The name of a markup extension is missing.');
    if (/[{='"]/.test(text.charAt(index))) fail(`A space must follow ${name}.`);
    const list: MarkupArgument[] = [];
    while (!take(/\s*\}/y)) {
      take(/\s*/y);
      if (index >= text.length) fail('The closing "}" is missing.');
      list.push(argument(depth));
      take(/\s*/y);
      if (!take(/,/y) && index < text.length && text[index] !== '}') fail('A "," or the closing "}" must come here.');
    }
    return { name, column, arguments: list, source: text.slice(start, index) };
  }

  function argument(depth: number): MarkupArgument {
    const column = index + 1;
    const name = take(/[^\s{}=,'"\\]+\s*=\s*/y).replace(/\s*=\s*$/, '') || undefined;
    const valueColumn = index + 1;
    if (name === undefined && /[,=]/.test(text.charAt(index))) fail('A name or a value is missing.');
    const isNested = text[index] === '{' && text[index + 1] !== '}';
    return { name, column, valueColumn, value: isNested ? extension(depth + 1) : plainValue() };
  }

  /** Ends with its closing quote, if it has one. As in Xamarin.Forms, even quoted space at its end is dropped. */
  function plainValue(): string {
    let value = '';
    let quoteAt = -1;
    let braces = 0;
    for (; index < text.length; index++) {
      const character = text.charAt(index);
      if (character === '\\') value += text.charAt(++index);
      else if (quoteAt >= 0 && character === text[quoteAt]) {
        index++;
        return value.trimEnd();
      } else if (quoteAt >= 0) value += character;
      else if (character === "'" || character === '"') quoteAt = index;
      else if (braces === 0 && ',=}'.includes(character)) break;
      else {
        if (character === '{' || character === '}') braces += character === '{' ? 1 : -1;
        value += character;
      }
    }
    if (quoteAt >= 0) fail('The closing quote is missing.', quoteAt);
    index = Math.min(index, text.length);
    return value.trimEnd();
  }

  take(/\s*/y);
  const result = extension(1);
  take(/\s*/y);
  if (index < text.length) fail('Nothing may follow the closing "}".');
  return result;
}
