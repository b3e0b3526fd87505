import type { PropertyInfo } from 'ui-sleuth/agent';
import { type Declaration, declarationsOf, type ReactiveElement } from './reactive-element.ts';

const EDITORS: Record<string, PropertyInfo['editor']> = {
  String: { kind: 'text' },
  Number: { kind: 'number', integer: false },
  Boolean: { kind: 'boolean' },
};

export function list(element: ReactiveElement): PropertyInfo[] {
  return declarationsOf(element).map(([name, declaration]) => {
    const type = typeOf(element, name, declaration);
    return {
      name,
      type: declaration.state ? `${type}, state` : type,
      declaredBy: element.localName,
      editor: EDITORS[type] ?? { kind: 'any' },
      // Only a new instance would tell the default, and making one runs the app's code.
      state: 'unknown',
      read: () => Reflect.get(element, name),
      bindable: false,
    };
  });
}

export function set(element: ReactiveElement, name: string, value: unknown): void {
  const type = declaredType(element.constructor.elementProperties.get(name));
  if (type && type in EDITORS && value !== null && value !== undefined && typeof value !== type.toLowerCase()) {
    throw new Error(`${name} is declared as a ${type}, and this is a ${typeof value}.`);
  }
  if (!Reflect.set(element, name, value)) throw new Error(`${name} has no setter.`);
}

/** A setter may write other properties too, so all are compared. */
export function record(element: ReactiveElement, edit: () => void): () => void {
  const before = declarationsOf(element).map(([name]) => [name, peek(element, name)] as const);
  edit();
  return restoring(
    new WeakRef(element),
    before.filter(([name, value]) => !Object.is(peek(element, name), value)),
  );
}

/** A function of its own, so that the closure cannot hold the element. */
function restoring(held: WeakRef<ReactiveElement>, values: (readonly [string, unknown])[]): () => void {
  return () => {
    const element = held.deref();
    if (element) for (const [name, value] of values) Reflect.set(element, name, value);
  };
}

/** State and many properties declare no type, and then their value's is the best guess. */
function typeOf(element: ReactiveElement, name: string, declaration: Declaration): string {
  const kind = typeof peek(element, name);
  return declaredType(declaration) ?? Object.keys(EDITORS).find((type) => type.toLowerCase() === kind) ?? 'any';
}

function declaredType(declaration: Declaration | undefined): string | undefined {
  return typeof declaration?.type === 'function' ? declaration.type.name : undefined;
}

/** A getter that throws shows its error through `read`, in its own row. */
function peek(element: ReactiveElement, name: string): unknown {
  try {
    return Reflect.get(element, name);
  } catch {
    return undefined;
  }
}
