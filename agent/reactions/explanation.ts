import { messageOf } from '../../protocol/errors.ts';
import type { Result } from '../../protocol/messages.ts';
import { chainOf, stepsOf } from '../explain/chain.ts';
import { completionsOf } from '../explain/completions.ts';
import { labelOf } from '../tree/label.ts';
import { preview, previewRead } from '../values/preview.ts';
import { propertyOf } from '../values/property.ts';
import { capability, type Reactions } from './reaction.ts';

export const reactions = {
  ExplainPropertyRequest({ element: id, property }, session) {
    const target = session.find(id);
    const { adapter, element } = target;
    const explain = capability(adapter, 'explain');
    const info = propertyOf(target, property);
    const sources = explain.sources(element, property).map(({ value, element: other, ...rest }) => {
      const linked = other && { adapter, element: other };
      return {
        ...rest,
        value: value && preview(value.is),
        element: linked && { element: session.ids.remember(linked), label: labelOf(linked) },
      };
    });
    const trace = explain.bindings(element).find((each) => each.property === property);
    const value = previewRead(() => info.read());
    return { sources, chain: trace && chainOf(trace, { kind: 'target', label: property, value }) };
  },

  AssistBindingRequest({ element: id, property, binding, cursor }, session) {
    const { adapter, element } = session.find(id);
    const assist = capability(adapter, 'assist');
    const before = binding.slice(0, cursor);
    const suggestions = assist.suggest(element, before);
    const result: Result<'AssistBindingRequest'> = {
      from: suggestions?.from ?? cursor,
      completions: suggestions ? completionsOf(suggestions, before.slice(suggestions.from)) : [],
      paths: [],
    };
    // What is still being written lacks its end, and is previewed as if it had one.
    for (const end of ['', '}', "'}"]) {
      try {
        result.paths = assist.preview(element, property, binding + end).map(stepsOf);
        break;
      } catch (error) {
        const { offset } = error as { offset?: unknown };
        result.error ??= {
          message: messageOf(error),
          offset: typeof offset === 'number' && offset >= 0 ? offset : undefined,
        };
      }
    }
    return result;
  },
} satisfies Partial<Reactions>;
