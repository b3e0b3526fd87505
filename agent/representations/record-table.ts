import { clip } from '../../protocol/clip.ts';
import { PREVIEW_LENGTH } from '../../protocol/limits.ts';
import { type Cell, type Form, MAX_COLUMNS } from '../../protocol/representations.ts';
import { readsGetter, unwrap } from '../values/lenses.ts';
import { windowOf } from '../values/members.ts';
import { kindOf } from '../values/preview.ts';
import { descriptorOf, keysOf } from '../values/reflect.ts';
import { cellOf } from './cells.ts';

const NOT_RUN: Cell = { kind: 'getter', text: '(…)' };
/** The column for the items that are no records. */
const WHOLE = Symbol('(value)');
type Column = string | typeof WHOLE;

/** Goes by the first item, so that it costs the same for any length. */
export function isRecordList(value: unknown): value is unknown[] {
  return Array.isArray(value) && kindOf(unwrap(Object.getOwnPropertyDescriptor(value, 0)?.value)) === 'object';
}

/** One page, with the columns that its own records have. */
export function recordTable(list: readonly unknown[], wanted: number): Form {
  const { offset, indices } = windowOf(wanted, list.length);
  const records = indices.map((index) => cellsOf(list, index));
  const all = [...new Set(records.flatMap((cells) => [...cells.keys()]))];
  const columns = all.slice(0, MAX_COLUMNS);
  return {
    $type: 'table',
    columns: columns.map((column) => (column === WHOLE ? '(value)' : clip(column, PREVIEW_LENGTH))),
    cut: all.length > columns.length,
    offset,
    total: list.length,
    rows: records.map((cells) => columns.map((column) => cells.get(column) ?? null)),
  };
}

function cellsOf(list: readonly unknown[], index: number): Map<Column, Cell> {
  const cells = new Map<Column, Cell>();
  try {
    const descriptor = Object.getOwnPropertyDescriptor(list, index);
    if (descriptor?.get) return cells.set(WHOLE, NOT_RUN);
    const item = unwrap(descriptor?.value);
    if (kindOf(item) !== 'object') return cells.set(WHOLE, cellOf(item));
    for (const key of keysOf(item as object)) {
      if (typeof key === 'string') cells.set(key, memberCell(item as object, key));
      // One more than fits, to know that there are more.
      if (cells.size > MAX_COLUMNS) break;
    }
  } catch {
    cells.set(WHOLE, { kind: 'thrown', text: '(unreadable)' });
  }
  return cells;
}

function memberCell(record: object, key: string): Cell {
  const descriptor = descriptorOf(record, key);
  if (!descriptor?.get) return cellOf(descriptor?.value);
  return readsGetter(record, key) ? cellOf(Reflect.get(record, key)) : NOT_RUN;
}
