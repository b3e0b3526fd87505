import type { Property } from '../../protocol/element.ts';
import type { PropertyInfo } from '../adapters/adapter.ts';
import { preview, previewRead } from '../values/preview.ts';
import { capability, type Reactions } from './reaction.ts';

const SOURCES = { bound: 'binding', set: 'local', default: 'default', unknown: undefined } as const;

export const reactions = {
  GetPropertiesRequest({ element: id }, session) {
    const { adapter, element } = session.find(id);
    return { properties: capability(adapter, 'properties').list(element).map(toProperty) };
  },

  GetSourceRequest({ element: id }, session) {
    const { adapter, element } = session.find(id);
    return { position: capability(adapter, 'source').position(element) };
  },

  GetRendererRequest({ element: id }, session) {
    const { adapter, element } = session.find(id);
    const { renderer, behaviors, triggers } = capability(adapter, 'renderer').describe(element);
    return { renderer: renderer && { ...renderer, control: preview(renderer.control) }, behaviors, triggers };
  },
} satisfies Partial<Reactions>;

function toProperty(info: PropertyInfo): Property {
  const { name, type, declaredBy, editor, control, state, bindable, binding, attached, position } = info;
  const source = info.source ?? SOURCES[state];
  const value = previewRead(() => info.read());
  const fallback = info.default && preview(info.default.value);
  return {
    name,
    type,
    declaredBy,
    editor,
    control,
    state,
    source,
    bindable,
    binding,
    attached,
    position,
    value,
    default: fallback,
  };
}
