import type { Locator } from '../../protocol/history.ts';
import { ElementFlag, type Shape } from '../../protocol/tree.ts';
import type { Description } from '../adapters/adapter.ts';
import { shorten } from '../tree/label.ts';
import type { MirrorNode } from '../tree/tree-mirror.ts';

export type Hint = Locator['steps'][number]['hint'];

const INNER_ELEMENTS = 12;
const INNER_SEARCHED = 100;

/** An adapter, or the mirror. */
export interface Readable<E> {
  describe(element: E): Description;
  children(element: E): readonly E[];
}

export function readableMirror(shapes: readonly Shape[]): Readable<MirrorNode> {
  return {
    describe({ shape, name, text }) {
      const { type, paths, flags } = shapes[shape] as Shape;
      return { type, name: name || undefined, text, paths, flags };
    },
    children: ({ children }) => children,
  };
}

/**
 * What an element and the first of those within it look like, each part after a `|`. Given the `wanted` result, it stops
 * reading at the first difference.
 */
export function looksOf<E>(tree: Readable<E>, element: E, hint: Hint, wanted?: string): string {
  const elements = [element];
  let opened = 0;
  let looks = '';
  for (let read = 0, parts = 0; parts < INNER_ELEMENTS; read++) {
    // Breadth first, and a list of children is read only once it is needed.
    while (read === elements.length && opened < read && read < INNER_SEARCHED) {
      elements.push(...tree.children(elements[opened++] as E).slice(0, INNER_SEARCHED - read));
    }
    if (read === elements.length) break;
    const { name, text, paths = [], flags = 0 } = tree.describe(elements[read] as E);
    // A framework makes its own parts when it likes, as on first rendering, so they say nothing of who this is.
    if (!(flags & ElementFlag.internal)) {
      // A name says enough by itself, and a bound text is data.
      const markup = name ?? (paths.join() || shorten(text));
      const part = hint === 'data' ? `|${markup} ${shorten(text)}` : `|${markup}`;
      const differs = wanted !== undefined && !wanted.startsWith(part, looks.length);
      looks += part;
      parts++;
      if (differs) break;
    }
    if (hint === 'own') break;
  }
  return looks;
}
