import type { Problem } from '../../../protocol/problems.ts';
import type { Target } from '../model/target.ts';
import { FixButton } from './fix-button.tsx';
import { SeverityIcon } from './severity-icon.tsx';

interface ElementProblemsProps {
  target: Target;
  problems: readonly Problem[];
  onFix(problem: Problem): void;
}

/** What is wrong with one element, in whole sentences, for which the rows of the Problems tab have no room. */
export function ElementProblems({ target, problems, onFix }: ElementProblemsProps) {
  if (problems.length === 0) return null;
  return (
    <ul class="element-problems" aria-label="Problems of this element">
      {problems.map((problem) => (
        <li key={problem.id} class={problem.severity}>
          <SeverityIcon severity={problem.severity} />
          <span class="visually-hidden">{problem.severity}: </span>
          <p>
            {problem.property && <b>{problem.property}: </b>}
            {problem.message} {problem.suggestion}
          </p>
          <FixButton target={target} problem={problem} onFix={() => onFix(problem)} />
        </li>
      ))}
    </ul>
  );
}
