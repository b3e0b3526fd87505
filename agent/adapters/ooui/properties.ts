import type { PropertyInfo } from '../adapter.ts';
import { describe } from './elements.ts';
import { type FormsProperty, propertiesOf } from './property-table.ts';

const REACH = { server: 'to server', page: 'page only' };
const VALUE_TYPES = { String: 'string', Color: 'string', Double: 'number', Boolean: 'boolean' };

export function list(element: HTMLElement): PropertyInfo[] {
  const declaredBy = describe(element).type;
  return propertiesOf(element).map(({ name, type, read, edit }) => ({
    name,
    // The column has room for one of the two, and an editor shows the type by itself.
    type: edit ? REACH[edit.reaches] : type,
    declaredBy,
    editor: edit?.editor ?? { kind: 'none' },
    // Only the server knows whether a value is bound, set or the default.
    state: 'unknown',
    read,
    bindable: false,
  }));
}

export function set(element: HTMLElement, name: string, value: unknown): void {
  const property = propertiesOf(element).find((each) => each.name === name);
  if (!property?.edit) throw new Error(`Only the server can set ${name}.`);
  if (typeof value !== VALUE_TYPES[property.type]) throw new Error(`${name} takes a ${VALUE_TYPES[property.type]}.`);
  property.edit.write(value);
}

interface Change {
  name: string;
  from: unknown;
  to: unknown;
  reachedServer: boolean;
}

export function record(element: HTMLElement, edit: () => void): () => void {
  const editable = propertiesOf(element).filter((property) => property.edit);
  const before = editable.map(latest);
  edit();
  const changes = editable.map((property, index) => ({
    name: property.name,
    from: before[index],
    to: latest(property),
    reachedServer: property.edit?.reaches === 'server',
  }));
  const change = changes.find(({ from, to }) => from !== to);
  // Bound, because a closure here would share the scope that holds the element.
  return takeBack.bind(undefined, new WeakRef(element), change);
}

function takeBack(held: WeakRef<HTMLElement>, change: Change | undefined): void {
  if (!change) return;
  const element = held.deref();
  const property = element?.isConnected ? propertiesOf(element).find(({ name }) => name === change.name) : undefined;
  if (change.reachedServer && !property) {
    throw new Error(
      'The control has left the page, as all do when Ooui reconnects. The server may still have the value.',
    );
  }
  // What the server has written over a page-only edit is newer than what the edit replaced.
  if (change.reachedServer || property?.read() === change.to) property?.edit?.write(change.from);
}

function latest({ read, edit }: FormsProperty): unknown {
  return (edit?.pending ?? read)();
}
