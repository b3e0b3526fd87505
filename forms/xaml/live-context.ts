import { ancestryOf, type Element } from '../core/element.ts';
import type { MarkupOrigin } from '../core/markup-origin.ts';
import { compileValue } from './compile-value.ts';
import type { Context } from './context.ts';
import { dictionaryOf } from './frame.ts';
import { DEFAULT_NAMESPACES, type Namespaces } from './namespaces.ts';
import { resolverOf, type TypeResolver } from './type-registry.ts';

export function namespacesAt(element: Element): Namespaces {
  return { ...DEFAULT_NAMESPACES, ...originAt(element)?.namespaces };
}

export function typesAt(element: Element): TypeResolver {
  return resolverOf(originAt(element));
}

/** For markup that is read as if it were written on, or within, an element that is alive already. */
export function contextAt(element: Element, extraResources?: ReadonlyMap<string, unknown>): Context {
  const ancestry = ancestryOf(element);
  return {
    types: typesAt(element),
    surroundings: {
      findResource(key) {
        const found = element.findResource(key);
        return found === undefined ? extraResources?.get(key) : found;
      },
      findByName: (name) => element.findByName(name),
      resourceKeys: () => [
        ...ancestry.flatMap((each) => [...(dictionaryOf(each)?.keys() ?? [])]),
        ...(extraResources?.keys() ?? []),
      ],
      names: () => ancestry.flatMap((each) => [...(each.nameScope?.keys() ?? [])]),
    },
    codeBehind: undefined,
    report: undefined,
    names: new Map(),
    styledType: undefined,
    compile: compileValue,
  };
}

function originAt(element: Element): MarkupOrigin | undefined {
  return ancestryOf(element).find((each) => each.markup)?.markup;
}
