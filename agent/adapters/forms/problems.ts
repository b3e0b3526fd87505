import type { Fault } from '../../../forms/diagnostics/problem-contract.ts';
import type { ProblemKind } from '../../../protocol/problems.ts';
import { didYouMean, nearest } from '../../problems/spelling.ts';
import type { ProblemCapability, Suggestion } from '../problem-capability.ts';
import { hookOf } from './hooks.ts';

const KINDS: Record<Fault['kind'], ProblemKind> = {
  bindingEnded: 'binding-destroyed',
  missingResource: 'missing-resource',
  missingConverter: 'converter-missing',
  readOnlySource: 'read-only',
  notNotified: 'not-notified',
  squeezed: 'no-size',
};

export const problems: ProblemCapability<object> = {
  findings: (element) =>
    hookOf(element)
      .faults(element)
      .map((fault) => ({
        ...fault,
        kind: KINDS[fault.kind],
        severity: fault.kind === 'bindingEnded' ? 'warning' : undefined,
        suggest: () => suggest(element, fault),
      })),

  reclassify(element, _path, kind) {
    if (kind !== 'no-context') return kind;
    const gap = hookOf(element).contextGap(element);
    return gap === 'unused' ? null : gap === 'bound' ? 'null-in-path' : kind;
  },

  prospect: (element) => (hookOf(element).isBusy(element) ? 'loading' : undefined),
  site: (element) => hookOf(element).site(element),
  position: (element, property) => hookOf(element).attributePosition(element, property),

  outerContexts: (element, { text }) =>
    hookOf(element)
      .outerContexts(element)
      .map(({ value, owner, source }) => ({
        value,
        label: owner,
        reach(withPath) {
          const markup = source();
          const binding = withPath(`BindingContext.${text}`);
          return markup && binding && withSetting(binding, `Source=${markup}`);
        },
      })),

  templateEdit: (element, property) => () => hookOf(element).copyToTemplate(element, property),
};

function suggest(element: object, { kind, key, property, binding }: Fault): Suggestion | undefined {
  const text = binding?.();
  if (key !== undefined) {
    const hook = hookOf(element);
    const resources = hook.resources(element);
    const name = nearest(
      key,
      kind === 'missingConverter' ? hook.namesInScope(element).converters : [...resources.keys()],
    );
    if (!name) return undefined;
    const rebound = text?.replace(/(\{StaticResource\s+(?:Key\s*=\s*)?)([^\s}]+)/g, (whole, opening, used) =>
      used === key ? opening + name : whole,
    );
    return didYouMean(name, property === undefined ? undefined : (rebound ?? { value: resources.get(name) }));
  }
  if (kind === 'bindingEnded' && text) {
    return { text: 'Set the view-model’s member instead.', fix: { label: 'Bind again', binding: text } };
  }
  const oneWay = kind === 'readOnlySource' && text && asOneWay(text);
  return oneWay ? { fix: { label: 'Make it one-way', binding: oneWay } } : undefined;
}

function asOneWay(binding: string): string | undefined {
  const mode = /\bMode\s*=\s*(['"]?)(?:Default|TwoWay|OneWayToSource)\1/;
  return binding.startsWith('{') && mode.test(binding)
    ? binding.replace(mode, 'Mode=OneWay')
    : withSetting(binding, 'Mode=OneWay');
}

/** Undefined for a binding that is written as XML. */
function withSetting(binding: string, setting: string): string | undefined {
  return binding.startsWith('{') ? binding.replace(/\s*\}\s*$/, () => `, ${setting}}`) : undefined;
}
