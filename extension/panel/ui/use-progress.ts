import { useLayoutEffect } from 'preact/hooks';
import { useInspector } from '../shell/inspector-context.ts';

/** Has the panel show that it is at work, for as long as the view is waiting. */
export function useProgress(waiting: boolean): void {
  const { progress } = useInspector();
  useLayoutEffect(() => (waiting ? progress.begin() : undefined), [progress, waiting]);
}
