import { isBindableProperty, NO_ENTRY, writeMember } from '../binding/members.ts';
import type { PathStep } from '../binding/path.ts';
import { BindableObject } from '../core/bindable-object.ts';
import type { BindableProperty } from '../core/bindable-property.ts';
import { notify } from '../data/notifications.ts';
import type { ObservableCollection } from '../data/observable-collection.ts';
import { ObservableObject } from '../data/observable-object.ts';
import { isSignal } from '../data/signal.ts';
import { probe } from './probe.ts';
import { restoreSlot, type SlotState, saveSlot } from './slot-state.ts';

interface SlotEntry {
  target: WeakRef<BindableObject>;
  property: BindableProperty;
  state: SlotState;
}

/**
 * Runs an edit, and returns what undoes it together with all that it set off: a trigger that ended a binding, a value
 * that was clamped, a two-way binding that wrote to its source. When the edit throws, that is done at once.
 */
export function record(edit: () => void): () => void {
  const slots: SlotEntry[] = [];
  const members: (() => void)[] = [];
  const seen = new Map<BindableObject, Set<BindableProperty> | 'new'>();
  const outer = probe.journal;
  probe.journal = {
    created: (target) => seen.set(target, 'new'),
    slotChanging(target, property, writer) {
      const slot = target.slots.get(property);
      // A value that only follows its source will follow it back.
      const follows = writer === 'binding' && slot?.writer === 'binding' && slot.binding?.followsSource;
      const touched = seen.get(target) ?? new Set<BindableProperty>();
      if (follows || (property.readOnly && writer) || touched === 'new' || touched.has(property)) return;
      seen.set(target, touched.add(property));
      slots.push({ target: new WeakRef(target), property, state: saveSlot(target, property) });
    },
    memberChanging(holder, step, stored) {
      if (isBindableProperty(holder, step)) return;
      // A page that is its own binding context is an element, which the history must not keep alive.
      const kept = holder instanceof BindableObject ? new WeakRef(holder) : holder;
      members.push(puttingBack(kept, step, isSignal(stored) ? stored.peek() : stored));
    },
    collectionResetting: (collection) => members.push(refilling(collection, [...collection])),
  };

  const undo = undoing(slots, members);
  try {
    edit();
  } catch (error) {
    probe.journal = outer;
    undo();
    throw error;
  }
  probe.journal = outer;
  return undo;
}

// These are made out here, so that they share no scope with the elements that were seen.

function undoing(slots: readonly SlotEntry[], members: readonly (() => void)[]): () => void {
  return () => {
    // The cause comes first, so that most of its effects take themselves back.
    for (const { target, property, state } of slots) {
      try {
        restoreSlot(target.deref(), property, state);
      } catch (error) {
        // It may be out of range until another is restored, and then the second round sets it.
        if (!(error instanceof RangeError)) throw error;
      }
    }
    for (const undo of members.toReversed()) undo();
    for (const { target, property, state } of slots) restoreSlot(target.deref(), property, state);
  };
}

function puttingBack(kept: unknown, step: PathStep, value: unknown): () => void {
  return () => {
    const holder = kept instanceof WeakRef ? kept.deref() : kept;
    if (value === NO_ENTRY && holder instanceof Map) holder.delete(step.name);
    else if (writeMember(holder, step, value) && !(holder instanceof ObservableObject))
      notify(holder as object, step.notifiedAs);
  };
}

function refilling(collection: ObservableCollection<unknown>, items: unknown[]): () => void {
  return () => collection.reset(items);
}
