import type { WrittenMarkup } from '../structure-capability.ts';
import { attributeText } from './attribute-text.ts';
import { isInternal } from './authorship.ts';
import { bindingText, isLiteral, pathOf, propertyBindingText } from './binding-text.ts';
import { classOf } from './classes.ts';
import { hasDerivedId, nameOf } from './ids.ts';
import { listRows } from './list-bindings.ts';
import { ownValue, settingOf } from './own-values.ts';
import { declarations, escaped, type Namespaces, namespacesAt, tagFor } from './structure-namespaces.ts';
import { heldIn } from './structure-slots.ts';
import { type BindingInfo, loaded, type ManagedObject } from './ui5.ts';

interface Written extends ManagedObject {
  aCustomStyleClasses?: string[];
  mAssociations: Record<string, string | string[] | null>;
  mEventRegistry: Record<string, { fFunction: { _sapui_handlerName?: string }; oListener?: object }[]>;
  getBindingInfo(name: string): BindingInfo | undefined;
}

/** Controls give each other style classes too. An app uses its own, and the standard ones for spacing and density. */
const FRAMEWORK_CLASS = /^sap(?!Ui.*(Margin|Padding|Size|Visible|Hide))/;
const MAX_DEPTH = 200;

export function writeElement(root: ManagedObject, purpose: 'edit' | 'copy' | 'duplicate'): WrittenMarkup {
  const notes = new Set<string>();
  const known = namespacesAt(root);
  const inherited = purpose === 'copy' ? {} : { ...known };
  const used: Namespaces = {};

  function write(object: Written, depth: number): string[] {
    if (depth > MAX_DEPTH) throw new Error(`The elements are nested more than ${MAX_DEPTH} deep.`);
    const metadata = object.getMetadata();
    const { type, kind, defaultAggregation } = classOf(object);
    const { tag, prefix } = tagFor(metadata.getName(), known);
    used[prefix] = known[prefix] as string;
    const id = purpose === 'duplicate' ? undefined : nameOf(object);
    const attributes = new Map<string, string | undefined>([['id', id], ...settingsOf(object, notes)]);

    const lists = listRows(object);
    // A view that has a file brings its own content.
    const names = kind === 'view' && object.mProperties.viewName ? [] : Object.keys(metadata.getAllAggregations());
    const body = names.flatMap((name) => {
      const list = lists.find((row) => row.name === name)?.binding;
      const template = list && object.getBindingInfo(name)?.template;
      if (template) attributes.set(name, list.text);
      else if (list) notes.add(`A factory function makes the ${name} of ${type}, which are left out.`);
      const children = list ? (template ? [template] : []) : heldIn(object, name).filter(isGiven(object));
      const lines = children.flatMap((child) => write(child as Written, depth + 1));
      const wrapper = `${prefix && `${prefix}:`}${name}`;
      if (lines.length === 0 || name === defaultAggregation) return lines;
      return [`<${wrapper}>`, ...indented(lines), `</${wrapper}>`];
    });

    const written = [...attributes].map(([name, text]) => (text === undefined ? '' : ` ${name}="${escaped(text)}"`));
    const start = `<${tag}${depth === 0 ? declarations(used, inherited) : ''}${written.join('')}`;
    return body.length === 0 ? [`${start} />`] : [`${start}>`, ...indented(body), `</${tag}>`];
  }

  const markup = write(root as Written, 0).join('\n');
  if (/'(function|expression|type)#\d+'/.test(markup)) {
    notes.add('A name with a # in it stands for a function or a type from code, and loads only until a reload.');
  }
  return { markup, notes: [...notes] };
}

/** All within a template counts as internal, so there it goes by the id. */
function isGiven(parent: ManagedObject): (child: ManagedObject) => boolean {
  return isInternal(parent) ? (child) => !hasDerivedId(child) : (child) => !isInternal(child);
}

function* settingsOf(object: Written, notes: Set<string>): Iterable<[string, string]> {
  const metadata = object.getMetadata();
  const { type } = classOf(object);
  const properties = metadata.getAllProperties();
  for (const name of [...Object.keys(properties), ...Object.keys(metadata.getAllAggregations())]) {
    if (!settingOf(object, name)) continue;
    const info = object.mBindingInfos[name];
    const value = ownValue(object, name)?.value ?? null;
    if (info) yield [name, propertyBindingText(object, name, info)];
    else if (value === null || String(value) === String(properties[name]?.getDefaultValue())) continue;
    else if (isLiteral(value)) yield [name, attributeText(value, properties[name]?.getType())];
    else if (properties[name]) notes.add(`The ${name} of ${type} has no text, and is left out.`);
  }

  const [context, ...more] = Object.values(object.mObjectBindingInfos);
  if (context) yield ['binding', bindingText({ path: pathOf(context), parameters: context.parameters })];
  if (more.length > 0) notes.add(`Only the first element binding of ${type} is written.`);

  const classes = object.aCustomStyleClasses?.filter((name) => !FRAMEWORK_CLASS.test(name)) ?? [];
  if (classes.length > 0) yield ['class', classes.join(' ')];

  for (const [name, ids] of Object.entries(object.mAssociations)) {
    const targets = [ids ?? []].flat().flatMap((id) => loaded('sap/ui/core/ElementRegistry')?.get(id) ?? []);
    const names = targets.flatMap((target) => (isInternal(target) ? [] : (nameOf(target) ?? [])));
    // The others are state, as the selected item.
    if (names.length > 0 && /^(aria|labelFor$|initial)/.test(name)) yield [name, names.join(' ')];
  }

  for (const [name, listeners] of Object.entries(object.mEventRegistry)) {
    const handlers = listeners.flatMap(({ fFunction }) => fFunction._sapui_handlerName ?? []);
    if (handlers.length > 0) yield [name, handlers.join('; ')];
    // A listener that is a control is the parent's, which attaches it again.
    const isApps = ({ fFunction, oListener }: (typeof listeners)[number]) =>
      !fFunction._sapui_handlerName && !(oListener && 'mAggregations' in oListener);
    // OpenUI5 itself listens for `EventHandlerChange`, as on a button in a toolbar.
    if (!/^_|^EventHandlerChange$/.test(name) && listeners.some(isApps))
      notes.add(`Code handles ${name} of ${type}; that is left out.`);
  }
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
