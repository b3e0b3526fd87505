import { clip } from '../../protocol/clip.ts';
import type { Chain, ChainStep } from '../../protocol/explanation.ts';
import type { BindingTrace, PathTrace, Stage } from '../adapters/explain-capability.ts';
import { preview } from '../values/preview.ts';
import { LABEL_LENGTH, whyNotResolved } from './why-not-resolved.ts';

export function chainOf({ mode, paths, stages, failure }: BindingTrace, target: ChainStep): Chain {
  return {
    mode,
    paths: paths.map(stepsOf),
    steps: [...stages.map(stageStep), { ...target, failure: failure?.message }],
  };
}

export function stepsOf(path: PathTrace): ChainStep[] {
  const { source, keys, values, status, stages } = path;
  const steps = [source, ...keys].map(
    (label, index): ChainStep => ({
      kind: index === 0 ? 'source' : 'member',
      label: clip(label, LABEL_LENGTH),
      value: index < values.length ? preview(values[index]) : undefined,
    }),
  );
  const stopsAtValue = status === 'null' || status === 'no-context' || status === 'no-model';
  const failed = steps[stopsAtValue ? Math.max(0, values.length - 1) : Math.min(values.length, keys.length)];
  if (failed && status === 'getter') failed.value = { kind: 'getter', text: '(…)', expandable: false };
  else if (failed) failed.failure = whyNotResolved(path);
  return [...steps, ...stages.map(stageStep)];
}

function stageStep({ kind, label, result, failure }: Stage): ChainStep {
  return { kind, label: clip(label, LABEL_LENGTH), value: result && preview(result.is), failure };
}
