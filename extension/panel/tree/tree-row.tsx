import { ElementFlag } from '../../../protocol/tree.ts';
import { lineageOf, type TreeNode } from '../../../protocol/tree-store.ts';
import type { Target } from '../model/target.ts';
import type { Row } from '../model/tree-rows.ts';
import { ProblemMark } from '../problems/problem-marks.tsx';
import { useInspector } from '../shell/inspector-context.ts';
import type { Side } from '../structure/places.ts';
import { StructureState } from '../structure/structure-state.ts';
import { Marked } from '../ui/marked.tsx';
import { Twisty } from '../ui/twisty.tsx';
import { ElementName } from './element-name.tsx';

export const ROW_HEIGHT = 20;
export const INDENT = 12;
/** Leaves room for the paths after it. A search shows all of the text, as the match may be anywhere. */
const TEXT_LENGTH = 32;

export function rowId(node: TreeNode): string {
  return `element-${node.id}`;
}

interface TreeRowProps {
  target: Target;
  row: Row;
  selected: boolean;
  /** Where the row that is being dragged would land. */
  drop: Side | undefined;
}

export function TreeRow({ target, row, selected, drop }: TreeRowProps) {
  const inspector = useInspector();
  const { node, depth, offPage } = row;
  const { tree, search } = target;
  const { rows } = tree.view.peek();
  const { paths, flags } = node.shape;
  // The slot of a parent that is filtered out would be taken for one of the row above.
  const slot = node.parent && rows.isFiltered(node.parent) ? '' : node.shape.slot;
  const open = node.rowsBelow > 0 ? rows.isOpen(node) : undefined;
  const frameworks = node.parent?.parent ? [] : (target.handshake.value?.frameworks ?? []);
  const framework = frameworks.length > 1 && frameworks.find(({ id }) => id === node.shape.framework);
  const term = search.term.value;
  const mark = (field?: 'name' | 'path') => (!term?.only || term.only === field ? term?.pattern : undefined);
  const state = flags & ElementFlag.invisible ? 'invisible' : flags & ElementFlag.notRendered ? 'not rendered' : '';
  const badges = [framework ? framework.name : '', state, flags & ElementFlag.templatePart ? 'template' : ''];

  const toggle = (event: MouseEvent) => {
    if (open === undefined) return;
    event.stopPropagation();
    tree.setOpen(node, !open, event.altKey);
    const current = tree.selected.peek();
    if (open && current && lineageOf(current).includes(node)) inspector.select(target, node.id);
  };

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the tree holds the focus and takes the keys
    <div
      role="treeitem"
      id={rowId(node)}
      class={`tree-row${offPage || flags & ElementFlag.internal ? ' faint' : ''}`}
      style={{ paddingLeft: `${depth * INDENT + 2}px` }}
      aria-level={depth + 1}
      aria-expanded={open}
      aria-selected={selected}
      data-drop={drop}
      data-element={node.id}
      onClick={() => inspector.select(target, node.id)}
      onDblClick={(event) => !(event.target as Element).matches('.twisty') && toggle(event)}
      onPointerEnter={() =>
        target.model(StructureState).capturing || target.tell('HighlightRequest', { element: node.id })
      }
    >
      <Twisty open={open} onToggle={toggle} />
      <span>
        <ProblemMark target={target} node={node} open={open} />
        <ElementName node={node} markType={mark()} markName={mark('name')} />
        {badges.map(
          (badge) =>
            badge && (
              <>
                {' '}
                <span class="badge">{badge}</span>
              </>
            ),
        )}
        {node.text && (
          <>
            {' "'}
            <Marked
              text={term || node.text.length <= TEXT_LENGTH ? node.text : `${node.text.slice(0, TEXT_LENGTH - 1)}…`}
              pattern={mark()}
            />
            {'"'}
          </>
        )}
        {paths.length > 0 && (
          <span class="element-paths">
            {paths.map((path) => (
              <>
                {' {'}
                <Marked text={path} pattern={mark('path')} />
                {'}'}
              </>
            ))}
          </span>
        )}
        {slot && <span class="element-slot"> in {slot}</span>}
      </span>
    </div>
  );
}
