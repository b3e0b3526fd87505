import { type Class, lineageOf, typeNameOf } from '../core/type-info.ts';
import type { VisualElement } from '../views/visual-element.ts';
import type { Renderer } from './renderer.ts';

export type RendererClass = new () => Renderer;

const builtIn = new Map<Class, RendererClass>();
const custom = new Map<Class, RendererClass>();
const resolved = new Map<Class, RendererClass>();

/** For elements of this class and of its subclasses that are mounted from now on. It replaces any earlier one. */
export function registerRenderer(type: Class<VisualElement>, renderer: RendererClass): void {
  custom.set(type, renderer);
  resolved.clear();
}

/** The framework's own, which an app's take precedence over whenever they were registered. */
export function registerDefaultRenderers(pairs: Iterable<readonly [Class<VisualElement>, RendererClass]>): void {
  for (const [type, renderer] of pairs) builtIn.set(type, renderer);
  resolved.clear();
}

export function isBuiltInRenderer(renderer: Class): boolean {
  return [...builtIn.values()].some((each) => each === renderer);
}

/** That of the nearest class that has one. */
export function rendererClassFor(type: Class): RendererClass {
  let found = resolved.get(type);
  if (found) return found;
  for (const each of lineageOf(type)) found ??= custom.get(each) ?? builtIn.get(each);
  if (!found) throw new TypeError(`No renderer is registered for ${typeNameOf(type)}.`);
  resolved.set(type, found);
  return found;
}
