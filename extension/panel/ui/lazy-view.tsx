import type { FunctionComponent } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../protocol/errors.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { EmptyState } from './empty-state.tsx';

/** A view whose code loads when it is first shown. */
export function lazyView<Props extends object>(
  name: string,
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  let View: FunctionComponent<Props> | undefined;
  return function LazyView(props) {
    const [outcome, setOutcome] = useState<{ failure?: string }>({});
    const { progress } = useInspector();
    const attempt = () =>
      progress.during(load()).then(
        (loaded) => {
          View = loaded;
          setOutcome({});
        },
        (error) => setOutcome({ failure: messageOf(error) }),
      );
    useLayoutEffect(() => {
      if (!View) attempt();
    }, []);

    if (View) return <View {...props} />;
    if (outcome.failure === undefined) return null;
    return (
      <EmptyState title={`${name} did not load`} action={{ label: 'Try again', run: attempt }}>
        If it fails again, close the inspector and open it anew. {outcome.failure}
      </EmptyState>
    );
  };
}
