import { clip } from '../../protocol/clip.ts';
import { messageOf } from '../../protocol/errors.ts';
import { PREVIEW_LENGTH } from '../../protocol/limits.ts';
import type { Preview, ValueKind } from '../../protocol/values.ts';
import { conceal } from './conceal.ts';
import { nameOf, unwrap } from './lenses.ts';
import { classNameOf, isIndexed, ownData, sizeOf } from './reflect.ts';

const MEMBERS_IN_PREVIEW = 4;
const NESTED_LENGTH = 40;

/** Never throws, runs no getter, and looks one level deep. */
export function preview(value: unknown): Preview {
  return previewRead(() => value);
}

export function previewRead(read: () => unknown): Preview {
  try {
    const value = unwrap(read());
    const kind = kindOf(value);
    const text = conceal(kind === 'object' ? objectText(value as object) : textOf(value, kind));
    if (kind === 'string') {
      return { kind, text: text.slice(0, PREVIEW_LENGTH), expandable: text.length > PREVIEW_LENGTH };
    }
    const expandable = kind === 'object' || (sizeOf(value) ?? 0) > 0;
    return { kind, text: clip(text, PREVIEW_LENGTH), expandable };
  } catch (error) {
    return { kind: 'thrown', text: clip(messageOf(error), PREVIEW_LENGTH), expandable: false };
  }
}

/** A few characters, for a value that is shown within another or as a key. */
export function glimpse(given: unknown): string {
  try {
    const value = unwrap(given);
    const kind = kindOf(value);
    const text = clip(conceal(textOf(value, kind)), NESTED_LENGTH);
    return kind === 'string' ? JSON.stringify(text) : kind === 'bigint' ? `${text}n` : text;
  } catch {
    return '(unreadable)';
  }
}

export function kindOf(value: unknown): ValueKind {
  const type = typeof value;
  if (type !== 'object') return type;
  if (value === null) return 'null';
  if (isIndexed(value)) return 'array';
  if (value instanceof Date) return 'date';
  if (value instanceof Map) return 'map';
  if (value instanceof Set) return 'set';
  if (typeof Node === 'function' && value instanceof Node) return 'node';
  return 'object';
}

function textOf(value: unknown, kind: ValueKind): string {
  switch (kind) {
    case 'number':
      return Object.is(value, -0) ? '-0' : String(value);
    case 'function':
      return `ƒ ${ownData(value as object, 'name', 'string') ?? ''}()`;
    case 'date':
      return Number.isNaN(Date.prototype.getTime.call(value)) ? 'Invalid Date' : Date.prototype.toISOString.call(value);
    case 'array':
    case 'map':
    case 'set':
      return `${classNameOf(value as object)}(${sizeOf(value)})`;
    case 'node':
      return nodeText(value as Node);
    case 'object':
      return nameOf(value as object)?.text ?? classNameOf(value as object).replace(/^Object$/, '{…}');
    default:
      return String(value);
  }
}

function nodeText(node: Node): string {
  if (!(node instanceof Element)) return node.nodeName;
  const classes = [...node.classList].slice(0, 3).map((name) => `.${name}`);
  return `<${node.localName}${node.id ? `#${node.id}` : ''}${classes.join('')}>`;
}

function objectText(object: object): string {
  if (object instanceof RegExp) return RegExp.prototype.toString.call(object);
  const text = nameOf(object)?.text;
  if (text !== undefined) return text;
  const name = classNameOf(object);
  if (object instanceof Error) return `${name}: ${ownData(object, 'message', 'string') ?? ''}`;
  const keys = Object.keys(object);
  const members = keys.slice(0, MEMBERS_IN_PREVIEW).map((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    return `${clip(key, NESTED_LENGTH)}: ${descriptor?.get ? '(…)' : glimpse(descriptor?.value)}`;
  });
  if (keys.length > MEMBERS_IN_PREVIEW) members.push('…');
  return `${name === 'Object' ? '' : `${name} `}{${members.join(', ')}}`;
}
