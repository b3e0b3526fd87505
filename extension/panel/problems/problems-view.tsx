import { Severity } from '../../../protocol/problems.ts';
import { Problems } from '../model/problems.ts';
import type { Target } from '../model/target.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { useProgress } from '../ui/use-progress.ts';
import { ProblemGrid } from './problem-grid.tsx';

const PLURALS = { error: 'Errors', warning: 'Warnings', note: 'Notes' };

export function ProblemsView({ target }: { target: Target }) {
  const problems = target.model(Problems);
  const omitted = problems.report.value?.omitted ?? 0;
  useProgress(!problems.report.value?.complete && !problems.error.value);
  return (
    <>
      <div class="bar">
        <input
          type="search"
          aria-label="Filter problems"
          placeholder="Filter"
          spellcheck={false}
          value={problems.filter.value}
          onInput={({ currentTarget }) => {
            problems.filter.value = currentTarget.value;
            problems.position.value = 0;
          }}
        />
        {Severity.options.map((severity) => (
          <label key={severity}>
            <input
              type="checkbox"
              checked={!problems.hidden.value.has(severity)}
              onChange={() => problems.toggle(severity)}
            />
            {PLURALS[severity]}{' '}
            <span class="dim">{problems.all.value.filter((each) => each.severity === severity).length}</span>
          </label>
        ))}
      </div>
      {problems.shown.value.length > 0 && !problems.error.value ? (
        <ProblemGrid target={target} problems={problems.shown.value} />
      ) : (
        <NoProblems problems={problems} />
      )}
      {omitted > 0 && <p class="omitted">{omitted.toLocaleString('en')} more will show as these are fixed.</p>}
    </>
  );
}

function NoProblems({ problems: { error, all, report, filter, hidden } }: { problems: Problems }) {
  if (error.value)
    return <EmptyState title="The page could not be checked">{error.value} Reload it to try again.</EmptyState>;
  if (all.value.length > 0) {
    const run = () => {
      filter.value = '';
      hidden.value = new Set();
    };
    return (
      <EmptyState title="No problem matches" action={{ label: 'Show all', run }}>
        Try a kind, an element, a property, a path or a file.
      </EmptyState>
    );
  }
  return report.value?.complete ? (
    <EmptyState title="No problems found">Go through the app’s other pages: each is checked as it appears.</EmptyState>
  ) : (
    <EmptyState title="Checking the page…">Problems show here as they are found.</EmptyState>
  );
}
