import * as v from 'valibot';

/** A list of these words. It passes over any other, which a later release may send. */
/* @__NO_SIDE_EFFECTS__ */
export function knownWords<Word extends string>(words: v.PicklistSchema<readonly Word[], undefined>) {
  const keepKnown = (all: string[]) => all.filter((word): word is Word => v.is(words, word));
  // `item` is what the manual shows, and takes no part in parsing.
  return { ...v.pipe(v.array(v.string()), v.transform(keepKnown)), item: words };
}
