import type { PathStatus, PathTrace } from '../explain-capability.ts';
import type { Context, Ko, KoNode } from './ko.ts';
import { isDormant, isObservable, NOT_EVALUATED, peek } from './observables.ts';
import { expressionOf, type Path } from './syntax.ts';

const MAX_PROTOTYPES = 50;

export interface Walk extends PathTrace {
  /** The last member as it is, which may be an observable. */
  member?: unknown;
  /** Evaluating the path would run a function or a getter of the app's. */
  acts: boolean;
  /** The path goes on from this observable without calling it. */
  uncalled?: Path['steps'][number];
}

/** Unlike the agent's own reading, a binding also reaches methods. */
export function memberOf(holder: unknown, key: string): PropertyDescriptor | undefined {
  let object: object | null = holder === null || holder === undefined ? null : Object(holder);
  for (let count = 0; object && count < MAX_PROTOTYPES; count++, object = Object.getPrototypeOf(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** As written, but for a `$data.` before it and a `()` after it. */
export function pathText(source: string, { start, steps }: Path): string {
  return source.slice(start, steps.at(-1)?.end).replace(/^\$data\./, '');
}

/** Follows a path as Knockout's `with ($context) with ($data)` would, and runs no function or getter on the way. */
function walk(ko: Ko, context: Context | undefined, node: KoNode, source: string, path: Path): Walk {
  const { key: first = '', called = false } = path.steps[0] ?? {};
  const data = context?.$data;
  const isOwn = first !== '$data' && memberOf(data, first) !== undefined;
  const outer = first === '$element' ? node : first === '$context' ? context : memberOf(context, first)?.value;
  const isVariable = !isOwn && (first === '$data' || outer !== undefined || memberOf(context, first) !== undefined);
  const isGlobal = !isOwn && !isVariable && first in globalThis;
  const steps = isVariable ? path.steps.slice(1) : path.steps;
  const start = isVariable ? outer : isGlobal ? globalThis : data;
  const values = [peek(ko, start)];
  const result: Walk = {
    text: pathText(source, path),
    source: isVariable ? first : isGlobal ? 'window' : '$data',
    relative: first === '$data' || !(isVariable || isGlobal),
    keys: steps.map(({ key }) => key),
    values,
    status: 'resolved',
    stages: [],
    member: start,
    acts: isVariable && called && !isObservable(start),
  };
  const stop = (status: PathStatus): Walk => Object.assign(result, { status, acts: true, member: undefined });
  if (!context) return stop('no-context');

  let previous = isVariable ? path.steps[0] : undefined;
  for (const step of steps) {
    const { member } = result;
    if (result.acts) return stop('getter');
    if (isObservable(member) && previous && !previous.called) {
      // An extender's member, such as `hasError`, is on the observable itself. `length` and `name` are any function's.
      if (memberOf(member, step.key) && !/^(length|name)$/.test(step.key)) values[values.length - 1] = member;
      else result.uncalled ??= previous;
    }
    const holder = values.at(-1);
    if (holder === null || holder === undefined) return stop(values.length === 1 ? 'no-context' : 'null');
    const descriptor = memberOf(holder, step.key);
    if (!descriptor) return stop(/^\d+$/.test(step.key) ? 'no-entry' : 'no-member');
    if (descriptor.get) return stop('getter');
    const { value } = descriptor;
    if (isObservable(value) && isDormant(ko, value)) return stop('getter');
    try {
      values.push(peek(ko, value));
    } catch {
      return stop('threw');
    }
    result.member = value;
    result.acts = step.called && !isObservable(value);
    previous = step;
  }
  return result;
}

export function walksOf(ko: Ko, node: KoNode, text: string): Walk[] {
  const context = ko.contextFor(node);
  return expressionOf(text).paths.map((path) => walk(ko, context, node, text, path));
}

/** Where an expression that is a single path leads, if it can be followed to its end. */
export function targetOf(ko: Ko, node: KoNode, text: string): Walk | undefined {
  const [only] = expressionOf(text).isPath ? walksOf(ko, node, text) : [];
  return only && !only.acts && !only.uncalled ? only : undefined;
}

/** With a provider of our own, so that the app's cache of parsed bindings does not grow. Throws a syntax error. */
export function accessorOf(ko: Ko, node: KoNode, text: string): () => unknown {
  const context = ko.contextFor(node) ?? { $data: undefined };
  return new ko.bindingProvider().parseBindingsString(`_: ${text}`, context, node, { valueAccessors: true })
    ._ as () => unknown;
}

/** The expression's value, where getting it only reads. */
export function evaluate(ko: Ko, node: KoNode, text: string): unknown {
  const { isPath, acts } = expressionOf(text);
  if (isPath) {
    const target = targetOf(ko, node, text);
    return target ? target.values.at(-1) : NOT_EVALUATED;
  }
  if (acts || walksOf(ko, node, text).some((each) => each.acts && each.status !== 'null')) return NOT_EVALUATED;
  return text === '' ? undefined : peek(ko, accessorOf(ko, node, text)());
}
