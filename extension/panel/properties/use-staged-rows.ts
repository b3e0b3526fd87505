import type { RefObject, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { ROW_HEIGHT } from '../tree/tree-row.tsx';
import { useSize } from '../ui/use-size.ts';

const STEP = 12;

/**
 * Rows are costly, so a new selection draws those in sight first and a few more after each frame. Until its turn, a row
 * stays as it was for the last selection, or is left out.
 */
export function useStagedRows(scroller: RefObject<HTMLElement | null>, element: number, total: number) {
  const inSight = Math.ceil(useSize(scroller).height / ROW_HEIGHT);
  const [, redraw] = useState({});
  const state = useRef({ element, steps: 0, drawn: new Map<string, VNode>() }).current;
  if (state.element !== element) Object.assign(state, { element, steps: 0 });
  let room = Math.max(inSight, STEP) + state.steps * STEP;
  const busy = room < total;
  useEffect(() => {
    if (!busy || state.element !== element) return;
    state.steps++;
    redraw({});
  }, [busy, element, state.steps]);

  const before = state.drawn;
  const drawn = new Map<string, VNode>();
  state.drawn = drawn;
  return {
    busy,
    /** To be called for each row, from the top. */
    stage(key: string, draw: () => VNode): VNode | undefined {
      const row = room-- > 0 ? draw() : before.get(key);
      if (row) drawn.set(key, row);
      return row;
    },
  };
}
