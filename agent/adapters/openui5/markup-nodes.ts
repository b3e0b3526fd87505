import { classOf } from './classes.ts';
import { isRow, viewOf } from './hierarchy.ts';
import { isGenerated } from './ids.ts';
import { heldIn } from './structure-slots.ts';
import type { ManagedObject } from './ui5.ts';

/** A control keeps no link to its XML node. These are found before the first edit nearby, and then kept. */
const nodes = new WeakMap<ManagedObject, Element>();
const matched = new WeakSet<ManagedObject>();

export function pin(object: ManagedObject, node: Element): void {
  nodes.set(object, node);
}

/** Undefined when no node, or more than one, could have made the object. */
export function xmlNodeOf(object: ManagedObject): Element | undefined {
  const lineage: ManagedObject[] = [];
  for (let each: ManagedObject | null | undefined = object; each; each = each.oParent) lineage.push(each);
  for (const each of lineage.reverse()) {
    const node = each._xContent ?? nodes.get(each) ?? namedNode(each);
    if (!node) continue;
    pin(each, node);
    matchChildren(each, node);
  }
  return nodes.get(object);
}

/** The nodes of controls within the parent's, by aggregation. */
function writtenIn(parent: ManagedObject, node: Element): Map<string, Element[]> {
  const aggregations = parent.getMetadata().getAllAggregations();
  const slots = new Map<string, Element[]>();
  for (const child of node.children) {
    const isSlot = child.namespaceURI === node.namespaceURI && Object.hasOwn(aggregations, child.localName);
    const name = isSlot ? child.localName : (classOf(parent).defaultAggregation ?? '');
    const written = slots.get(name) ?? [];
    for (const each of isSlot ? child.children : [child]) written.push(each);
    slots.set(name, written);
  }
  return slots;
}

/** For a control that the app has moved. */
function namedNode(object: ManagedObject): Element | undefined {
  const view = viewOf(object);
  const prefix = `${view?.getId()}--`;
  if (!object.getId()?.startsWith(prefix)) return undefined;
  const node = view?._xContent?.querySelector(`[id="${CSS.escape(object.getId().slice(prefix.length))}"]`);
  return node && isOfType(object, node) ? node : undefined;
}

function matchChildren(parent: ManagedObject, node: Element): void {
  const isFirst = !matched.has(parent);
  matched.add(parent);
  for (const [name, written] of writtenIn(parent, node)) {
    const held = heldIn(parent, name).filter((child) => !nodes.has(child));
    const [template] = written;
    if (held.some(isRow)) {
      if (!template || written.length > 1) continue;
      for (const row of held) if (isOfType(row, template) && agrees(row, template)) pin(row, template);
    } else if (isFirst) matchSlot(held, written);
  }
}

function matchSlot(held: ManagedObject[], written: Element[]): void {
  const free = new Set(held);
  for (const node of written.filter(({ id }) => id)) {
    const named = held.filter((child) => isOfType(child, node) && hasId(child, node.id));
    const [child] = named;
    if (child && named.length === 1 && free.delete(child)) pin(child, node);
  }
  const unnamed = written.filter(({ id }) => !id);
  const rest = [...free].filter((child) => isGenerated(child.getId()));
  const fits = (child: ManagedObject, node: Element) => isOfType(child, node) && agrees(child, node);
  for (const type of new Set(rest.map((child) => child.getMetadata().getName()))) {
    const children = rest.filter((child) => child.getMetadata().getName() === type);
    const candidates = unnamed.filter((node) => typeOf(node) === type);
    const inOrder =
      children.length === candidates.length && children.every((child, at) => fits(child, candidates[at] as Element));
    for (const [at, child] of children.entries()) {
      const [node, rival] = inOrder ? [candidates[at]] : candidates.filter((each) => fits(child, each));
      if (node && !rival && (inOrder || children.every((other) => other === child || !fits(other, node))))
        pin(child, node);
    }
  }
}

function typeOf({ namespaceURI, localName }: Element): string {
  return `${namespaceURI}.${localName}`;
}

function isOfType(object: ManagedObject, node: Element): boolean {
  return object.getMetadata().getName() === typeOf(node);
}

/** A view puts its id before the node's, and a list binding puts the row's after it. */
function hasId(object: ManagedObject, id: string): boolean {
  const own = `--${object.getId()}`;
  return own.endsWith(`--${id}`) || (own.includes(`--${id}-`) && /-\d+$/.test(own) && isInRow(object));
}

function isInRow(object: ManagedObject): boolean {
  return isRow(object) || Boolean(object.oParent && isInRow(object.oParent));
}

/** What the node binds is bound, and its plain texts are the object's. */
function agrees(object: ManagedObject, node: Element): boolean {
  const properties = object.getMetadata().getAllProperties();
  return [...node.attributes].every(({ name, value }) => {
    if (!Object.hasOwn(properties, name) || value.includes('\\')) return true;
    const actual = object.mProperties[name];
    const parts = object.mBindingInfos[name]?.parts;
    if (!value.includes('{')) return !parts && (typeof actual !== 'string' || actual === value);
    // An expression without paths is a constant.
    if (!parts) return typeof actual !== 'string' || /\{:?=/.test(value);
    return parts.every(({ path = '' }) => value.includes(path));
  });
}
