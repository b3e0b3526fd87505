import { randomUUID } from 'node:crypto';
import { basename, dirname, resolve } from 'node:path';
import { setWarningHandler } from 'ui-sleuth/forms';
import { messageOf } from '../../protocol/errors.ts';
import { checkFile } from '../check-file.ts';
import { printable } from '../terminal.ts';
import { type DeviceSize, deviceSize } from './devices.ts';
import { type Paths, readSources, watchFiles } from './files.ts';
import { loadPreview } from './load.ts';
import { type PreviewServer, startPreviewServer } from './server.ts';
import type { Snapshot } from './sources.ts';

const MAX_LISTED = 50;

/** Serves until the process ends. A file that is broken is reported and waited for; one that is missing is a mistake. */
export async function preview(paths: Paths, device: string, port: number): Promise<void> {
  const files = Object.values(paths).filter((file) => file !== undefined);
  files.forEach(checkFile);
  // The panel lists the bindings that fail.
  setWarningHandler(() => {});

  let server: PreviewServer | undefined;
  watchFiles(files, () => server?.publish(read(paths, device)));
  server = await startPreviewServer(dirname(resolve(paths.page)), port, read(paths, device));
  console.log(`The preview is at ${server.url} and reloads when you save. Ctrl+C stops.`);
}

function read(paths: Paths, device: string): Snapshot {
  const snapshot: Snapshot = { revision: randomUUID(), title: basename(paths.page), device };
  try {
    snapshot.sources = readSources(paths);
    const { skipped } = loadPreview(snapshot.sources, deviceSize(device) as DeviceSize);
    for (const sentence of skipped.slice(0, MAX_LISTED)) console.error(printable(sentence));
    console.log(printable(`Loaded ${paths.page}${skipped.length ? `, with ${skipped.length} skipped` : ''}.`));
  } catch (error) {
    snapshot.error = messageOf(error);
    console.error(printable(snapshot.error));
  }
  return snapshot;
}
