import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Problem } from '../../../protocol/problems.ts';
import { KIND_NAMES, Problems } from '../model/problems.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { clearHighlight, highlightOnHover } from '../tree/highlight.ts';
import { SourceLink } from '../ui/source-link.tsx';
import { useSize } from '../ui/use-size.ts';
import { applyFix, FixButton } from './fix-button.tsx';
import { SeverityIcon } from './severity-icon.tsx';

const ROW_HEIGHT = 42;
/** Below this width, a suggestion has a line of its own. */
const NARROW = 800;
const SUGGESTION_HEIGHT = 16;
const OVERSCAN = 6;

const rowId = ({ id }: Problem) => `problem-${id}`;

export function ProblemGrid({ target, problems }: { target: Target; problems: readonly Problem[] }) {
  const inspector = useInspector();
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(scroller);
  const pageSize = Math.max(1, Math.floor(height / ROW_HEIGHT));
  const heightOf = ({ suggestion }: Problem) => ROW_HEIGHT + (suggestion && width < NARROW ? SUGGESTION_HEIGHT : 0);
  const topOf = (row: number) => problems.slice(0, row).reduce((sum, problem) => sum + heightOf(problem), 0);
  const [scrollTop, setScrollTop] = useState(0);
  let topRow = 0;
  for (let bottom = 0; topRow < problems.length; topRow++) {
    bottom += heightOf(problems[topRow] as Problem);
    if (bottom > scrollTop) break;
  }
  const { position } = target.model(Problems);
  const index = Math.min(position.value, problems.length - 1);
  const current = problems[index];
  const first = Math.max(0, Math.min(topRow, problems.length - pageSize) - OVERSCAN);
  const shown = problems.slice(first, first + pageSize + 2 * OVERSCAN);

  const reveal = (row: number) => {
    const grid = scroller.current;
    if (grid) grid.scrollTop = Math.min(topOf(row), Math.max(grid.scrollTop, topOf(row + 1) - grid.clientHeight));
  };
  // Back from an element, the user goes on where they were. The rows' heights are known once the grid is measured.
  useLayoutEffect(() => reveal(index), [width > 0]);
  useEffect(() => () => clearHighlight(target), [target]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (!current || event.target !== scroller.current) return;
    if (event.key === 'Enter') {
      if (event.ctrlKey || event.metaKey) applyFix(inspector, target, current);
      else inspector.show(target, current.element);
      return;
    }
    const moves: Record<string, number> = {
      ArrowUp: index - 1,
      ArrowDown: index + 1,
      PageUp: index - pageSize,
      PageDown: index + pageSize,
      Home: 0,
      End: problems.length,
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(move, problems.length - 1));
    position.value = next;
    reveal(next);
    target.tell('HighlightRequest', { element: problems[next]?.element ?? null });
  };

  return (
    // biome-ignore lint/a11y/useSemanticElements: a table cannot be windowed by padding
    <div
      ref={scroller}
      role="grid"
      class={`scroll problem-grid${width < NARROW ? ' narrow' : ''}`}
      aria-label="Problems"
      aria-rowcount={problems.length}
      aria-activedescendant={current && shown.includes(current) ? rowId(current) : undefined}
      tabIndex={0}
      onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
      onBlur={() => clearHighlight(target)}
    >
      <div style={{ height: `${topOf(problems.length)}px`, paddingTop: `${topOf(first)}px` }}>
        {shown.map((problem, offset) => (
          <ProblemRow
            key={problem.id}
            target={target}
            problem={problem}
            index={first + offset}
            height={heightOf(problem)}
            isCurrent={problem === current}
            onFix={() => scroller.current?.focus()}
          />
        ))}
      </div>
    </div>
  );
}

interface ProblemRowProps {
  target: Target;
  problem: Problem;
  index: number;
  height: number;
  isCurrent: boolean;
  onFix(): void;
}

function ProblemRow({ target, problem, index, height, isCurrent, onFix }: ProblemRowProps) {
  const inspector = useInspector();
  const { kind, severity, message, suggestion, label, property, path, context, position, count } = problem;
  const sentence = suggestion ? `${message} ${suggestion}` : message;
  const onClick = (event: MouseEvent) => {
    target.model(Problems).position.value = index;
    if (!(event.target as Element).closest('button')) inspector.show(target, problem.element);
  };
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive lint/a11y/useSemanticElements: the grid holds the focus and takes the keys
    <div
      role="row"
      id={rowId(problem)}
      class="problem-row"
      style={{ height: `${height}px` }}
      aria-rowindex={index + 1}
      aria-selected={isCurrent}
      onClick={onClick}
      {...highlightOnHover(target, problem.element)}
    >
      {/* biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useSemanticElements: as for the row */}
      <div role="gridcell">
        <SeverityIcon severity={severity} />
        <span class="visually-hidden">{severity}: </span>
        <span class="problem-sentence" title={`${KIND_NAMES[kind]}: ${sentence}`}>
          <span>{message}</span> {suggestion && <span class="dim">{suggestion}</span>}
        </span>
        <FixButton target={target} problem={problem} tabIndex={isCurrent ? 0 : -1} onFix={onFix} />
      </div>
      {/* biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useSemanticElements: as for the row */}
      <div role="gridcell" class="problem-place">
        <span class="problem-subject">
          {count > 1 && <span class="badge">{count.toLocaleString('en')} ×</span>}{' '}
          <span class="element-type">{label}</span>
          {property && ` ${property}`}
          {path && <span class="element-paths">{` {${path}}`}</span>}
          {context && <span class="element-slot"> on {context}</span>}
        </span>
        {position && <SourceLink position={position} tabIndex={isCurrent ? 0 : -1} />}
      </div>
    </div>
  );
}
