import type { Problem } from '../../../protocol/problems.ts';
import type { Inspector } from '../model/inspector.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';

/** Does nothing where there is no fix, or no right to apply one. */
export function applyFix({ notices }: Inspector, target: Target, { id, fix }: Problem): void {
  if (!fix || target.viewOnly.peek()) return;
  notices.report(
    target.request('FixProblemRequest', { problem: id }).then(({ fixed }) => {
      const elements = fixed === 1 ? '1 element' : `${fixed.toLocaleString('en')} elements`;
      notices.info(`Fixed ${elements} in the running page. The source is unchanged.`);
    }),
  );
}

interface FixButtonProps {
  target: Target;
  problem: Problem;
  tabIndex?: number;
  /** The button goes with its problem, so this is the time to move the focus. */
  onFix(): void;
}

export function FixButton({ target, problem, tabIndex, onFix }: FixButtonProps) {
  const inspector = useInspector();
  if (!problem.fix || target.viewOnly.value) return null;
  const label = problem.count > 1 ? `${problem.fix} in all` : problem.fix;
  const fix = () => {
    onFix();
    applyFix(inspector, target, problem);
  };
  return (
    <button type="button" class="problem-fix" title={label} tabIndex={tabIndex} onClick={fix}>
      {label}
    </button>
  );
}
