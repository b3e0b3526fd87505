import { statSync } from 'node:fs';

const MAX_FILE_BYTES = 10_000_000;

/** For a file that the user has named. */
export function checkFile(file: string): void {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error(`${file}: There is no such file.`);
  if (!stats.isFile()) throw new Error(`${file}: This is not a file.`);
  if (stats.size > MAX_FILE_BYTES) throw new Error(`${file}: The file has more than ${MAX_FILE_BYTES / 1e6} MB.`);
}
