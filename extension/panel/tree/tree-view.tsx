import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { TreeNode } from '../../../protocol/tree-store.ts';
import type { Target } from '../model/target.ts';
import { moveInTree } from '../model/tree-keys.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { commandsFor, runKey } from '../structure/commands.ts';
import { StructureLayer } from '../structure/structure-layer.tsx';
import { StructureState } from '../structure/structure-state.ts';
import { useRowDrag } from '../structure/use-row-drag.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { useSize } from '../ui/use-size.ts';
import { clearHighlight } from './highlight.ts';
import { INDENT, ROW_HEIGHT, rowId, TreeRow } from './tree-row.tsx';
import './tree.css';

const OVERSCAN = 8;
/** Firefox gives a box of 18 million pixels no height at all. */
const MAX_ROWS = 850_000;
/** How much of a selected row must be in sight, sideways. */
const VISIBLE_WIDTH = 140;

export function TreeView({ target }: { target: Target }) {
  const inspector = useInspector();
  const { tree } = target;
  const { rows } = tree.view.value;
  const selected = tree.selected.value;
  const scroller = useRef<HTMLDivElement>(null);
  const { height } = useSize(scroller);
  const [topRow, setTopRow] = useState(0);
  const pageSize = Math.max(1, Math.floor(height / ROW_HEIGHT));
  const first = Math.max(0, Math.min(topRow, rows.count - pageSize) - OVERSCAN);
  const shown = rows.slice(first, pageSize + 2 * OVERSCAN);

  const followScroll = () => setTopRow(Math.floor((scroller.current?.scrollTop ?? 0) / ROW_HEIGHT));
  const reveals = tree.reveals.value;
  const hasHeight = height > 0;
  // It scrolls when asked to, not whenever the tree changes
  useLayoutEffect(() => {
    const index = selected ? rows.indexOf(selected) : -1;
    if (!scroller.current || index < 0) return;
    scrollToRow(scroller.current, index, rows.slice(index, 1)[0]?.depth ?? 0);
    followScroll();
  }, [reveals, hasHeight]);

  useEffect(() => () => clearHighlight(target), [target]);

  const structure = target.model(StructureState);
  const { drop, onPointerDown } = useRowDrag(target);
  useEffect(() => {
    // Outside a text field, the event need not come to the element that has the focus.
    const onPaste = ({ clipboardData }: ClipboardEvent) => {
      const node = tree.selected.peek();
      if (!node || document.activeElement !== scroller.current || !target.canEdit('structure', node.id)) return;
      structure.dialog.value = { node, kind: 'insert', pasted: clipboardData?.getData('text/plain') ?? '' };
    };
    document.addEventListener('paste', onPaste);
    return () => document.removeEventListener('paste', onPaste);
  }, [target]);

  /** Under the row, unless the pointer says where. False when the element has no commands. */
  const openMenu = (node: TreeNode, at?: { x: number; y: number }) => {
    if (commandsFor(inspector, target, node).length === 0) return false;
    inspector.select(target, node.id);
    const box = document.getElementById(rowId(node))?.lastElementChild?.getBoundingClientRect();
    structure.menu.value = { node, x: at?.x ?? box?.left ?? 0, y: at?.y ?? box?.bottom ?? 0 };
    return true;
  };

  const onContextMenu = (event: MouseEvent) => {
    // From the menu key, the event is the tree's and its position is anywhere.
    const clicked = (event.target as Element).closest<HTMLElement>('.tree-row');
    const node = clicked ? tree.view.peek().store.get(Number(clicked.dataset.element)) : selected;
    if (node && openMenu(node, clicked ? event : undefined)) event.preventDefault();
  };

  const onKeyDown = (event: KeyboardEvent) => {
    // Not every system makes a context menu event of it.
    const isMenuKey = event.key === 'F10' && event.shiftKey;
    if (selected && (isMenuKey ? openMenu(selected) : runKey(event, () => commandsFor(inspector, target, selected)))) {
      event.preventDefault();
      event.stopPropagation();
      return;
    }
    if (event.ctrlKey || event.metaKey) return;
    const next = moveInTree(tree, event.key, { pageSize, wholeSubtree: event.altKey });
    if (next === undefined) return;
    event.preventDefault();
    inspector.select(target, next.id);
    target.tell('HighlightRequest', { element: next.id });
  };

  const empty = rows.count === 0 && tree.complete.value;
  const refused = drop?.refused ? ' refused' : '';
  return (
    <>
      <div
        ref={scroller}
        role="tree"
        class={`scroll element-tree${drop ? ' dragging' : ''}${refused}${empty ? ' empty' : ''}`}
        aria-label="Elements"
        aria-busy={!tree.complete.value}
        aria-activedescendant={selected && shown.some(({ node }) => node === selected) ? rowId(selected) : undefined}
        tabIndex={empty ? -1 : 0}
        onScroll={followScroll}
        onKeyDown={onKeyDown}
        onContextMenu={onContextMenu}
        onPointerDown={onPointerDown}
        onBlur={() => clearHighlight(target)}
        onPointerLeave={() => clearHighlight(target)}
      >
        <div
          class="tree-rows"
          style={{ height: `${Math.min(rows.count, MAX_ROWS) * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}
        >
          {shown.map((row) => (
            <TreeRow
              key={row.node.id}
              target={target}
              row={row}
              selected={row.node === selected}
              drop={row.node === drop?.node ? drop.side : undefined}
            />
          ))}
        </div>
      </div>
      {empty && (
        <EmptyState title="No elements yet">
          The framework is loaded. Its elements show here once they can be read.
        </EmptyState>
      )}
      {rows.count > MAX_ROWS && (
        <p class="omitted">Only the first {MAX_ROWS.toLocaleString('en')} rows are drawn. Close some, or search.</p>
      )}
      <div class={`drop-hint${refused}`}>{drop && <span role="status">{drop.text}</span>}</div>
      <StructureLayer target={target} onDone={() => scroller.current?.focus()} />
    </>
  );
}

function scrollToRow(scroller: HTMLElement, index: number, depth: number): void {
  const { scrollTop, scrollLeft, clientHeight, clientWidth } = scroller;
  const top = index * ROW_HEIGHT;
  const nearest = Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
  // A step scrolls as little as it can; a jump lands in the middle, with the row's surroundings in sight.
  scroller.scrollTop = Math.abs(nearest - scrollTop) <= ROW_HEIGHT ? nearest : top - (clientHeight - ROW_HEIGHT) / 2;
  const left = depth * INDENT;
  if (left < scrollLeft || left + VISIBLE_WIDTH > scrollLeft + clientWidth) {
    // The rows at the new position are not there yet, and their width is needed to scroll this far.
    scroller.style.setProperty('--selected-indent', `${left + clientWidth / 2}px`);
    scroller.scrollLeft = left - clientWidth / 2;
  }
}
