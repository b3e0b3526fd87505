import { readFileSync, statSync } from 'node:fs';
import { messageOf } from '../../protocol/errors.ts';
import { checkFile } from '../check-file.ts';
import { decodeFile } from './decode.ts';
import type { SourceFile, Sources } from './sources.ts';

const POLL_MS = 100;

export type Paths = { [Role in keyof Sources]: string };

export function readSources({ page, resources, data }: Paths): Sources {
  return {
    page: readSource(page),
    resources: resources === undefined ? undefined : readSource(resources),
    data: data === undefined ? undefined : readSource(data),
  };
}

function readSource(file: string): SourceFile {
  checkFile(file);
  return { file, text: decodeFile(readFileSync(file), file) };
}

/**
 * By polling the names, as a watcher follows the file that an editor has just renamed another over, and hears nothing
 * on a shared drive. A change counts once it has held for a round, so that a file is not read half written.
 */
export function watchFiles(files: string[], onChange: () => void): void {
  const look = () => files.map(stampOf).join();
  let reported = look();
  let last = reported;
  setInterval(() => {
    const now = look();
    if (now === last && now !== reported) {
      reported = now;
      onChange();
    }
    last = now;
  }, POLL_MS).unref();
}

function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return [ino, size, mtimeMs, ctimeMs].join(' ');
  } catch (error) {
    return messageOf(error);
  }
}
