import { Redo2, Undo2 } from 'lucide-preact';
import { Changes } from '../model/changes.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';
import './changes.css';

/** Fields whose text has an undo of its own. A value's editor keeps the key only while it has a draft. */
const OWN_UNDO = 'input:is([type=search], [type=text], :not([type])), textarea:not(.sizer *), [contenteditable]';

export function UndoButtons({ target }: { target: Target }) {
  const { notices } = useInspector();
  const changes = target.model(Changes);
  const step = (by: number) => notices.report(changes.step(by));

  useShortcut(
    ({ key, ctrlKey, metaKey, altKey, target: focused }) =>
      key.toLowerCase() === 'z' &&
      (ctrlKey || metaKey) &&
      !altKey &&
      !(focused as Element).matches(`${OWN_UNDO}, [data-draft] *`),
    ({ shiftKey }) => step(shiftKey ? 1 : -1),
  );

  return (
    <>
      <IconButton icon={Undo2} label="Undo" disabled={!changes.canUndo.value} onClick={() => step(-1)} />
      <IconButton icon={Redo2} label="Redo" disabled={!changes.canRedo.value} onClick={() => step(1)} />
    </>
  );
}

export function ChangeCount({ target }: { target: Target }) {
  const count = target.model(Changes).history.value?.applied;
  return count ? (
    <>
      {' '}
      <span class="change-count">{count}</span>
    </>
  ) : null;
}

export function countOf(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'change' : 'changes'}`;
}

/** Applies the changes that wait, and says how it went. */
export function useApplyWaiting(target: Target): () => Promise<void> {
  const inspector = useInspector();
  const saved = inspector.savedChangesOf(target);
  return async () => {
    const total = saved.waiting.peek().length;
    const left = await inspector.progress.during(saved.applyWaiting());
    if (left === 0) return inspector.notices.info(`Applied ${countOf(total)}.`);
    inspector.view.value = 'changes';
    inspector.notices.error(
      `${left < total ? `${left} of ` : ''}${countOf(total)} could not be applied. The Changes tab says why.`,
    );
  };
}

/** Shown in every view, until it is answered. */
export function SavedChangesOffer({ target }: { target: Target }) {
  const saved = useInspector().savedChangesOf(target);
  const apply = useApplyWaiting(target);
  const count = saved.waiting.value.length;
  const trouble = saved.trouble.value;
  return (
    <>
      {trouble && (
        <p class="notice error">
          <span>{trouble.text}</span>
        </p>
      )}
      {count > 0 && !target.viewOnly.value && !saved.answered.value && (
        <p class="notice">
          <span>This page has {countOf(count)} from earlier.</span>
          <span class="notice-actions">
            <button type="button" class="text-button" onClick={apply}>
              Apply again
            </button>
            <button
              type="button"
              class="text-button"
              onClick={() => {
                saved.answered.value = true;
              }}
            >
              Not now
            </button>
          </span>
        </p>
      )}
    </>
  );
}
