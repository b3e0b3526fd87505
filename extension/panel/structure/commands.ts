import { ElementFlag } from '../../../protocol/tree.ts';
import type { TreeNode } from '../../../protocol/tree-store.ts';
import type { Inspector } from '../model/inspector.ts';
import { setProperty } from '../model/set-property.ts';
import type { Target } from '../model/target.ts';
import { copyText } from '../ui/clipboard.ts';
import { appParentOf, type Destination, type Direction, labelOf, neighbourOf, stepFrom } from './places.ts';
import { canSaveScreenshot, saveScreenshot } from './screenshot.ts';
import { StructureState } from './structure-state.ts';

export interface Command {
  label: string;
  /** A `KeyboardEvent.key`. With `modified`, it goes with Ctrl or Cmd. */
  key?: string;
  modified?: boolean;
  disabled?: boolean;
  run(): void;
}

/** A patch comes within a frame, unless the tab is in the background. */
const PATCH_WAIT_MS = 300;

/** In the groups that the menu shows. */
export function commandsFor(inspector: Inspector, target: Target, node: TreeNode): Command[][] {
  const state = target.model(StructureState);
  const { notices } = inspector;
  const open = (kind: 'insert' | 'markup') => () => {
    state.dialog.value = { node, kind };
  };
  /** For the row that is selected when its turn comes: keys can be pressed faster than the page answers. */
  const inTurn = (act: (current: TreeNode) => Promise<unknown>) => () => {
    state.queue = state.queue.then(() => {
      const current = target.tree.selected.peek();
      return current && notices.report(act(current));
    });
  };

  const duplicate = inTurn(async ({ id }) =>
    selectEdited(inspector, target, (await target.request('DuplicateElementRequest', { element: id })).element),
  );
  const remove = inTurn(async (current) => {
    const next = neighbourOf(current, 1) ?? neighbourOf(current, -1) ?? appParentOf(current);
    await target.request('DeleteElementRequest', { element: current.id });
    if (next) await selectEdited(inspector, target, next.id);
  });
  const toggle = inTurn(async ({ id }) => {
    const { property, visible } = await target.request('GetVisibilityRequest', { element: id });
    const value = { type: 'boolean', text: String(!visible) } as const;
    await setProperty(notices, target, { element: id, property, value });
  });
  const copy = inTurn(async (current) => {
    const { markup, notes } = await target.request('GetElementMarkupRequest', { element: current.id, purpose: 'copy' });
    await copyText(markup);
    notices.info([`Copied ${labelOf(current)} as markup.`, ...notes.slice(0, 2)].join(' '));
  });
  const step = (label: string, key: string, direction: Direction): Command => ({
    label,
    key,
    modified: true,
    disabled: !stepFrom(node, direction),
    run: inTurn(async (current) => {
      const destination = stepFrom(current, direction);
      if (destination) await move(inspector, target, current, destination);
    }),
  });
  const screenshot = (label: string, subject?: TreeNode): Command => ({
    label,
    run: () => void notices.report(saveScreenshot(inspector, target, subject)),
  });

  const edits = target.canEdit('structure', node.id);
  const hasMarkup = target.can('structure', node.id) && target.can('markup', node.id);
  const only = (allowed: boolean, ...commands: Command[]) => (allowed ? commands : []);
  const groups = [
    [
      ...only(edits, { label: 'Insert…', key: 'i', run: open('insert') }),
      ...only(edits && hasMarkup, { label: 'Edit as markup…', key: 'F2', run: open('markup') }),
      ...only(hasMarkup, { label: 'Copy as markup', key: 'c', modified: true, run: copy }),
    ],
    only(
      edits,
      // A duplicate is made from the original's markup.
      ...only(hasMarkup, { label: 'Duplicate', key: 'd', modified: true, run: duplicate }),
      { label: node.shape.flags & ElementFlag.invisible ? 'Show' : 'Hide', key: 'h', run: toggle },
      { label: 'Delete', key: 'Delete', run: remove },
    ),
    only(
      edits,
      step('Move up', 'ArrowUp', 'up'),
      step('Move down', 'ArrowDown', 'down'),
      step('Move out of parent', 'ArrowLeft', 'out'),
      step('Move into previous', 'ArrowRight', 'in'),
    ),
    only(
      canSaveScreenshot(inspector, target),
      screenshot('Save screenshot of element', node),
      screenshot('Save screenshot of page'),
    ),
  ];
  return groups.filter((group) => group.length > 0);
}

export async function move(inspector: Inspector, target: Target, node: TreeNode, to: Destination): Promise<void> {
  await target.request('MoveElementRequest', { element: node.id, ...to });
  await selectEdited(inspector, target, node.id);
}

/** The reply to an edit comes before its patch, in which a moved row is removed and then added. */
export async function selectEdited(inspector: Inspector, target: Target, element: number): Promise<void> {
  await new Promise<void>((resolve) => {
    const done = () => {
      clearTimeout(timeout);
      stop?.();
      resolve();
    };
    const timeout = setTimeout(done, PATCH_WAIT_MS);
    const stop = target.client.peek()?.on('TreePatchEvent', ({ complete }) => complete && done());
  });
  inspector.select(target, element);
}

/** Whether the key was a command's. */
export function runKey(event: KeyboardEvent, commands: () => Command[][]): boolean {
  if (event.altKey || event.shiftKey) return false;
  const modified = event.ctrlKey || event.metaKey;
  // Keys that only move the selection are frequent, and listing the commands walks the siblings.
  if (!modified && /^(Arrow|Page|Home|End)/.test(event.key)) return false;
  const key = ({ Backspace: 'delete', Insert: 'i' } as Record<string, string>)[event.key] ?? event.key.toLowerCase();
  const command = commands()
    .flat()
    .find((each) => each.key?.toLowerCase() === key && (each.modified ?? false) === modified);
  command?.run();
  return command !== undefined;
}
