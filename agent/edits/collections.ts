import { clip } from '../../protocol/clip.ts';
import type { ItemChange } from '../../protocol/collections.ts';
import { messageOf } from '../../protocol/errors.ts';
import { parseInput } from '../../protocol/parse-input.ts';
import type { LiveList } from '../adapters/collection-capability.ts';
import { capability } from '../reactions/reaction.ts';
import { open } from '../values/address.ts';
import { preview } from '../values/preview.ts';
import { checkSafe, writeMember } from '../values/write.ts';
import type { Edits } from './edit.ts';
import { inTurn } from './in-turn.ts';
import { IN_VIEW_MODEL } from './members.ts';
import { briefly } from './properties.ts';

const TITLES = { insert: 'Add to', set: 'Edit', remove: 'Remove from', move: 'Reorder' };

export const collectionEdits = {
  EditItemsRequest({ element: id, property, change, length }, session) {
    const subject = session.find(id);
    const { adapter, element } = subject;
    const list = capability(adapter, 'collections').ownList?.(element, property);
    if (!list) throw new Error(`${property} has no items of its own to edit.`);
    checkPlace(change, list.items, length);
    const item = 'value' in change ? list.parse(change.value.text) : undefined;
    const detail = detailOf(change, list.items, item, (each) => clip(String(each), 60));
    const items = changed(list.items, change, item);
    return {
      title: `${TITLES[change.kind]} ${list.name}`,
      detail,
      subject,
      effect: { kind: 'property', property: list.name },
      result: {},
      undo: capability(adapter, 'undo').record(element, () => list.replace(items)),
    };
  },

  EditListRequest({ address, change, length }, session) {
    const subject = session.find(address.element);
    const { adapter, element } = subject;
    const { steps } = address;
    const { trail, scope } = open(session, address);
    const array = trail.at(-1);
    if (!scope) throw new Error("A part of a property's value cannot be edited. Edit the list in the view-model.");
    if (!scope.write) throw new Error(`${scope.label} is read-only.`);
    if (!Array.isArray(array)) throw new Error('Only an array or a collection can gain, lose or reorder items.');
    if (!steps.every((step) => typeof step === 'string')) throw new Error('No path leads to this list.');
    checkSafe(steps);
    checkPlace(change, array, length);
    const item = 'value' in change ? parseInput(change.value) : undefined;
    const detail = detailOf(change, array, item, (each) => briefly(preview(each)));

    const list = capability(adapter, 'collections').liveList(element, scope, steps, array);
    if (!list && steps.length === 0) throw new Error('The binding context is a plain array, which tells nobody.');
    const takeBack = list && reversal(list, change, item);
    const undoEffects = capability(adapter, 'undo').record(element, () => {
      if (list) applyWhole(list, change, item);
      else writeMember(scope, steps, trail.at(-2), changed(array, change, item));
    });
    session.getters.forget(trail.at(-2), steps.at(-1) ?? '');
    return {
      title: `${TITLES[change.kind]} ${steps.length > 0 ? `${steps.join('.')} in the view-model` : scope.label}`,
      detail,
      subject,
      effect: IN_VIEW_MODEL,
      result: {},
      undo: inTurn(takeBack, undoEffects),
    };
  },
} satisfies Partial<Edits>;

function checkPlace(change: ItemChange, { length }: readonly unknown[], expected: number): void {
  if (length !== expected) throw new Error(`The list has changed: its length is ${length}, not ${expected}.`);
  const index = change.kind === 'move' ? Math.max(change.index, change.to) : change.index;
  if (index >= length + (change.kind === 'insert' ? 1 : 0)) throw new Error(`The list has no place ${index}.`);
}

function detailOf(change: ItemChange, items: readonly unknown[], item: unknown, text: (item: unknown) => string) {
  const { kind, index } = change;
  if (kind === 'move') return `${text(items[index])} from ${index} to ${change.to}`;
  return `${kind === 'set' ? `${text(items[index])} → ` : ''}${text(kind === 'remove' ? items[index] : item)} at ${index}`;
}

function changed(items: readonly unknown[], change: ItemChange, item: unknown): unknown[] {
  const { kind, index } = change;
  if (kind === 'move') return items.toSpliced(index, 1).toSpliced(change.to, 0, items[index]);
  return kind === 'remove' ? items.toSpliced(index, 1) : items.toSpliced(index, kind === 'set' ? 1 : 0, item);
}

/** A listener or a formatter may throw once the list has changed. */
function applyWhole(list: LiveList, change: ItemChange, item: unknown): void {
  const { kind, index } = change;
  const before = list.items().slice();
  const takeBack = reversal(list, change, item);
  try {
    if (kind === 'move') list.move(index, change.to);
    else list.splice(index, kind === 'insert' ? 0 : 1, kind === 'remove' ? [] : [item]);
  } catch (error) {
    const now = list.items();
    if (now.length !== before.length || now.some((each, at) => !Object.is(each, before[at]))) takeBack();
    throw new Error(`The app could not take the change: ${messageOf(error)}`);
  }
}

/** Takes back this one item's change, and leaves what the app has done to the list since. */
function reversal(list: LiveList, change: ItemChange, item: unknown): () => void {
  const { kind, index } = change;
  const old = list.items()[index];
  const [sought, expected] = kind === 'move' ? [old, change.to] : [item, index];
  return () => {
    const items = list.items();
    if (kind === 'remove') return list.splice(Math.min(index, items.length), 0, [old]);
    const at = Object.is(items[expected], sought) && expected < items.length ? expected : items.indexOf(sought);
    if (at < 0) return;
    if (kind === 'move') list.move(at, Math.min(index, items.length - 1));
    else list.splice(at, 1, kind === 'set' ? [old] : []);
  };
}
