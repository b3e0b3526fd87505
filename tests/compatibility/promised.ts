import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

/**
 * Holds an outline to its file in `promised/`. A line belongs to the last one above it that is not indented.
 * `vitest -u` writes additions to the file. It cannot take a line out, since that breaks what a release has promised.
 */
export async function expectPromised(name: string, lines: string[]): Promise<void> {
  const file = join(import.meta.dirname, 'promised', `${name}.txt`);
  const promised = existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/) : [];
  expect(brokenPromises(promised, lines), `Gone from promised/${name}.txt. See CONTRIBUTING.md`).toEqual([]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(file);
}

/** An outline of these heads, in the order of the alphabet. */
export function blocks(entries: [head: string, lines: string[]][]): string[] {
  return entries
    .toSorted(([a], [b]) => a.localeCompare(b, 'en'))
    .flatMap(([head, lines]) => [head, ...lines.map((line) => `  ${line}`)]);
}

export function brokenPromises(promised: string[], today: string[]): string[] {
  const kept = new Set(withHeads(today));
  return withHeads(promised).filter((line) => !kept.has(line));
}

function withHeads(lines: string[]): string[] {
  let head = '';
  return lines.filter(Boolean).map((line) => {
    if (line.startsWith(' ')) return `${head} › ${line.trim()}`;
    head = line;
    return line;
  });
}
