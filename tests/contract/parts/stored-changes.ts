import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readChanges, writeChanges } from '../../../extension/panel/model/change-file.ts';
import { samplePath } from '../../compatibility/samples.ts';
import type { Fixture } from '../fixture.ts';
import type { Inspector } from '../inspector.ts';

/** A file that was once exported must find the same elements, and do the same to them, in every later release. */
export function storedChangesContract(inspector: Inspector, fixture: Fixture) {
  const { textProperty, inputProperty, cityBinding } = fixture;
  const can = (capability) => fixture.capabilities.includes(capability);
  const request = (action, params) => inspector.client.request(action, params);
  const on = (name: string) => ({ element: inspector.id(name) });

  async function editInEveryWay() {
    await inspector.set('label', textProperty, 'Crème brûlée');
    await inspector.set('input', inputProperty, 'Typed');
    // It has no name, and is known by its looks.
    const [list, spare] = [inspector.find('list'), fixture.spareRowProperty];
    const row = spare ? inspector.appChildren(list)[1] : inspector.nodes(list).at(-1);
    await inspector.set(row.id, spare ?? textProperty, 'Second row');
    if (can('problems')) {
      const problem = async () => (await request('GetProblemsRequest', {})).problems.find((p) => p.path === 'prodcut');
      await expect.poll(problem).toBeDefined();
      await request('FixProblemRequest', { problem: (await problem()).id });
    }
    if (can('bindings')) {
      await inspector.bind('hidden', textProperty, cityBinding);
      await inspector.unbind('boundLabel', textProperty);
      await inspector.reset('boundLabel', textProperty);
    }
    if (can('viewModel'))
      await inspector.setMember(await inspector.address('label', ['items', '0', 'name']), 'Lantern');
    if (can('collections')) {
      const address = await inspector.address('label', ['items']);
      await request('EditListRequest', { address, length: 2, change: { kind: 'remove', index: 0 } });
    }
    if (fixture.id === 'forms') {
      const change = { kind: 'set', index: 1, value: { type: 'string', text: '2*' } };
      await request('EditItemsRequest', { ...on('samples'), property: 'ColumnDefinitions', length: 2, change });
    }
    if (can('structure')) {
      const label = (text) => `<Label ${textProperty}="${text}" />`;
      const parent = inspector.id('shelf');
      const { element } = await request('InsertElementRequest', { parent, markup: label('New') });
      const copy = await request('DuplicateElementRequest', { element });
      await request('ReplaceElementRequest', { ...copy, markup: label('Newer') });
      await request('MoveElementRequest', { ...on('label'), parent, before: element });
      await request('DeleteElementRequest', on('boundLabel'));
    }
  }

  async function restart() {
    await inspector.close();
    await inspector.app('reset');
    await inspector.newAgent();
    await inspector.open();
  }

  async function history() {
    const { changes } = await request('GetHistoryRequest', {});
    return Promise.all(changes.map(async ({ id }) => (await request('GetChangeRequest', { change: id })).saved));
  }

  const outcome = async (changes) => ({
    order: await inspector.app('order'),
    changes: changes.map(({ action, subject, detail }) => [action, subject, detail]),
  });

  it('applies its sample file of version 1, to the same effect as the edits that it was made from', async () => {
    await editInEveryWay();
    const made = await history();
    const expected = await outcome(made);

    // Written once, for a new adapter. A run in CI writes nothing, and fails without it.
    const file = samplePath(`changes-v1-${fixture.id}.json`);
    const text = existsSync(file) ? readFileSync(file, 'utf8') : `${writeChanges(fixture.page, made, 2)}\n`;
    await expect(text).toMatchFileSnapshot(file);

    await restart();
    for (const saved of readChanges(text)) await request('ApplyChangeRequest', { saved });
    expect(await outcome(await history())).toEqual(expected);
    await expect.poll(() => inspector.shown('label')).toBe('Crème brûlée');
  });
}
