import { BindableObject } from '../core/bindable-object.ts';
import { typeNameOfValue } from '../core/describe-value.ts';
import { ancestryOf, type Element } from '../core/element.ts';
import { classOf, lineageOf, typeNameOf } from '../core/type-info.ts';
import { Page } from '../pages/page.ts';
import { VisualElement } from '../views/visual-element.ts';
import { readBinding } from './edits.ts';
import { labelOf, nodeOf, positionOf } from './element-summary.ts';
import type { ProblemDiagnostics } from './problem-contract.ts';
import { faultsOf } from './problem-faults.ts';
import { copyToTemplate } from './problem-templates.ts';
import { propertyNamed } from './property-reports.ts';
import { dictionariesOf } from './resource-names.ts';

export const problemDiagnostics: ProblemDiagnostics = {
  faults: faultsOf,

  resources(element: Element) {
    const keys = dictionariesOf(element).flatMap(({ resources }) => [...resources.keys()]);
    return new Map(keys.filter((key) => typeof key === 'string').map((key) => [key, element.findResource(key)]));
  },

  contextGap(element: Element) {
    const ancestry = ancestryOf(element);
    const view = ancestry.find((each) => each instanceof VisualElement);
    if (!view || !nodeOf(view)) return 'unused';
    for (const each of ancestry) {
      if (each.slots.get(BindableObject.BindingContextProperty)?.binding) return 'bound';
      if (each.madeBy === 'DataTemplate') return 'unused';
    }
    return 'unset';
  },

  isBusy: (element: Element) => ancestryOf(element).some((each) => each instanceof Page && each.IsBusy),

  site: (element: Element) =>
    element.markup ?? ancestryOf(element).findLast(({ madeBy }) => madeBy === 'DataTemplate')?.Parent ?? undefined,

  attributePosition: ({ markup }: Element, property) => positionOf(markup?.attributes.get(property ?? '') ?? markup),

  outerContexts(element: Element) {
    const ancestry = ancestryOf(element);
    return ancestry.flatMap((owner, index) => {
      const value = owner.BindingContext;
      // The outermost that has it is where it was set.
      if (value === null || value === element.BindingContext || value === owner.Parent?.BindingContext) return [];
      const label = `${typeNameOfValue(value)}, the context of ${labelOf(owner)}`;
      return { value, owner: label, source: () => sourceMarkup(element, owner, ancestry.slice(1, index + 1)) };
    });
  },

  copyToTemplate: (element: Element, name) => copyToTemplate(element, propertyNamed(element, name)),
};

/** By the most exact of the ancestor's types that markup can name here. `way` leads up to it. */
function sourceMarkup(element: Element, ancestor: Element, way: readonly Element[]): string | undefined {
  const types = lineageOf(classOf(ancestor)).toSorted((a, b) => (a.prototype instanceof b ? -1 : 1));
  for (const type of types) {
    const level = way.filter((each) => each instanceof type).length;
    const source = `{RelativeSource AncestorType={x:Type ${typeNameOf(type)}}${level > 1 ? `, AncestorLevel=${level}` : ''}}`;
    try {
      readBinding(`{Binding Source=${source}}`, element);
      return source;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return undefined;
}
