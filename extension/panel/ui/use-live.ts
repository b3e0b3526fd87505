import { useLayoutEffect, useState } from 'preact/hooks';
import type { Params, Result, WatchableAction } from '../../../protocol/messages.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';

interface Live<A extends WatchableAction> {
  /** What the answer is for. Until new parameters are answered the old answer stays, so that views do not flicker. */
  params: Params<A>;
  result?: Result<A>;
  error?: string;
}

/** A request's result, kept current for as long as the view is there. */
export function useLive<A extends WatchableAction>(target: Target, action: A, params: Params<A>): Live<A> {
  const [live, setLive] = useState<Live<A>>({ params });
  const { progress } = useInspector();
  const key = JSON.stringify(params);
  useLayoutEffect(() => {
    const asked: Params<A> = JSON.parse(key);
    const endWaiting = progress.begin();
    const show = (answer: Omit<Live<A>, 'params'>) => {
      endWaiting();
      setLive({ params: asked, ...answer });
    };
    const stop = target.watch(
      action,
      asked,
      (result) => show({ result }),
      ({ message }) => show({ error: message }),
    );
    return () => {
      endWaiting();
      stop();
    };
  }, [target, action, key]);
  return live;
}
