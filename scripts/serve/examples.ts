import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../project-root.ts';

const folder = join(projectRoot, 'examples');

/** An example is a folder of `examples/` with an `index.html`, and a `vite.config.ts` if it needs one. */
export function exampleNames(): string[] {
  return readdirSync(folder).filter((name) => existsSync(join(folder, name, 'index.html')));
}

/** As HTML. */
export function exampleTitle(name: string): string {
  return /<title>(.*?)<\/title>/.exec(readFileSync(join(folder, name, 'index.html'), 'utf8'))?.[1] ?? name;
}

export async function buildExample(name: string, outDir: string): Promise<void> {
  const { build } = await import('vite');
  await build({
    root: join(folder, name),
    base: './',
    logLevel: 'error',
    // Examples are there to be inspected, so their names stay readable.
    build: { outDir, emptyOutDir: true, minify: false, sourcemap: true, modulePreload: { polyfill: false } },
  });
}
