import { beforeAll, expect, it } from 'vitest';
import { FORMS_TYPES, SYSTEM_TYPES } from '../../forms/xaml/built-in-types.ts';
import manifest from '../../package.json' with { type: 'json' };
import { outlinesOf } from './declarations.ts';
import { brokenPromises, expectPromised } from './promised.ts';

const files = {
  ...Object.fromEntries(
    Object.entries(manifest.exports)
      .filter(([, entry]) => entry.types)
      .map(([path, { types }]) => [path.slice(2), types.replace('./dist/package/', '')]),
  ),
  // An app keeps the Forms that it was built with, and every later extension must be able to read it.
  'forms-hook': 'forms/diagnostics/contract.d.ts',
};
let outlines: string[][];
beforeAll(() => {
  outlines = outlinesOf(Object.values(files));
}, 120_000);

it('the package keeps its command and its entry points', async () => {
  await expectPromised('package', [...Object.keys(manifest.bin), ...Object.keys(manifest.exports)]);
});

it.each(Object.keys(files))('%s keeps its declarations', async (name) => {
  await expectPromised(name, outlines[Object.keys(files).indexOf(name)]);
});

it('markup keeps the types that it can name', async () => {
  const system = Object.keys(SYSTEM_TYPES).map((name) => `x:${name}`);
  await expectPromised('xaml-types', [...Object.keys(FORMS_TYPES).sort(), ...system]);
});

it('an addition breaks no promise, but a member that moves or changes does', () => {
  const promised = ['A', '  x: string', 'B', '  y: string'];
  expect(brokenPromises(promised, ['C', 'B', '  z?: number', '  y: string', 'A', '  x: string'])).toEqual([]);
  expect(brokenPromises(promised, ['A', '  x: number', '  y: string', 'B'])).toEqual([
    'A › x: string',
    'B › y: string',
  ]);
});
