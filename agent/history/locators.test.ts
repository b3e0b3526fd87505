import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { PatchWriter } from '../../protocol/patch-writer.ts';
import { ElementFlag } from '../../protocol/tree.ts';
import { ElementIds } from '../element-ids.ts';
import { Source } from '../tree/source.ts';
import { TreeMirror } from '../tree/tree-mirror.ts';
import { locate, locatorOf } from './locators.ts';

function inspect(root) {
  const describe = vi.fn((element) => element);
  const adapter = { id: 'test', roots: () => [root], children: (each) => each.children ?? [], describe, watch() {} };
  const source = new Source(adapter, {}, expect.fail);
  const ids = new ElementIds();
  const writer = new PatchWriter(() => {});
  const mirror = new TreeMirror(ids, writer, () => source.roots());
  while (mirror.busy) mirror.step();
  describe.mockClear();
  const session = { shapes: writer.shapes, nodeOf: ({ element }) => mirror.nodes.get(ids.idOf(adapter, element)) };
  return { adapter, describe, locatorOf: (element) => locatorOf(session, { adapter, element }) };
}

const withChildren = (children) =>
  fc.record({
    type: fc.constantFrom('Row', 'Row', 'Label'),
    name: fc.constantFrom(undefined, undefined, undefined, 'pay'),
    text: fc.constantFrom(undefined, '', 'a', 'a|b'),
    paths: fc.constantFrom(undefined, ['Name']),
    flags: fc.constantFrom(0, 0, ElementFlag.internal),
    children,
  });
const row = withChildren(fc.array(withChildren(fc.constant([])), { maxLength: 2 }));

it('finds every element again, and counts its twins the same with the mirror as without', () => {
  fc.assert(
    fc.property(fc.array(row, { minLength: 90, maxLength: 120 }), (rows) => {
      const root = structuredClone({ type: 'Page', children: rows });
      const { adapter, locatorOf } = inspect(root);
      for (const element of root.children.slice(0, 12).flatMap((each) => [each, ...each.children])) {
        expect(locate([adapter], locatorOf(element)).element).toBe(element);
      }
    }),
    { seed: 8, numRuns: 40 },
  );
});

const rowsOf = (count) =>
  Array.from({ length: count }, (_, index) => ({
    type: 'Row',
    children: [{ type: 'Label', paths: ['Name'], text: `Item ${index}` }],
  }));

it('reads few of many siblings from the page', () => {
  const children = rowsOf(5000);
  const { describe, locatorOf } = inspect({ type: 'Page', children });
  expect(locatorOf(children[4000]).steps[1]).toMatchObject({ fingerprint: '| |Name Item 4000', index: 0, of: 1 });
  expect(describe.mock.calls.length).toBeLessThan(50);
});

it('refuses, and does not guess, when the mirror was behind a twin', () => {
  const children = rowsOf(200);
  const { adapter, locatorOf } = inspect({ type: 'Page', children });
  children[3].children[0].text = 'Item 150';
  expect(() => locate([adapter], locatorOf(children[150]))).toThrow('Row is ambiguous');
});
