import { once } from 'node:events';
import { basename } from 'node:path';
import { watch } from 'chokidar';

/** An editor saves in several steps, and a checkout changes many files. */
const SETTLE_MS = 100;

const isSource = (name: string) => /^[^.].*\.(tsx?|css|html|json|png)$/.test(name) && !/\.test\./.test(name);

/**
 * Calls `onChange` after a source has changed at or below one of the paths. Calls never overlap: what changes during one
 * leads to one more. `onChange` must not reject. Resolves to the function that stops it.
 */
export async function watchSources(paths: string[], onChange: () => Promise<void>): Promise<() => Promise<void>> {
  let timer: NodeJS.Timeout | undefined;
  let isChanged = false;
  let calls = Promise.resolve();

  function settle(): void {
    calls = calls.then(async () => {
      if (!isChanged) return;
      isChanged = false;
      await onChange();
    });
  }

  const watcher = watch(paths, { ignoreInitial: true }).on('all', (_, path) => {
    if (!isSource(basename(path))) return;
    isChanged = true;
    clearTimeout(timer);
    timer = setTimeout(settle, SETTLE_MS);
  });
  await once(watcher, 'ready');
  watcher.on('error', (error) => console.error('Some changes may go unnoticed.', error));
  return () => {
    isChanged = false;
    clearTimeout(timer);
    return watcher.close();
  };
}
