import { BindableObject } from '../core/bindable-object.ts';
import { ancestryOf, Element, forEachInSubtree } from '../core/element.ts';
import { loadWithin } from '../xaml/load-within.ts';
import { XamlError } from '../xaml/xaml-error.ts';
import { standInResources } from './binding-text.ts';
import type { StructureDiagnostics } from './structure-contract.ts';
import { childMember, contentMembers, memberHolding } from './structure-members.ts';
import { xmlOf } from './structure-source.ts';
import { elementTypes } from './structure-types.ts';
import { hasContextFromCode, writeElement } from './structure-writer.ts';

/** The scope that an element's names joined as it was loaded, for releasing them before it has a parent. */
const joined = new WeakMap<Element, Map<string, object> | undefined>();

export const structureDiagnostics: StructureDiagnostics = {
  elementTypes,
  contentMembers,
  childMember,
  memberHolding,
  writeElement,

  loadElement(markup, parent: Element, original?: Element) {
    try {
      const element = loadWithin(markup, parent, standInResources());
      joined.set(element, ancestryOf(parent).find((each) => each.nameScope)?.nameScope);
      if (original && hasContextFromCode(original) && !element.slots.has(BindableObject.BindingContextProperty)) {
        element.BindingContext = original.BindingContext;
      }
      return element;
    } catch (error) {
      if (!(error instanceof XamlError)) throw error;
      throw new SyntaxError(`Line ${error.line}, column ${error.column}: ${error.reason}`, { cause: error });
    }
  },

  releaseNames(element: Element) {
    const within = new Set<object>();
    forEachInSubtree(element, (each) => {
      within.add(each);
    });
    // A behaviour or a resource can have a name too, and is no child.
    const source = xmlOf(element)?.source ?? '';
    const isOwn = ([name, named]: [string, object]) =>
      within.has(named) || (!(named instanceof Element && named.Parent) && source.includes(`:Name="${name}"`));
    const around = ancestryOf(element).flatMap((each) => (each === element ? joined.get(each) : each.nameScope) ?? []);
    const released = [...new Set(around)].flatMap((scope) =>
      [...scope].filter(isOwn).map(([name, named]) => ({ scope, name, named })),
    );
    for (const { scope, name } of released) scope.delete(name);
    return () => {
      for (const { scope, name, named } of released) scope.set(name, named);
    };
  },

  discardElement(element: Element) {
    // It has kept its context, so its bindings would go on reading and writing.
    forEachInSubtree(element, (each) => {
      for (const property of [...each.slots.keys()]) each.removeBinding(property);
    });
  },
};
