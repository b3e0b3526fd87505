import * as v from 'valibot';
import { Position } from './element.ts';
import { Count, ElementId } from './tree.ts';

/** Problems in one answer. The gravest are sent. */
export const MAX_PROBLEMS = 500;
/** Element ids in one answer, besides each problem's first. */
export const MAX_MARKED_ELEMENTS = 10_000;

export const ProblemKind = v.picklist([
  'member-not-found',
  'no-context',
  'no-model',
  'null-in-path',
  'getter-threw',
  'cannot-convert',
  'converter-threw',
  'converter-missing',
  'unknown-binding',
  'read-only',
  'binding-destroyed',
  'missing-resource',
  'no-size',
  'clipped',
  'no-accessible-name',
  'not-notified',
]);
export type ProblemKind = v.InferOutput<typeof ProblemKind>;

/** The gravest first. */
export const Severity = v.picklist(['error', 'warning', 'note']);
export type Severity = v.InferOutput<typeof Severity>;

/** One fault, with every element that a template repeats it in. */
export const Problem = v.object({
  /** Stays the same while the problem lasts and the connection does. */
  id: Count,
  kind: ProblemKind,
  severity: Severity,
  message: v.string(),
  /** The first element that has it, and that element's label. */
  element: ElementId,
  label: v.string(),
  count: Count,
  /** The other elements, as far as they fit. */
  others: v.pipe(v.array(ElementId), v.maxLength(MAX_MARKED_ELEMENTS)),
  property: v.optional(v.string()),
  path: v.optional(v.string()),
  /** The type of what the path starts at. */
  context: v.optional(v.string()),
  position: v.optional(Position),
  /** A sentence. */
  suggestion: v.optional(v.string()),
  /** What `FixProblemRequest` would do, as a button says it. Absent when it can do nothing. */
  fix: v.optional(v.string()),
});
export type Problem = v.InferOutput<typeof Problem>;

export const problemRequests = {
  /** The first one starts the scan, which needs no tree stream and goes on until the connection ends. */
  GetProblemsRequest: {
    /** `anew` starts a quick pass over every element, and `complete` is false until that has ended. */
    params: v.object({ anew: v.optional(v.boolean()) }),
    result: v.object({
      problems: v.pipe(v.array(Problem), v.maxLength(MAX_PROBLEMS)),
      /** Problems that did not fit. */
      omitted: Count,
      /** Every element has been looked at, and nothing is being given time to load. */
      complete: v.boolean(),
    }),
    watchable: true,
    reads: true,
  },
  FixProblemRequest: {
    params: v.object({ problem: Count }),
    /** The number of elements that were changed. */
    result: v.object({ fixed: Count }),
    once: true,
  },
  /** What `FixProblemRequest` comes to, in terms that outlast a reload. `fix` is the problem's. */
  ApplyFixRequest: {
    params: v.object({ element: ElementId, property: v.string(), fix: v.string() }),
    result: v.object({ fixed: Count }),
    edit: true,
    once: true,
  },
} as const;
