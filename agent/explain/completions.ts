import type { Completion } from '../../protocol/explanation.ts';
import type { Suggestions } from '../adapters/explain-capability.ts';
import { readsGetter, unwrap } from '../values/lenses.ts';
import { previewRead } from '../values/preview.ts';
import { descriptorOf, isObject, keysOf, sizeOf } from '../values/reflect.ts';
import { typeOf } from '../values/type-name.ts';

const MAX_COMPLETIONS = 50;

/** Those that start with what is typed, then those that contain it. Case does not count. */
export function completionsOf({ words = [], membersOf }: Suggestions, typed: string): Completion[] {
  const wanted = typed.toLowerCase();
  const holder = membersOf?.status === 'resolved' ? unwrap(membersOf.values.at(-1)) : undefined;
  const candidates: Completion[] = [
    ...memberNames(holder).map((text) => ({ text, kind: 'member' as const })),
    ...words,
  ];
  const matching = (test: (at: number) => boolean) =>
    candidates.filter(({ text }) => test(text.toLowerCase().indexOf(wanted)));
  return [...matching((at) => at === 0), ...matching((at) => at > 0)]
    .slice(0, MAX_COMPLETIONS)
    .map((each) => (each.kind === 'member' ? withValue(each, holder as object) : each));
}

/** What a path can name on this value. A collection's items are reached by index, and are not listed. */
function memberNames(holder: unknown): string[] {
  if (!isObject(holder) || sizeOf(holder) !== undefined) return [];
  return keysOf(holder).filter((key) => typeof key === 'string');
}

function withValue(completion: Completion, holder: object): Completion {
  const { text } = completion;
  if (descriptorOf(holder, text)?.get && !readsGetter(holder, text)) return { ...completion, detail: 'getter' };
  let detail: string | undefined;
  const value = previewRead(() => {
    const member: unknown = Reflect.get(holder, text);
    detail = typeOf(unwrap(member));
    return member;
  });
  return { ...completion, detail, value };
}
