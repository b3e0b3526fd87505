import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { watchSources } from './watch-sources.ts';

it('hears of each save by renaming, and of one that comes during a call', async () => {
  const root = mkdtempSync(join(tmpdir(), 'ui-sleuth-watch-'));
  const file = join(root, 'agent/tree/label.ts');
  mkdirSync(join(root, 'agent/tree'), { recursive: true });
  const save = (text) => {
    writeFileSync(`${file}~`, text);
    renameSync(`${file}~`, file);
  };
  const seen = [];
  const stop = await watchSources([join(root, 'agent')], async () => {
    seen.push(readFileSync(file, 'utf8'));
    if (seen.at(-1) === 'second') save('third');
  });
  onTestFinished(async () => {
    await stop();
    rmSync(root, { recursive: true });
  });

  save('first');
  await expect.poll(() => seen.at(-1), { timeout: 10_000 }).toBe('first');
  save('second');
  await expect.poll(() => [...new Set(seen)], { timeout: 10_000 }).toEqual(['first', 'second', 'third']);
});
