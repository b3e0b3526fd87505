import { Application } from '../application.ts';
import { ancestryOf, Element, forEachInSubtree } from '../core/element.ts';
import { types } from '../values/types.ts';
import { compileValue } from './compile-value.ts';
import { NameScope } from './frame.ts';
import { contextAt, namespacesAt } from './live-context.ts';
import { derives } from './members.ts';
import { syntaxOfElement } from './syntax.ts';
import { positioned, XamlError } from './xaml-error.ts';
import { readXml } from './xml-reader.ts';

/** The file that positions name for markup that stands in none. Lines and columns count within the text. */
const INSERTED_FILE = '(inserted)';

/**
 * Makes the element as if the markup stood within the parent, with that document's namespaces, resources, names and
 * event handlers. Its own names join the parent's scope. It is not added to the parent. Throws a `XamlError`.
 */
export function loadWithin(text: string, parent: Element, extraResources?: ReadonlyMap<string, unknown>): Element {
  const node = syntaxOfElement(readXml(text, INSERTED_FILE, namespacesAt(parent)));
  const ancestry = ancestryOf(parent);
  const codeBehind = ancestry.find(
    (each) => each.nameScope && each.nameScope !== each.Parent?.nameScope && !each.madeBy,
  );
  const context = { ...contextAt(parent, extraResources), codeBehind };
  const type = context.types.get(node.typeName, node.at.namespaces, node.at);
  // Making an Application would replace the current one.
  if (!derives(type, Element) || derives(type, Application)) {
    throw new XamlError('cannotCreate', `A ${node.typeName} is no element that a page can hold.`, node.at);
  }
  const make = compileValue(node, { name: 'The element', type: types.Object }, context);
  const shared = ancestry.find((each) => each.nameScope)?.nameScope;
  const taken = [...context.names.keys()].find((name) => shared?.has(name));
  if (taken) throw new XamlError('duplicateName', `The name "${taken}" is taken. Change or remove it.`, node.at);

  // With a scope around it, the names do not become fields of the code-behind, which nothing could take back.
  const scope = new NameScope(context.names, new NameScope(new Map()));
  try {
    const element = make({ object: undefined, outer: undefined, scope }) as Element;
    if (!shared) return element;
    for (const [name, named] of scope.names) shared.set(name, named);
    forEachInSubtree(element, (each) => {
      if (each.nameScope === scope.names) each.nameScope = shared;
    });
    return element;
  } catch (error) {
    throw positioned(error, 'cannotCreate', node.at);
  }
}
