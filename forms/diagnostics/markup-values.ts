import type { BindableObject } from '../core/bindable-object.ts';
import type { BindableProperty } from '../core/bindable-property.ts';
import { describeValue } from '../core/describe-value.ts';
import type { Element } from '../core/element.ts';
import { classOf, findProperty, membersOf, typeNameOf } from '../core/type-info.ts';
import { equals } from '../core/value-type.ts';
import { ColumnDefinitionCollection, RowDefinitionCollection } from '../layouts/grid-definitions.ts';
import { types } from '../values/types.ts';
import { asPlainText, isMarkupExtension } from '../xaml/markup-extension.ts';
import { DEFAULT_NAMESPACES } from '../xaml/namespaces.ts';
import { bindingText, standInResources } from './binding-text.ts';
import type { MarkupValueReport } from './markup-contract.ts';
import { propertyNamed } from './property-reports.ts';
import { valueSources } from './value-sources.ts';

export function markupValue(element: Element, name: string, typed?: string): MarkupValueReport {
  const namespaces = { ...DEFAULT_NAMESPACES, ...element.markup?.namespaces };
  if (membersOf(classOf(element)).get(name)?.item === types.String) {
    const items = [...(Reflect.get(element, name) as Iterable<string>)].map(stringElement);
    return items.length > 0 ? { items, namespaces } : {};
  }
  const property = propertyNamed(element, name);
  const slot = element.slots.get(property);
  if (slot?.binding) {
    const text = bindingText(slot.binding.binding, element);
    const standIn = [...standInResources().keys()].find((key) => text.includes(key));
    if (standIn) throw new Error(`The binding uses ${standIn}, which code made and markup cannot name.`);
    return text.trimStart().startsWith('<') ? { items: [text], namespaces } : { text, namespaces };
  }
  const value = element.getValue(property);
  if (value instanceof RowDefinitionCollection || value instanceof ColumnDefinitionCollection) {
    const size = value instanceof RowDefinitionCollection ? 'Height' : 'Width';
    const items = [...value].map((definition) => definitionElement(definition, size, element));
    if (items.length === 0) return {};
    const isPlain = !items.some((item) => item.includes('"{'));
    const text = isPlain ? (spelling(element, name, property, element) ?? plainStars(String(value))) : undefined;
    return { text, items, namespaces };
  }
  // A control may answer a value with one of its own, as a slider does at its limit.
  const isOwn = slot?.writer === 'control' && !equals(value, element.defaultOf(property));
  if (slot?.writer !== 'local' && !isOwn) return {};

  const isDefault =
    equals(value, element.defaultOf(property)) &&
    valueSources(element, property).every(({ kind }) => kind === 'local' || kind === 'default');
  const text = spelling(element, name, property, element);
  if (text !== undefined) return { text, literal: !isMarkupExtension(text), isDefault };
  if (value === null) return { text: '{x:Null}', namespaces, isDefault };
  if (property.type === types.Object && (typeof value === 'number' || typeof value === 'boolean')) {
    const [tag, inner] = typeof value === 'number' ? ['Double', value] : ['Boolean', value ? 'True' : 'False'];
    return { items: [`<x:${tag}>${inner}</x:${tag}>`], namespaces };
  }
  return { text: typedColor(property, value, typed) ?? literal(property, value), literal: true, isDefault };
}

/** A colour forgets whether it was given as `Teal` or as `#088`. A handler may have put another in its place. */
function typedColor(property: BindableProperty, value: unknown, typed: string | undefined): string | undefined {
  if (!typed || !['Color', 'Brush'].includes(property.type.name)) return undefined;
  return literal(property, property.parse(typed)) === literal(property, value) ? typed.trim() : undefined;
}

function literal({ type, name }: BindableProperty, value: unknown): string {
  const text = typeof value === 'string' ? value : type === types.Object ? undefined : type.format?.(value);
  if (text === undefined) throw new Error(`Markup has no text for this ${name}: ${describeValue(value)}.`);
  return asPlainText(text);
}

/** The attribute as it is written, if it means the value that the property has now. */
function spelling(target: BindableObject, name: string, property: BindableProperty, scope: Element) {
  const text = target.markup?.attributes.get(name)?.text;
  if (text === undefined) return undefined;
  const key = /^\s*\{(?:Static|Dynamic)Resource\s+([\w.-]+)\s*\}$/.exec(text)?.[1];
  if (!key && isMarkupExtension(text)) return undefined;
  const given = key ? scope.findResource(key) : text.replace(/^\{\}/, '');
  const value = target.getValue(property);
  try {
    const meant = typeof given === 'string' ? property.parse(given) : given;
    return equals(meant, value) || (property.type.item && String(meant) === String(value)) ? text : undefined;
  } catch {
    // Lenient loading skips an attribute that does not parse.
    return undefined;
  }
}

function definitionElement(definition: BindableObject, size: string, grid: Element): string {
  const type = classOf(definition);
  const property = findProperty(type, size) as BindableProperty;
  const binding = definition.slots.get(property)?.binding?.binding;
  const value = definition.getValue(property);
  const text = binding
    ? bindingText(binding, grid)
    : (spelling(definition, size, property, grid) ?? plainStars(literal(property, value)));
  return `<${typeNameOf(type)} ${size}="${escapeXml(text)}" />`;
}

/** People write `*` where .NET prints `1*`. */
function plainStars(lengths: string): string {
  return lengths.replace(/(^|, )1\*/g, '$1*');
}

function stringElement(text: string): string {
  if (text !== text.trim()) throw new Error('An item starts or ends with a space, which XAML would drop.');
  return `<x:String>${escapeXml(asPlainText(text))}</x:String>`;
}

function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
}
