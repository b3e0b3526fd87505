import { ProtocolError } from '../../protocol/errors.ts';
import type { Locator } from '../../protocol/history.ts';
import type { Adapter } from '../adapters/adapter.ts';
import type { Inspected } from '../element-ids.ts';
import type { Session } from '../session.ts';
import { lineageOf } from '../tree/lineage.ts';
import { type Hint, looksOf, readableMirror } from './fingerprints.ts';

type Step = Locator['steps'][number];

/** With more siblings than this, the mirror rules most of them out. */
const MANY = 100;

export function locatorOf(session: Session, target: Inspected): Locator {
  const { adapter } = target;
  const lineage = lineageOf(session, target);
  const steps = lineage.map((element, depth) => {
    const parent = lineage[depth - 1];
    return stepOf(session, { adapter, element }, parent ? adapter.children(parent) : adapter.roots());
  });
  return { framework: adapter.id, steps };
}

function stepOf(session: Session, target: Inspected, siblings: readonly object[]): Step {
  const { adapter, element } = target;
  const { type, name = '' } = adapter.describe(element);
  const by = (hint: Hint) => {
    const looks = looksOf(adapter, element, hint);
    const marks = { type, name, hint, fingerprint: fileOf(adapter, element) + looks };
    const mayMatch = siblings.length > MANY ? sieve(session, target, hint, looks) : () => true;
    const isTwin = (other: object) => other === element || (mayMatch(other) && matches(adapter, other, marks));
    return { marks, isTwin };
  };
  // From the hint that a change in the app's data disturbs least. One twin is enough to rule a hint out.
  for (const hint of ['own', 'inner'] as const) {
    const { marks, isTwin } = by(hint);
    if (!siblings.some((other) => other !== element && isTwin(other))) return { ...marks, index: 0, of: 1 };
  }
  const { marks, isTwin } = by('data');
  const twins = siblings.filter(isTwin);
  return { ...marks, index: twins.indexOf(element), of: twins.length };
}

/**
 * False for an element that looks different in the mirror, which is many times quicker to read than the page. A twin
 * that it misses by being behind makes the count too low, and `locate` then refuses.
 */
function sieve(session: Session, { adapter, element }: Inspected, hint: Hint, looks: string) {
  const mirror = readableMirror(session.shapes);
  const mayMatch = (other: object) => {
    const node = session.nodeOf({ adapter, element: other });
    return !node || looksOf(mirror, node, hint, looks) === looks;
  };
  return mayMatch(element) ? mayMatch : () => true;
}

function matches(adapter: Adapter, element: object, { type, name, hint, fingerprint }: Omit<Step, 'index' | 'of'>) {
  const described = adapter.describe(element);
  if (described.type !== type || (described.name ?? '') !== name) return false;
  const file = fileOf(adapter, element);
  return file + looksOf(adapter, element, hint, fingerprint.slice(file.length)) === fingerprint;
}

function fileOf(adapter: Adapter, element: object): string {
  return adapter.source?.position(element)?.file ?? '';
}

/** Never guesses: a change that is made to the wrong element is worse than one that is not made. */
export function locate(adapters: readonly Adapter[], { framework, steps }: Locator): Inspected {
  const adapter = adapters.find(({ id }) => id === framework);
  let element: object | undefined;
  for (const step of adapter ? steps : []) {
    const { type, name, index, of } = step;
    const owner = adapter as Adapter;
    const label = name ? `${type} #${name}` : type;
    const twins: object[] = (element ? owner.children(element) : owner.roots()).filter((each) =>
      matches(owner, each, step),
    );
    if (twins.length === 0) throw new ProtocolError('not-found', `${label} is gone, or is no longer as it was.`);
    if (twins.length !== of) {
      throw new ProtocolError(
        'not-found',
        `${label} is ambiguous: there were ${of} like it, and now there are ${twins.length}.`,
      );
    }
    element = twins[index];
    if (!element) break;
  }
  if (adapter && element) return { adapter, element };
  throw new ProtocolError('not-found', 'The element is not in the page.');
}
