import { clip } from '../../protocol/clip.ts';
import { ProtocolError } from '../../protocol/errors.ts';
import { PAGE_SIZE, PREVIEW_LENGTH, STRING_CHUNK_LENGTH } from '../../protocol/limits.ts';
import type { Extras, Member, MemberPage, Preview, Step } from '../../protocol/values.ts';
import { conceal } from './conceal.ts';
import type { GetterResults } from './getter-results.ts';
import { isReadOnly, readsGetter, unwrap } from './lenses.ts';
import { glimpse, preview, previewRead } from './preview.ts';
import { descriptorOf, entriesOf, isIndexed, isObject, keyOf, keysOf, sizeOf } from './reflect.ts';

/** The values on the way from a root to one of its members, both included. */
export type Trail = readonly unknown[];

const NOT_RUN: Preview = { kind: 'getter', text: '(…)', expandable: false };

export function follow(root: unknown, steps: readonly Step[], getters: GetterResults): Trail {
  const trail = [unwrap(root)];
  for (const step of steps) trail.push(unwrap(read(trail.at(-1), step, getters)));
  return trail;
}

/** One page of the members of the trail's last value. An offset past the end gives the last page. */
export function pageOf(
  trail: Trail,
  wanted: number,
  getters: GetterResults,
  editable: boolean,
  extrasOf?: (member: unknown) => Extras,
): MemberPage {
  const value = trail.at(-1);
  const keys = isObject(value) && sizeOf(value) === undefined ? keysOf(value) : undefined;
  const total =
    typeof value === 'string'
      ? Math.ceil(conceal(value).length / STRING_CHUNK_LENGTH)
      : (keys?.length ?? sizeOf(value) ?? 0);
  const { offset, indices } = windowOf(wanted, total);

  const show = (readValue: () => unknown): Extras & { value: Preview } => {
    let member: unknown;
    const shown = previewRead(() => {
      member = unwrap(readValue());
      return member;
    });
    if (isObject(member) && trail.includes(member)) {
      return { value: { kind: 'cycle', text: shown.text, expandable: false }, link: extrasOf?.(member).link };
    }
    return { value: shown, ...(shown.kind !== 'thrown' && extrasOf?.(member)) };
  };

  const keyed = (object: object, key: string | symbol): Member => {
    const step: Step = typeof key === 'string' ? key : ['symbol', Object.getOwnPropertySymbols(object).indexOf(key)];
    const member = { step, label: clip(String(key), PREVIEW_LENGTH), writable: false, onRequest: false };
    let descriptor: PropertyDescriptor | undefined;
    const shown = show(() => {
      descriptor = descriptorOf(object, key);
      member.writable = editable && Boolean(descriptor?.set ?? (descriptor?.writable && !isReadOnly(descriptor.value)));
      return descriptor?.get ? getters.get(object, key)?.() : descriptor?.value;
    });
    member.onRequest = descriptor?.get !== undefined && !readsGetter(object, key);
    return { ...member, ...(member.onRequest && !getters.get(object, key) ? { value: NOT_RUN } : shown) };
  };

  let members: Member[] = [];
  if (typeof value === 'string') {
    members = indices.map((index) => ({
      step: ['chunk', index],
      label: String(index * STRING_CHUNK_LENGTH),
      value: preview(chunkOf(value, index)),
      writable: false,
      onRequest: false,
    }));
  } else if (value instanceof Map || value instanceof Set) {
    members = entriesOf(value, offset, PAGE_SIZE).map(([key, item], index) => ({
      step: ['entry', offset + index],
      label: value instanceof Map ? glimpse(key) : String(offset + index),
      ...show(() => item),
      writable: editable && value instanceof Map,
      onRequest: false,
    }));
  } else if (isObject(value)) {
    members = indices.map((index) => keyed(value, keys?.[index] ?? String(index)));
  }
  return { offset, total, members };
}

export function windowOf(wanted: number, total: number): { offset: number; indices: number[] } {
  const offset = wanted < total ? wanted : Math.max(0, Math.ceil(total / PAGE_SIZE) - 1) * PAGE_SIZE;
  return { offset, indices: Array.from({ length: Math.min(PAGE_SIZE, total - offset) }, (_, index) => offset + index) };
}

function read(parent: unknown, step: Step, getters: GetterResults): unknown {
  if (typeof step !== 'string') {
    const [kind, index] = step;
    if (kind === 'chunk' && typeof parent === 'string') return chunkOf(parent, index);
    if (kind === 'entry' && (parent instanceof Map || parent instanceof Set)) {
      const [entry] = entriesOf(parent, index, 1);
      if (entry) return entry[1];
    }
  }
  const key = isObject(parent) ? keyOf(parent, step) : undefined;
  if (isObject(parent) && key !== undefined) {
    const descriptor = descriptorOf(parent, key);
    if (descriptor?.get) {
      const result = getters.get(parent, key);
      if (result) return result();
      throw new ProtocolError('refused', `${String(key)} is a getter that has not been run.`);
    }
    if (descriptor) return descriptor.value;
    const isHole = isIndexed(parent) && typeof key === 'string' && Number(key) < parent.length;
    if (isHole) return undefined;
  }
  throw new ProtocolError('not-found', `There is no member ${clip(String(step), 80)} any more.`);
}

function chunkOf(text: string, index: number): string {
  return conceal(text).slice(index * STRING_CHUNK_LENGTH, (index + 1) * STRING_CHUNK_LENGTH);
}
