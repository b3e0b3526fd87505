import { BindableObject } from '../core/bindable-object.ts';
import type { BindableProperty } from '../core/bindable-property.ts';
import { Element } from '../core/element.ts';
import type { Slot } from '../core/slot.ts';
import {
  type Class,
  classOf,
  contentPropertyOf,
  eventsOf,
  lineageOf,
  membersOf,
  typeNameOf,
} from '../core/type-info.ts';
import { equals } from '../core/value-type.ts';
import { ObservableCollection } from '../data/observable-collection.ts';
import { MAX_DEPTH } from '../xaml/limits.ts';
import { namespacesAt, typesAt } from '../xaml/live-context.ts';
import { asPlainText } from '../xaml/markup-extension.ts';
import { DEFAULT_NAMESPACES, FORMS, type Namespaces } from '../xaml/namespaces.ts';
import { bindingText, referenceTo } from './binding-text.ts';
import { labelOf } from './element-summary.ts';
import { resourceKeyOf } from './resource-names.ts';
import { childMembers, placed } from './structure-members.ts';
import { propertyElementOf } from './structure-source.ts';
import { prefixFor, qualified } from './structure-types.ts';

type Purpose = 'edit' | 'copy' | 'duplicate';

/** What the user typed is worth keeping, but not where the caret was. */
const CARET = ['CursorPosition', 'SelectionLength'];
const STAND_IN = /\{StaticResource '?[^{}]*#\d+'?\}/;

/** The element as it is now. What still has the value that markup gave it is written as it was there. */
export function writeElement(element: Element, purpose: Purpose): { markup: string; notes: string[] } {
  const writer = new Writer(element, purpose);
  const inherited = purpose === 'copy' ? {} : element.Parent ? namespacesAt(element.Parent) : DEFAULT_NAMESPACES;
  const markup = writer.write(element, inherited, 0).join('\n');
  if (STAND_IN.test(markup)) {
    writer.notes.add('A resource with a # in its key stands for an object from code, and loads only until a reload.');
  }
  return { markup, notes: [...writer.notes] };
}

export function hasContextFromCode(element: Element): boolean {
  const slot = element.slots.get(BindableObject.BindingContextProperty);
  return slot?.writer === 'local' && !slot.binding && !writtenName(element, 'BindingContext');
}

/** One element's text, as it is put together. */
interface Draft {
  element: Element;
  tag: string;
  namespaces: Record<string, string>;
  attributes: Map<string, string>;
  /** Property elements. */
  body: string[];
  /** Members that hold elements, which are written after all else. */
  nested: [name: string, children: readonly Element[]][];
}

class Writer {
  readonly notes = new Set<string>();
  readonly #names = new Map<unknown, { namespace: string; name: string }>();

  constructor(
    readonly root: Element,
    readonly purpose: Purpose,
  ) {
    for (const { entry, ...name } of typesAt(root).entries()) if (!this.#names.has(entry)) this.#names.set(entry, name);
  }

  write(element: Element, inherited: Namespaces, depth: number): string[] {
    if (depth >= MAX_DEPTH) throw new RangeError(`Markup cannot nest elements more than ${MAX_DEPTH} deep.`);
    const namespaces = { ...inherited, ...namespacesAt(element) };
    const draft: Draft = { element, tag: '', namespaces, attributes: new Map(), body: [], nested: [] };
    const type = lineageOf(classOf(element)).find((each) => this.#names.has(each)) ?? Element;
    draft.tag = this.#nameOf(type, draft);
    if (type !== classOf(element)) {
      this.notes.add(`Markup has no name for ${typeNameOf(classOf(element))}, so it is written as ${draft.tag}.`);
    }
    if (element.StyleId && this.purpose !== 'duplicate') {
      const isName = element.findByName(element.StyleId) === element || !writtenName(element, 'StyleId');
      draft.attributes.set(isName ? 'x:Name' : 'StyleId', element.StyleId);
    }

    const members = childMembers(element);
    // A value that came before its range would be clamped.
    const inOrder = [...element.slots].sort(([a], [b]) => Number(a.name === 'Value') - Number(b.name === 'Value'));
    for (const [property, slot] of inOrder) {
      if (slot.binding || !members.some(({ name }) => name === property.name)) this.#property(draft, property, slot);
    }
    this.#unbindable(draft, new Set(members.map(({ name }) => name)));
    const makesOwn = type === classOf(element) && this.#names.get(type)?.namespace !== FORMS;
    for (const { name, bound, children } of members) {
      const given = (children() as Element[]).filter(
        (child) => !child.isInternal && (!makesOwn || wasGiven(child, element)),
      );
      if (!bound && given.length > 0) draft.nested.push([name, given]);
    }
    return this.#lines(draft, inherited, depth);
  }

  #lines({ element, tag, namespaces, attributes, body, nested }: Draft, inherited: Namespaces, depth: number) {
    const own = [`<${tag}`, ...[...attributes].flat(), ...body].join(' ');
    const declared = Object.entries(namespaces).filter(
      ([prefix, uri]) => inherited[prefix] !== uri && (prefix in DEFAULT_NAMESPACES || own.includes(`${prefix}:`)),
    );
    const inner = { ...inherited, ...Object.fromEntries(declared) };
    const content = nested.flatMap(([name, children]) => {
      const lines = children.flatMap((child) => this.write(child, inner, depth + 1));
      return name === contentPropertyOf(classOf(element)) ? lines : wrapped(`${tag}.${name}`, lines);
    });
    const all = [...declared.map(([prefix, uri]) => [prefix ? `xmlns:${prefix}` : 'xmlns', uri]), ...attributes];
    const start = `<${tag}${all.map(([name, text = '']) => ` ${name}="${escaped(text)}"`).join('')}`;
    const lines = body.concat(content);
    return lines.length === 0 ? [`${start} />`] : [`${start}>`, ...indented(lines), `</${tag}>`];
  }

  #property(draft: Draft, property: BindableProperty, slot: Readonly<Slot>): void {
    const { element, tag, attributes, body } = draft;
    const { owner, attached, type, readOnly } = property;
    if (!owner) return;
    const name = attached ? `${this.#nameOf(owner, draft)}.${property.name}` : property.name;
    const { binding, resourceKey, writer, value, wasStyled, pinned, firstLocal } = slot;
    const isStyles = wasStyled && !pinned;
    if (binding) {
      const text = isStyles ? '' : bindingText(binding.binding, element);
      if (text.startsWith('<')) body.push(...wrapped(attached ? name : `${tag}.${name}`, [text]));
      else if (text) attributes.set(name, text);
      return;
    }
    if (resourceKey !== undefined) {
      if (!isStyles) attributes.set(name, `{DynamicResource ${resourceKey}}`);
      return;
    }
    if (property === BindableObject.BindingContextProperty && element === this.root && hasContextFromCode(element)) {
      if (this.purpose === 'copy') this.notes.add(`Code sets the BindingContext of ${labelOf(element)}.`);
      return;
    }
    if (writer === 'trigger') {
      this.#asWritten(draft, name);
      return;
    }
    if (type.item) {
      const items = value instanceof ObservableCollection && writer !== 'style' ? value.items : [];
      if (items.length === 0) return;
      if (type.format && !items.some(hasBindings)) attributes.set(name, type.format(value));
      else if (!this.#asWritten(draft, name)) this.#leaveOut(element, name);
      return;
    }
    if (readOnly || writer === undefined || writer === 'style') return;
    if (value instanceof Element && value.Parent === element) {
      draft.nested.push([name, [value]]);
      return;
    }
    // An object that is a resource is named by its key, which is right even when code has set another since.
    const isUnnamed = () => typeof value === 'object' && value !== null && !resourceKeyOf(value, element);
    const isAsWritten = type.format ? equals(value, firstLocal) : isUnnamed();
    if (isAsWritten && !slot.ended && !wasFollowing(element, name) && this.#asWritten(draft, name)) return;
    // Apart from the user's input, an element writes only what follows from other properties, as Font from FontSize.
    const isInput = property.mode.name === 'TwoWay' && !CARET.includes(name) && !equals(value, property.defaultValue);
    if (writer === 'control' && !isInput && !writtenName(element, name)) return;
    attributes.set(name, textOf(value, property, element));
  }

  /** Plain members and events. A live one cannot be turned back into text, so they come from the source. */
  #unbindable(draft: Draft, done: ReadonlySet<string>): void {
    const { element } = draft;
    for (const name of membersOf(classOf(element)).keys()) {
      if (name === 'StyleId' || done.has(name)) continue;
      if (name === 'Items' && ![...element.slots.keys()].some((property) => property.name === 'ItemsSource')) {
        const items = [...(Reflect.get(element, name) as Iterable<unknown>)];
        const lines = items.map((item) => `<x:String>${escaped(asPlainText(String(item)))}</x:String>`);
        if (lines.length > 0) draft.body.push(...wrapped(`${draft.tag}.${name}`, lines));
      } else this.#asWritten(draft, name);
    }
    for (const [name, event] of eventsOf(classOf(element))) {
      const isHandled = !this.#asWritten(draft, name) && /(Clicked|Tapped|Toggled|Completed)$/.test(name);
      if (isHandled && event.handlersOf(element).length > 0) this.#leaveOut(element, `${name} handlers`);
    }
  }

  /** False when markup did not set it. */
  #asWritten({ element, attributes, body }: Draft, name: string): boolean {
    const written = writtenName(element, name);
    const at = written === undefined ? undefined : element.markup?.attributes.get(written);
    if (!at) return false;
    if (at.text !== undefined) {
      attributes.set(name, at.text);
      return true;
    }
    const lines = propertyElementOf(element, at);
    if (lines) body.push(...lines);
    return lines !== undefined;
  }

  #leaveOut(element: Element, name: string): void {
    this.notes.add(`The ${name} of ${labelOf(element)} come from code, and are left out.`);
  }

  #nameOf(type: Class, { namespaces }: Draft): string {
    const { namespace, name } = this.#names.get(type) ?? { namespace: FORMS, name: typeNameOf(type) };
    const { prefix, uri } = prefixFor(namespace, namespaces);
    namespaces[prefix] = uri;
    return qualified(prefix, name);
  }
}

/** `Text` may have been written as `Label.Text`. */
function writtenName({ markup }: Element, name: string): string | undefined {
  return [...(markup?.attributes.keys() ?? [])].find((each) => each === name || each.endsWith(`.${name}`));
}

/** Whether markup gave it a binding or a dynamic resource, which a value has replaced by now. */
function wasFollowing(element: Element, name: string): boolean {
  const at = element.markup?.attributes.get(writtenName(element, name) ?? '');
  const text =
    at?.text ??
    (at &&
      propertyElementOf(element, at)
        ?.join(' ')
        .replace(/^<[^>]*>/, ''));
  return /^\s*[{<]\s*((Template|Multi)?Binding|DynamicResource)\b/.test(text ?? '');
}

/** A custom control's constructor makes its own children again. */
function wasGiven(child: Element, control: Element): boolean {
  return placed.has(child) || (child.markup !== undefined && child.markup.file === control.markup?.file);
}

function hasBindings(item: unknown): boolean {
  return item instanceof BindableObject && [...item.slots.values()].some(({ binding }) => binding);
}

function textOf(value: unknown, { type }: BindableProperty, element: Element): string {
  if (value === null) return '{x:Null}';
  if (type.format && type.parse) return asPlainText(type.format(value));
  return typeof value === 'object' ? referenceTo(value, element) : asPlainText(String(value));
}

function escaped(text: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;' };
  return text.replace(/[&<"\n\r\t]/g, (character) => entities[character] ?? `&#${character.charCodeAt(0)};`);
}

function wrapped(tag: string, lines: readonly string[]): string[] {
  return [`<${tag}>`, ...indented(lines), `</${tag}>`];
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
