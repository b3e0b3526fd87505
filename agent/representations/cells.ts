import { clip } from '../../protocol/clip.ts';
import type { Cell } from '../../protocol/representations.ts';
import { unwrap } from '../values/lenses.ts';
import { glimpse, kindOf, preview } from '../values/preview.ts';
import { isObject } from '../values/reflect.ts';
import { colorOf } from './colors.ts';

const CELL_LENGTH = 120;

/** Never throws, and does not look into an object: a page of a table has up to 2,000 cells. */
export function cellOf(given: unknown): Cell {
  try {
    const value = unwrap(given);
    const text = isObject(value) ? glimpse(value) : preview(value).text;
    return { kind: kindOf(value), text: clip(text, CELL_LENGTH), swatch: colorOf(value) };
  } catch {
    return { kind: 'thrown', text: '(unreadable)' };
  }
}
