import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { reactions } from './index.ts';

const read = (file: URL) => readFileSync(file, 'utf8');
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, name]) => name);

const contract = read(new URL('../adapters/adapter.ts', import.meta.url));
const deferrable = found(/type Deferrable =[^;]+/.exec(contract)[0], /'(\w+)'/g);
const groups = found(read(new URL('./index.ts', import.meta.url)), /import\('(.+?)'\)/g);

/** The deferrable capabilities that a file, or anything that it imports, asks an adapter for. */
function capabilitiesUsedBy(entry: string): string[] {
  const files = new Set([new URL(entry, import.meta.url).href]);
  const used = new Set<string>();
  for (const file of files) {
    const text = read(new URL(file));
    for (const path of found(text, /^import (?!type )[^']*'(\..+?)'/gm)) files.add(new URL(path, file).href);
    for (const name of found(text, /\bcapability\([^']*'(\w+)'/g)) used.add(name);
  }
  return deferrable.filter((name) => used.has(name));
}

async function capabilitiesLoadedFor(action: string): Promise<string[]> {
  const loaded: string[] = [];
  await reactions[action].prepare({ frameworks: { provide: (needs) => void loaded.push(...needs) } }, {});
  return loaded;
}

it('sees through imports what a group uses', () => {
  expect(groups).toContain('./history.ts');
  expect(capabilitiesUsedBy('./history.ts')).toEqual(expect.arrayContaining(['undo', 'viewModel', 'markup']));
});

// Otherwise a request would fail on OpenUI5 alone, and only until some other group had loaded the capability.
it.each(groups)('loads each deferred capability that %s uses', async (group) => {
  const used = capabilitiesUsedBy(group);
  for (const action of Object.keys((await import(group)).reactions)) {
    expect(await capabilitiesLoadedFor(action), action).toEqual(expect.arrayContaining(used));
  }
});
