import { Binding } from '../binding/binding.ts';
import type { BindableProperty } from '../core/bindable-property.ts';
import { ancestryOf, Element } from '../core/element.ts';
import type { MarkupOrigin } from '../core/markup-origin.ts';
import { DataTemplate } from '../templates/templates.ts';

/** What is done to each new element that a piece of markup makes. */
const corrections = new WeakMap<MarkupOrigin, Map<BindableProperty, (element: Element) => void>>();
const corrected = new WeakSet<DataTemplate>();

/** A template is compiled, and cannot be changed. So what it makes is corrected before anyone gets it. */
export function copyToTemplate(element: Element, property: BindableProperty): void {
  const { markup } = element;
  const ancestry = ancestryOf(element);
  const row = ancestry.findLastIndex(({ madeBy }) => madeBy === 'DataTemplate');
  const slot = element.slots.get(property);
  if (!markup || row < 0 || !slot) return;
  const { value } = slot;
  // After an undo the row may hold a value that was set by hand, which is its own and not the template's.
  const binding = slot.binding?.binding ?? slot.ended?.binding;
  if (!binding && slot.writer !== 'local') {
    corrections.get(markup)?.delete(property);
    return;
  }
  // Another row has its own element of that name.
  const sources = binding instanceof Binding ? [binding.Source] : [];
  if (sources.some((source) => source instanceof Element && ancestryOf(source).includes(ancestry[row] as Element)))
    return;

  const correct = (made: Element) => (binding ? made.setBinding(property, binding) : made.setValue(property, value));
  corrections.set(markup, (corrections.get(markup) ?? new Map()).set(property, correct));
  for (const ancestor of ancestry) {
    for (const { value: held } of ancestor.slots.values()) {
      // A selector keeps its templates in members.
      if (held instanceof DataTemplate) [held, ...Object.values(held)].forEach(correctOutputOf);
    }
  }
}

function correctOutputOf(template: unknown): void {
  if (!(template instanceof DataTemplate) || !template.load || corrected.has(template)) return;
  corrected.add(template);
  const { load } = template;
  template.load = () => {
    const root = load();
    const made = [root];
    for (const element of made) {
      for (const correct of (element.markup && corrections.get(element.markup)?.values()) ?? []) correct(element);
      for (const child of element.logicalChildren) made.push(child);
    }
    return root;
  };
}
