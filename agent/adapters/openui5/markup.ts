import type { MarkupValue } from '../../../protocol/source-edits.ts';
import type { MarkupCapability } from '../markup-capability.ts';
import { attributeText } from './attribute-text.ts';
import { classOf } from './classes.ts';
import { closest, parentOf, viewOf } from './hierarchy.ts';
import { pin, xmlNodeOf } from './markup-nodes.ts';
import { ownValue, settingOf } from './own-values.ts';
import { properties } from './properties.ts';
import { declarations, namespacesAt } from './structure-namespaces.ts';
import { heldIn } from './structure-slots.ts';
import { loader, type ManagedObject } from './ui5.ts';

/** By the root of each document: its view's name, which a view from a string and inserted markup lack. */
const roots = new WeakMap<Element, string | undefined>();

/** The bindings of each edited control as they were first shown, which is not always as they are written. */
const firstBindings = new WeakMap<ManagedObject, Map<string, string | undefined>>();

export const markup: MarkupCapability<ManagedObject> = {
  naming: [['id', '']],

  nodeOf(object) {
    const node = xmlNodeOf(object);
    closest(object, (each) => {
      if (each._xContent) roots.set(each._xContent, (each as { sViewName?: string }).sViewName);
    });
    if (node && !firstBindings.has(object)) {
      const rows = [...node.attributes].some(({ value }) => value.includes('{')) ? properties.list(object) : [];
      firstBindings.set(object, new Map(rows.flatMap(({ name, binding }) => (binding ? [[name, binding.text]] : []))));
    }
    let root: Element | null | undefined = node;
    while (root && !roots.has(root)) root = root.parentElement;
    if (node && root)
      return { identity: node, document: root, index: [...root.querySelectorAll('*')].indexOf(node) + 1 };
    throw new Error(
      viewOf(object)?._xContent
        ? 'No one node of the XML view is known to have made this element. Code or a fragment made it, or it needs an id.'
        : 'The element was made in code.',
    );
  },

  describe(document) {
    const root = document as Element;
    const name = roots.get(root);
    const text = new XMLSerializer().serializeToString(root);
    if (!name) return { file: '', text, exact: false };
    const require = loader()?.require as unknown as { toUrl(name: string): string };
    const url = new URL(require.toUrl(`${name.replaceAll('.', '/')}.view.xml`), globalThis.document.baseURI);
    return { file: decodeURIComponent(url.pathname.slice(1)), text, exact: false, url: url.href };
  },

  adopt(object, text) {
    const namespaces = namespacesAt(parentOf(object) ?? object);
    const wrapped = `<around${declarations(namespaces)}>${text.replace(/^\s*<\?xml[^>]*>/, '')}</around>`;
    const parsed = new DOMParser().parseFromString(wrapped, 'application/xml');
    const root = parsed.documentElement.firstElementChild;
    if (!root || parsed.querySelector('parsererror')) throw new Error('Its markup uses a prefix that the view lacks.');
    const node = root.localName === 'FragmentDefinition' ? root.firstElementChild : root;
    roots.set(root, undefined);
    pin(object, node ?? root);
    return namespaces;
  },

  pair(original, copy) {
    const { ownerDocument } = markup.nodeOf(original).identity as Element;
    // The copy's nodes only have to be distinct: the patch knows them by their originals.
    const root = ownerDocument.createElement('copy');
    const pairs: [ManagedObject, ManagedObject][] = [[original, copy]];
    roots.set(root, undefined);
    for (const [from, to] of pairs) {
      const node = xmlNodeOf(from);
      if (!node) continue;
      const twin = root.appendChild(node.cloneNode(false) as Element);
      pin(to, twin);
      for (const name of Object.keys(from.getMetadata().getAllAggregations())) {
        const [held, copied] = [heldIn(from, name), heldIn(to, name)];
        if (held.length !== copied.length) continue;
        for (const [index, child] of held.entries()) pairs.push([child, copied[index] as ManagedObject]);
      }
    }
    return pairs;
  },

  member: (object, name) => ({
    name,
    owners: [],
    // The content of a bound aggregation is its template, which setting the binding must leave alone.
    content: classOf(object).defaultAggregation === name && !settingOf(object, name),
  }),

  standInOf: (text) => /'((?:function|expression|type)#\d+)'/.exec(text)?.[1],

  value(object, name) {
    const written = xmlNodeOf(object)?.getAttribute(name) ?? undefined;
    const row = properties.list(object).find((each) => each.name === name);
    if (row?.binding) {
      const { text } = row.binding;
      const standIn = markup.standInOf(text);
      if (standIn) throw new Error(`The binding uses ${standIn}, which code made and markup cannot name.`);
      return { text: written?.includes('{') && firstBindings.get(object)?.get(name) === text ? written : text };
    }
    if (!settingOf(object, name)) {
      throw new Error(`Without its binding, the template of ${name} would show as a row. Remove both by hand.`);
    }
    const own = ownValue(object, name);
    return own ? { ...literal(object, name, own.value, written), isDefault: own.value === row?.default?.value } : {};
  },
};

function literal(object: ManagedObject, name: string, value: unknown, written: string | undefined): MarkupValue {
  if (value === null || value === undefined) return {};
  if (typeof value === 'number' && written?.trim() && Number(written) === value) return { text: written };
  const type = object.getMetadata().getAllProperties()[name]?.getType();
  if (typeof value !== 'string' && type?.getPrimitiveType().getName() === 'any') {
    if (typeof value === 'object') throw new Error(`A view can give ${name} no object.`);
    return { text: `{= ${value} }` };
  }
  const isList = Array.isArray(value) && type?.isArrayType();
  if (isList && value.some((item) => typeof item === 'object' || String(item).includes(','))) {
    throw new Error(`A view lists the items of ${name} with commas between them, which these do not allow.`);
  }
  return { text: attributeText(value, type) };
}
