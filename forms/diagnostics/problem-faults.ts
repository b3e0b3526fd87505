import { Binding } from '../binding/binding.ts';
import { MultiExpression } from '../binding/multi-binding.ts';
import { PathExpression } from '../binding/path-expression.ts';
import { typeNameOfValue } from '../core/describe-value.ts';
import type { Element } from '../core/element.ts';
import { equals } from '../core/value-type.ts';
import { isSignal } from '../data/signal.ts';
import { Layout } from '../layouts/layout.ts';
import { rendererOf } from '../rendering/renderer.ts';
import { VisualElement } from '../views/visual-element.ts';
import { skippedIn } from '../xaml/skipped.ts';
import type { XamlError } from '../xaml/xaml-error.ts';
import { bindingText } from './binding-text.ts';
import { descriptorOf } from './descriptor.ts';
import { nodeOf } from './element-summary.ts';
import type { Fault } from './problem-contract.ts';
import { markupNameOf } from './warnings.ts';

export function faultsOf(element: Element): Fault[] {
  const faults = skippedIn(element).flatMap((error) => skippedResource(element, error) ?? []);
  for (const [property, { binding, ended, resourceKey: key }] of element.slots) {
    if (ended?.by === 'local') {
      faults.push({
        kind: 'bindingEnded',
        property: markupNameOf(property),
        message: `Setting ${property.name} removed its one-way binding.`,
        path: ended.binding instanceof Binding ? ended.binding.Path.trim() : undefined,
        binding: () => bindingText(ended.binding, element),
      });
    }
    if (key !== undefined && element.findResource(key) === undefined) {
      const message = `There is no resource "${key}".`;
      faults.push({ kind: 'missingResource', property: markupNameOf(property), message, key });
    }
    for (const part of binding instanceof MultiExpression ? binding.parts : [binding]) {
      if (!(part instanceof PathExpression)) continue;
      const fault = readOnlySource(part) ?? notNotified(part);
      if (!fault || !binding) continue;
      faults.push({
        ...fault,
        property: markupNameOf(property),
        path: part.binding.Path.trim(),
        context: typeNameOfValue(part.reader.values[0]),
        binding: () => bindingText(binding.binding, element),
      });
    }
  }
  const lacking = squeezedSide(element);
  if (lacking) {
    faults.push({
      kind: 'squeezed',
      property: undefined,
      message: `It is visible, but was given no ${lacking} for its content.`,
    });
  }
  return faults;
}

/** A layout with no room does not place its children at all, so there is nothing of theirs on the page to measure. */
function squeezedSide(element: Element): 'width' | 'height' | undefined {
  if (!(element instanceof Layout) || element.isInternal || (element.Width !== 0 && element.Height !== 0))
    return undefined;
  const isFolded = element.WidthRequest === 0 || element.HeightRequest === 0;
  const hasText = (child: Element) =>
    child instanceof VisualElement && child.IsVisible && rendererOf(child)?.node.textContent;
  if (isFolded || !nodeOf(element) || !element.logicalChildren.some(hasText)) return undefined;
  return element.Width === 0 ? 'width' : 'height';
}

/** A lenient load leaves out the value, or that setting of a binding. The fault lasts until the property is edited. */
function skippedResource(element: Element, { kind, reason }: XamlError): Fault | undefined {
  const key = kind === 'resourceNotFound' ? /"(.*)"/.exec(reason)?.[1] : undefined;
  if (key === undefined) return undefined;
  const use = new RegExp(
    `(Converter\\s*=\\s*)?\\{StaticResource\\s+(?:Key\\s*=\\s*)?${key.replace(/\W/g, '\\$&')}\\s*\\}`,
  );
  const [property, { text = '' } = {}] =
    [...(element.markup?.attributes ?? [])].find(([, attribute]) => use.test(attribute.text ?? '')) ?? [];
  for (const [each, { binding, writer, resourceKey }] of element.slots) {
    const isReplaced = binding ? !binding.binding.markup : writer === 'local' || resourceKey !== undefined;
    if (isReplaced && markupNameOf(each) === property) return undefined;
  }
  const isConverter = use.exec(text)?.[1] !== undefined;
  return {
    kind: isConverter ? 'missingConverter' : 'missingResource',
    property,
    message: `There is no ${isConverter ? 'converter' : 'resource'} "${key}".`,
    key,
    binding: /^\{\w*Binding\b/.test(text) ? () => text : undefined,
  };
}

type Verdict = Pick<Fault, 'kind' | 'message'> | undefined;

/** Told from the member's declaration, so before the user has typed anything. */
function readOnlySource({ writesSource, reader: { steps, values, status } }: PathExpression): Verdict {
  const name = steps.at(-1)?.name;
  if (!writesSource || status !== 'resolved' || name === undefined) return undefined;
  const holder = values.at(-2);
  const member = descriptorOf(holder, name);
  if (!member || member.set || member.writable || isSignal(Reflect.get(holder as object, name))) return undefined;
  const message = `${name} is read-only on ${typeNameOfValue(holder)}, so the binding cannot write to it.`;
  return { kind: 'readOnlySource', message };
}

/** Only stored members are compared: a getter may give something new each time, as a clock does. */
function notNotified({ followsSource, reader: { steps, values } }: PathExpression): Verdict {
  for (let index = 0; followsSource && index < values.length - 1; index++) {
    const name = steps[index]?.name ?? '';
    const member = descriptorOf(values[index], name);
    if (!member || !('value' in member) || isSignal(member.value)) continue;
    if (Object.is(member.value ?? null, values[index + 1]) || equals(member.value, values[index + 1])) continue;
    return { kind: 'notNotified', message: `${name} changed without notifying, so the binding has an old value.` };
  }
  return undefined;
}
