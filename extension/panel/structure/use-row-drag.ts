import { useEffect, useRef, useState } from 'preact/hooks';
import type { TreeNode } from '../../../protocol/tree-store.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { ROW_HEIGHT } from '../tree/tree-row.tsx';
import { move } from './commands.ts';
import { appParentOf, destinationAt, labelOf, neighbourOf, type Side } from './places.ts';

export interface Drop {
  node: TreeNode;
  side: Side;
  /** What would happen, or why it would not. */
  text: string;
  refused: boolean;
}

/** How far the pointer must go before a press is a drag. */
const THRESHOLD = 5;
const SCROLL_STEP = 6;

/** By pointer events: the browser's own dragging ends when its row scrolls out of the window of rows. */
export function useRowDrag(target: Target) {
  const inspector = useInspector();
  const [drop, setDrop] = useState<Drop>();
  const running = useRef<AbortController | undefined>(undefined);
  useEffect(() => () => running.current?.abort(), [target]);

  const onPointerDown = (down: PointerEvent) => {
    const scroller = down.currentTarget as HTMLElement;
    const onRow = (down.target as Element).closest('.tree-row');
    const dragged = onRow && rowAt(target, scroller, down)?.node;
    if (!dragged || down.button !== 0 || down.pointerType === 'touch') return;
    if (!target.canEdit('structure', dragged.id)) return;
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    const end = () => running.current?.abort();
    let pointer: PointerEvent | undefined;
    let current: Drop | undefined;
    let frame = 0;

    const aim = () => {
      const over = pointer && rowAt(target, scroller, pointer);
      const found = over?.node === dragged ? undefined : over;
      if (found?.node === current?.node && found?.side === current?.side) return;
      const text = `Move ${labelOf(dragged)} ${found?.side} ${found && labelOf(found.node)}`;
      const aimed = found && { ...found, text, refused: false };
      current = aimed;
      setDrop(aimed);
      const destination = aimed && destinationAt(aimed.node, aimed.side);
      if (!destination) return;
      target
        .request('CheckMoveRequest', { element: dragged.id, ...destination })
        .then(
          ({ refusal }) =>
            refusal && current === aimed && !signal.aborted && setDrop({ ...aimed, text: refusal, refused: true }),
          end,
        );
    };
    const followEdges = () => {
      const { top, bottom } = scroller.getBoundingClientRect();
      const y = pointer?.clientY ?? top;
      if (y < top + ROW_HEIGHT / 2) scroller.scrollTop -= SCROLL_STEP;
      if (y > bottom - ROW_HEIGHT / 2) scroller.scrollTop += SCROLL_STEP;
      aim();
      frame = requestAnimationFrame(followEdges);
    };
    const onMove = (event: PointerEvent) => {
      const starts = !pointer;
      if (starts && Math.abs(event.clientY - down.clientY) < THRESHOLD) return;
      pointer = event;
      if (!starts) return aim();
      // It also keeps the release from being a click on a row.
      scroller.setPointerCapture(event.pointerId);
      inspector.select(target, dragged.id);
      followEdges();
    };
    const onUp = () => {
      end();
      const destination = current && destinationAt(current.node, current.side);
      if (!current || !destination) return;
      const stays =
        current.side !== 'inside' && neighbourOf(dragged, current.side === 'before' ? 1 : -1) === current.node;
      if (!stays) inspector.notices.report(move(inspector, target, dragged, destination));
    };
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      end();
    };

    addEventListener('pointermove', onMove, { signal });
    addEventListener('pointerup', onUp, { signal });
    addEventListener('pointercancel', end, { signal });
    addEventListener('keydown', onKeyDown, { signal, capture: true });
    signal.addEventListener('abort', () => {
      cancelAnimationFrame(frame);
      setDrop(undefined);
    });
  };
  return { drop, onPointerDown };
}

/** The middle of a row is its inside, and its edges are beside it. */
function rowAt({ tree }: Target, scroller: HTMLElement, { clientX, clientY }: PointerEvent) {
  const { top, bottom, left, right } = scroller.getBoundingClientRect();
  if (clientY < top || clientY > bottom || clientX < left || clientX > right) return undefined;
  const place = (clientY - top + scroller.scrollTop) / ROW_HEIGHT;
  const { rows } = tree.view.peek();
  const [row, next] = rows.slice(Math.floor(place), 2);
  if (!row) return undefined;
  const share = place % 1;
  const side: Side = share < 0.3 ? 'before' : share > 0.7 ? 'after' : 'inside';
  // The lower edge of an open row is the upper edge of its first child.
  if (side === 'after' && next && next.depth > row.depth) return { node: next.node, side: 'before' as const };
  return { node: row.node, side: appParentOf(row.node) ? side : 'inside' };
}
