import type { Adapter } from '../adapters/adapter.ts';
import type { ChildSlot } from '../adapters/structure-capability.ts';
import type { Inspected } from '../element-ids.ts';
import { capability } from '../reactions/reaction.ts';
import type { Session } from '../session.ts';
import { checkAccepts, type Place, placeFor, placeIn, placeOf, planMove, slotsAt } from '../structure/places.ts';
import { labelOf } from '../tree/label.ts';
import type { Edit, Edits } from './edit.ts';
import { inTurn } from './in-turn.ts';

export const structureEdits = {
  async InsertElementRequest(params, session) {
    const { markup } = params;
    const parent = session.find(params.parent);
    slotsAt(session, params);
    const subject = await add(parent, markup, undefined, (made) => placeFor(session, made, params));
    const detail = `into ${labelOf(parent)}`;
    return edit(session, subject, 'Insert', detail, { kind: 'insert', markup }, discarding(subject));
  },

  async DuplicateElementRequest({ element }, session) {
    const original = session.find(element);
    const { adapter } = original;
    const { slot } = placeOf(original);
    const parent = { adapter, element: slot.owner };
    const { markup } = capability(adapter, 'structure').write(original.element, 'duplicate');
    const subject = await add(parent, markup, original.element, (made) =>
      placeIn(slot, made, slot.children()[placeOf(original).index + 1]),
    );
    return edit(session, subject, 'Duplicate', `in ${labelOf(parent)}`, { kind: 'duplicate' }, discarding(subject));
  },

  DeleteElementRequest({ element }, session) {
    const subject = session.find(element);
    const { adapter } = subject;
    const place = placeOf(subject);
    const detail = `from ${labelOf({ adapter, element: place.slot.owner })}`;
    const putBack = returning(adapter, place);
    const reclaim = capability(adapter, 'structure').release(subject.element);
    const undo = inTurn(reclaim, putBack.bind(undefined, subject.element));
    orElse(() => place.slot.remove(subject.element), undo);
    return edit(session, subject, 'Delete', detail, { kind: 'remove' }, undo);
  },

  MoveElementRequest(params, session) {
    const subject = session.find(params.element);
    const { adapter, element } = subject;
    const { from, to } = planMove(session, params);
    const where = ({ slot, index }: Place) => `${labelOf({ adapter, element: slot.owner })}, place ${index + 1}`;
    const undo = weakly(element, returning(adapter, from));
    orElse(() => {
      from.slot.remove(element);
      to.slot.insert(element, to.index);
    }, undo);
    return edit(session, subject, 'Move', `${where(from)} → ${where(to)}`, { kind: 'move' }, undo);
  },

  async ReplaceElementRequest({ element: id, markup }, session) {
    const old = session.find(id);
    const { adapter, element } = old;
    const place = placeOf(old);
    const label = labelOf(old);
    const reclaim = capability(adapter, 'structure').release(element);
    const restore = inTurn(reclaim, returning(adapter, place).bind(undefined, element));
    try {
      const subject = await add({ adapter, element: place.slot.owner }, markup, element, (made) => {
        checkAccepts(place.slot, made);
        place.slot.remove(element);
        return place;
      });
      const undo = inTurn(discarding(subject), restore);
      const detail = `${label} → ${labelOf(subject)}`;
      return edit(session, subject, 'Edit as markup', detail, { kind: 'replace', markup }, undo);
    } catch (error) {
      restore();
      throw error;
    }
  },
} satisfies Partial<Edits>;

function edit(
  session: Session,
  subject: Inspected,
  title: string,
  detail: string,
  effect: Edit['effect'],
  undo: () => void,
): Edit<{ element: number }> {
  return { title, detail, subject, effect, result: { element: session.ids.remember(subject) }, undo };
}

async function add(
  parent: Inspected,
  markup: string,
  original: object | undefined,
  place: (made: Inspected) => Place,
): Promise<Inspected> {
  const { adapter } = parent;
  if (!markup.trim()) throw new Error('The markup is empty.');
  const made = { adapter, element: await capability(adapter, 'structure').load(markup, parent.element, original) };
  orElse(() => {
    const { slot, index } = place(made);
    slot.insert(made.element, index);
  }, discarding(made));
  return made;
}

/** A handler of the app's, or a binding's formatter, may throw halfway. */
function orElse(change: () => void, undo: () => void): void {
  try {
    change();
  } catch (error) {
    undo();
    throw error;
  }
}

// What undoes is made out here, so that it shares no scope with elements that it must not keep alive.

function weakly(element: object, use: (element: object) => void): () => void {
  const reference = new WeakRef(element);
  return () => {
    const alive = reference.deref();
    if (alive) use(alive);
  };
}

function discarding({ adapter, element }: Inspected): () => void {
  const structure = capability(adapter, 'structure');
  return weakly(element, (made) => {
    structure.release(made);
    structure.slotOf(made)?.remove(made);
    structure.destroy(made);
  });
}

/** What puts an element back in this place, from wherever it is. The app may have changed the slot meanwhile. */
function returning(adapter: Adapter, { slot: { owner, name }, index }: Place): (element: object) => void {
  const structure = capability(adapter, 'structure');
  const parent = new WeakRef(owner);
  return (element) => {
    const alive = parent.deref();
    const slot: ChildSlot<object> | undefined = alive && structure.slotNamed(alive, name);
    if (!slot) throw new Error('The parent that it had is gone.');
    if (slot.children()[index] === element) return;
    if (slot.bound || (slot.single && slot.children().length > 0)) throw new Error('The app has filled its place.');
    structure.slotOf(element)?.remove(element);
    slot.insert(element, Math.min(index, slot.children().length));
  };
}
