import { readFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { SHORTCUTS } from './shortcuts.ts';

function keyNamesOn(platform: string) {
  vi.resetModules();
  vi.stubGlobal('navigator', { platform });
  return import('../ui/key-names.ts');
}
afterEach(() => vi.unstubAllGlobals());

it('are those in the manual', async () => {
  const { chordText } = await keyNamesOn('Linux x86_64');
  const [, section] = readFileSync('docs/panel.md', 'utf8').split('\n## Keys\n');
  const [, , ...rows] = section.match(/^\|.*/gm).map((line) => line.split(/ *\| */).slice(1, -1));
  expect(rows).toEqual(
    SHORTCUTS.flatMap(({ where, keys }) =>
      keys.map(([chords, does], index) => [index ? '' : where, chords.split(' ').map(chordText).join(', '), does]),
    ),
  );
});

it('have the names of a Mac’s keys there', async () => {
  const { chordText, ariaChord } = await keyNamesOn('MacIntel');
  expect(['Mod+Shift+Z', 'Alt+ArrowUp', 'Ctrl+`'].map(chordText)).toEqual(['Cmd+Shift+Z', 'Option+↑', 'Ctrl+`']);
  expect(ariaChord('Mod+d')).toBe('Meta+d');
});
