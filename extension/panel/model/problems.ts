import { computed, type Signal, signal } from '@preact/signals';
import type { Result } from '../../../protocol/messages.ts';
import { type Problem, type ProblemKind, Severity } from '../../../protocol/problems.ts';
import type { TreeNode } from '../../../protocol/tree-store.ts';
import type { Target } from './target.ts';

export const KIND_NAMES: Record<ProblemKind, string> = {
  'member-not-found': 'Member not found',
  'no-context': 'No binding context',
  'no-model': 'No model',
  'null-in-path': 'Null along the path',
  'getter-threw': 'Getter threw',
  'cannot-convert': 'Cannot convert',
  'converter-threw': 'Converter threw',
  'converter-missing': 'Converter missing',
  'unknown-binding': 'Unknown binding',
  'read-only': 'Read-only',
  'binding-destroyed': 'Binding destroyed',
  'missing-resource': 'Missing resource',
  'no-size': 'No size',
  clipped: 'Clipped away',
  'no-accessible-name': 'No accessible name',
  'not-notified': 'Changed without notifying',
};

/** The problems of one document. The page is scanned for as long as some view shows them. */
export class Problems {
  readonly error = signal<string | undefined>(undefined);
  readonly report: Signal<Result<'GetProblemsRequest'> | undefined>;
  readonly filter = signal('');
  readonly hidden = signal<ReadonlySet<Severity>>(new Set());
  /** The current row. By position, so that the next problem takes the place of one that was fixed. */
  readonly position = signal(0);

  /** The gravest first, whatever order the page sent. */
  readonly all = computed(() =>
    Severity.options.flatMap(
      (severity) => this.report.value?.problems.filter((each) => each.severity === severity) ?? [],
    ),
  );
  readonly shown = computed(() => {
    const words = this.filter.value.toLowerCase().split(/\s+/);
    return this.all.value.filter((problem) => {
      const text = textOf(problem);
      return !this.hidden.value.has(problem.severity) && words.every((word) => text.includes(word));
    });
  });
  /** What is counted and marked. A note is no fault. */
  readonly faults = computed(() => this.all.value.filter(({ severity }) => severity !== 'note'));

  /** Each element's gravest problem. */
  readonly own = computed(() => {
    const marks = new Map<number, Problem>();
    for (const problem of this.faults.value) {
      for (const id of [problem.element, ...problem.others]) if (!marks.has(id)) marks.set(id, problem);
    }
    return marks;
  });
  /** The gravest severity below each element. */
  readonly below;

  constructor(target: Target) {
    let stop: (() => void) | undefined;
    this.report = signal<Result<'GetProblemsRequest'> | undefined>(undefined, {
      watched: () => {
        stop = target.watch(
          'GetProblemsRequest',
          {},
          (result) => {
            this.error.value = undefined;
            this.report.value = result;
          },
          ({ message }) => {
            this.error.value = message;
          },
        );
      },
      unwatched: () => stop?.(),
    });
    this.below = computed(() => {
      const marks = new Map<TreeNode, Severity>();
      if (this.own.value.size === 0) return marks;
      const { store } = target.tree.view.value;
      for (const [id, { severity }] of this.own.value) {
        for (let node = store.get(id)?.parent; node && !marks.has(node); node = node.parent) marks.set(node, severity);
      }
      return marks;
    });
  }

  /** Notes too: a null along the path is no fault, but it is why a label is blank. */
  of(id: number): Problem[] {
    return this.all.value.filter(({ element, others }) => element === id || others.includes(id));
  }

  toggle(severity: Severity): void {
    const hidden = new Set(this.hidden.peek());
    if (!hidden.delete(severity)) hidden.add(severity);
    this.hidden.value = hidden;
  }
}

function textOf({ kind, message, label, property, path, context, position }: Problem): string {
  return [KIND_NAMES[kind], message, label, property, path, context, position?.file].join(' ').toLowerCase();
}
