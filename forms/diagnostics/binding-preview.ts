import { Binding } from '../binding/binding.ts';
import { MultiBinding } from '../binding/multi-binding.ts';
import { PathReader } from '../binding/path-reader.ts';
import { RelativeSource } from '../binding/relative-source.ts';
import type { Element } from '../core/element.ts';
import { pathStateOf } from './binding-state.ts';
import type { PathState } from './contract.ts';
import { readsGetter } from './data-view.ts';
import { descriptorOf } from './descriptor.ts';
import { readBinding } from './edits.ts';
import { dictionariesOf } from './resource-names.ts';

/** Where each path of the markup would lead. Nothing is bound, and no getter that is new to the app runs. */
export function previewBinding(element: Element, property: string, markup: string): PathState[] {
  const binding = readBinding(markup, element);
  const parts = binding instanceof MultiBinding ? binding.Bindings.items : binding instanceof Binding ? [binding] : [];
  const context = (property === 'BindingContext' ? element.Parent : element)?.BindingContext;
  return parts.map((part) => {
    const { Source, steps } = part;
    const source = Source instanceof RelativeSource ? Source.resolve(element) : (Source ?? context);
    for (let count = 0; ; count++) {
      const reader = new PathReader(steps.slice(0, count), undefined);
      reader.read(source);
      const next = steps[count];
      if (!next || reader.status !== 'resolved') return pathStateOf(part, reader, element);
      if (isIdleGetter(reader.value, next.name)) return { ...pathStateOf(part, reader, element), status: 'getter' };
    }
  });
}

export function namesInScope(element: Element): { converters: string[]; elements: string[] } {
  const converters = new Set<string>();
  for (const { resources } of dictionariesOf(element)) {
    for (const key of resources.keys()) {
      if (typeof key === 'string' && 'convert' in Object(resources.get(key))) converters.add(key);
    }
  }
  const elements = new Set<string>();
  for (let each: Element | null = element; each; each = each.Parent) {
    for (const name of each.nameScope?.keys() ?? []) elements.add(name);
  }
  return { converters: [...converters], elements: [...elements] };
}

function isIdleGetter(holder: unknown, key: string): boolean {
  return key !== 'Count' && descriptorOf(holder, key)?.get !== undefined && !readsGetter(holder as object, key);
}
