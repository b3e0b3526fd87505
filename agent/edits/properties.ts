import { clip } from '../../protocol/clip.ts';
import { parseInput } from '../../protocol/parse-input.ts';
import type { Preview, ValueInput } from '../../protocol/values.ts';
import type { PropertyInfo } from '../adapters/adapter.ts';
import { capability } from '../reactions/reaction.ts';
import type { Session } from '../session.ts';
import { previewRead } from '../values/preview.ts';
import { propertyOf } from '../values/property.ts';
import type { Edit, Edits } from './edit.ts';

export const propertyEdits = {
  SetPropertyRequest(params, session) {
    const { property, value: input } = params;
    const value = parseInput(input);
    return editProperty(session, params, `Set ${property}`, ({ editor, binding }, { adapter, element }) => {
      if (editor.kind === 'none') throw new Error(`${property} cannot be set from here.`);
      if (editor.kind === 'enum' && !editor.options.includes(input.text)) {
        throw new Error(`${property} takes one of ${editor.options.join(', ')}.`);
      }
      if (editor.kind === 'number' && editor.integer && !Number.isInteger(value)) {
        throw new Error(`${property} takes a whole number.`);
      }
      capability(adapter, 'properties').set(element, property, value);
      return { note: binding?.whenSet };
    });
  },

  ResetPropertyRequest: (params, session) =>
    editProperty(session, params, `Reset ${params.property}`, ({ name }, { adapter, element }) => {
      const properties = capability(adapter, 'properties');
      if (!properties.reset) throw new Error(`The default of ${name} is not known. Undo takes an edit back.`);
      properties.reset(element, name);
    }),

  SetBindingRequest: (params, session) =>
    editProperty(session, params, `Bind ${params.property}`, ({ name, bindable }, { adapter, element }) => {
      if (!bindable) throw new Error(`${name} cannot be bound.`);
      capability(adapter, 'bindings').set(element, name, params.binding);
    }),

  RemoveBindingRequest: (params, session) =>
    editProperty(session, params, `Unbind ${params.property}`, ({ name, binding }, { adapter, element }) => {
      if (!binding) throw new Error(`${name} is not bound.`);
      capability(adapter, 'bindings').remove(element, name);
    }),
} satisfies Partial<Edits>;

function editProperty(
  session: Session,
  { element: id, property, value }: { element: number; property: string; value?: ValueInput },
  title: string,
  change: (before: PropertyInfo, subject: Edit['subject']) => { note?: string } | undefined,
): Edit<{ note?: string }> {
  const subject = session.find(id);
  const before = propertyOf(subject, property);
  const valueBefore = valueText(before);
  let result: { note?: string } | undefined;
  const undo = capability(subject.adapter, 'undo').record(subject.element, () => {
    result = change(before, subject);
  });

  const after = propertyOf(subject, property);
  // Set by hand, and still bound as it was.
  const wentThrough = result !== undefined && after.binding !== undefined;
  const reason = 'The property is still bound, so the markup keeps its binding.';
  return {
    title,
    detail: wentThrough
      ? `${valueBefore} → ${valueText(after)}`
      : `${before.binding?.text ?? valueBefore} → ${after.binding?.text ?? valueText(after)}`,
    subject,
    effect: wentThrough ? { kind: 'unplaced', reason } : { kind: 'property', property, typed: value?.text },
    result: result ?? {},
    undo,
  };
}

function valueText(property: PropertyInfo): string {
  return briefly(previewRead(() => property.read()));
}

export function briefly({ kind, text }: Preview): string {
  return kind === 'string' ? `"${clip(text, 60)}"` : clip(text, 60);
}
