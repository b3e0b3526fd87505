import type { Framework } from '../../protocol/element.ts';
import { Severity } from '../../protocol/problems.ts';
import type { Deadline } from './deadline.ts';
import type { InspectedDocument, Source } from './document.ts';
import type { Problem, ProblemReport } from './types.ts';

/** Looks again whenever the page has moved on during the look. */
export function findProblems(source: Source, deadline: Deadline): Promise<ProblemReport> {
  let awaited = 'the page to settle';
  return deadline.until(
    () => awaited,
    async () => {
      await source.settle(deadline);
      const documents = await source.documents(deadline);
      const start = Date.now();
      awaited = 'the search for problems to end';
      const report = await reportOn(documents, deadline).catch((error) => {
        if (!documents.some(({ closed }) => closed)) throw error;
      });
      awaited = 'the page to stop adding elements';
      const now = await source.documents(deadline);
      return now.every((each) => documents.includes(each) && each.grew <= start) && (report ?? false);
    },
  );
}

async function reportOn(documents: InspectedDocument[], deadline: Deadline): Promise<ProblemReport> {
  const scans = await Promise.all(documents.map((document) => scan(document, deadline)));
  const frameworks = scans.flatMap((each) => each.frameworks);
  const namesOf = (some: Framework[]) => [...new Set(some.map(({ name }) => name))];
  const checked = namesOf(frameworks.filter(canCheck));
  const unchecked = namesOf(frameworks.filter((each) => !canCheck(each)));
  if (checked.length === 0) {
    throw new Error(
      unchecked.length
        ? `The page has only ${unchecked.join(' and ')}, in which UI Sleuth cannot look for problems.`
        : 'No supported framework was found.',
    );
  }
  const found = scans.flatMap(({ problems }) => problems);
  const [fault] = documents.flatMap(({ faults }) => [...faults]);
  if (fault && found.every(({ severity }) => severity === 'note')) {
    throw new Error(`A part of the page could not be read: ${fault}`);
  }
  return {
    problems: Severity.options.flatMap((severity) => found.filter((each) => each.severity === severity)),
    omitted: scans.reduce((sum, { omitted }) => sum + omitted, 0),
    checked,
    unchecked,
  };
}

async function scan(document: InspectedDocument, deadline: Deadline) {
  // A framework that is loaded but shows nothing has not been checked in any useful sense.
  const shown = new Set(document.store.root.children.map(({ shape }) => shape.framework));
  const frameworks = (await document.handshake()).frameworks.filter(({ id }) => shown.has(id));
  if (!frameworks.some(canCheck)) return { frameworks, problems: [], omitted: 0 };

  await document.request('GetProblemsRequest', { anew: true });
  const report = await deadline.until('the search for problems to end', async () => {
    const answer = await document.request('GetProblemsRequest', {});
    return answer.complete && answer;
  });
  const problems = report.problems.map((problem): Problem => {
    const { kind, severity, message, label: element, count, property, path, position, suggestion } = problem;
    return { kind, severity, message, element, count, url: document.url(), property, path, position, suggestion };
  });
  return { frameworks, problems, omitted: report.omitted };
}

function canCheck({ capabilities }: Framework): boolean {
  return capabilities.includes('problems');
}
