import { signal } from '@preact/signals';
import { expect, it } from 'vitest';
import { MAX_STORED_CHANGES, readChanges, writeChanges } from './change-file.ts';
import { SavedChanges } from './saved-changes.ts';
import type { Target } from './target.ts';

const change = (title: string) => ({ title, subject: '', detail: '', action: 'A', params: {}, elements: {} });

function browser({ quota = Number.POSITIVE_INFINITY, denied = false } = {}) {
  const items = new Map<string, string>();
  const storage = {
    getItem: (key: string) => items.get(key) ?? null,
    setItem(key: string, text: string) {
      if ([...new Map(items).set(key, text).values()].join('').length > quota) {
        throw new DOMException('No room', 'QuotaExceededError');
      }
      items.set(key, text);
    },
    key: (index: number) => [...items.keys()][index],
    get length() {
      return items.size;
    },
    removeItem: (key: string) => void items.delete(key),
  };
  return {
    stored: () => [...items.values()].flatMap((text) => readChanges(text).map(({ title }) => title)).sort(),
    items,
    tab(agent: string, url = 'page') {
      const inForce = signal<object[]>([]);
      const target = { document: { url }, handshake: signal({ agent }), model: () => ({ inForce }) };
      const saved = new SavedChanges(target as unknown as Target, () => {
        if (denied) throw new DOMException('Access is denied', 'SecurityError');
        return storage;
      });
      const have = (...titles: string[]) => {
        inForce.value = titles.map((title) => ({ saved: change(title) }));
      };
      return { saved, have };
    },
  };
}

it('leaves alone what another tab on the page has done or undone since this one opened', () => {
  const { tab, stored } = browser();
  const first = tab('first');
  first.have('a', 'b');
  const second = tab('second');
  first.have('a', 'c');
  second.have('x');
  expect(stored()).toEqual(['a', 'c', 'x']);
  second.saved.discardWaiting();
  expect(stored()).toEqual(['c', 'x']);
});

it('stores discarded changes again when that is undone', () => {
  const { tab, stored } = browser();
  tab('first').have('a', 'b');
  const { saved } = tab('reloaded');
  const undo = saved.discardWaiting();
  expect(stored()).toEqual([]);
  undo();
  expect(stored()).toEqual(['a', 'b']);
  expect(saved.waiting.value).toHaveLength(2);
});

it("keeps each tab's imports until they are discarded", () => {
  const { tab, stored } = browser();
  const [first, second] = [tab('first'), tab('second')];
  first.saved.import(writeChanges('page', [change('a')]));
  second.saved.import(writeChanges('page', [change('b')]));
  expect(stored()).toEqual(['a', 'b']);
  first.saved.discardWaiting();
  expect(stored()).toEqual(['b']);
  tab('reloaded').saved.discardWaiting();
  expect(stored()).toEqual([]);
});

it('speaks of denied storage only once there is a change to lose, and offers nothing to clear', () => {
  const { saved, have } = browser({ denied: true }).tab('only');
  expect(saved.trouble.value).toBeUndefined();
  have('a');
  expect(saved.trouble.value).toEqual({ text: expect.stringMatching(/Access is denied.*Export them/) });
});

it("makes room in a full storage by clearing other pages' changes, and nothing else", () => {
  const { tab, items } = browser({ quota: 1000 });
  items.set('ui-sleuth:settings', '{}');
  tab('earlier', 'other').have('x'.repeat(700));
  const { saved, have } = tab('now');
  have('a');
  expect(saved.trouble.value).toMatchObject({ text: expect.stringMatching(/is full/), clear: 'other-pages' });
  saved.clearStore();
  expect(saved.trouble.value).toBeUndefined();
  expect([...items.keys()]).toEqual(['ui-sleuth:settings', 'ui-sleuth:changes:page']);
});

it('never stores more than it can read again', () => {
  const { tab, stored } = browser();
  const { saved, have } = tab('first');
  const file = (count: number) => writeChanges('page', Array(count).fill(change('a')));
  expect(() => readChanges(file(MAX_STORED_CHANGES + 1))).toThrow(/^A page can have 20,000/);
  saved.import(file(MAX_STORED_CHANGES));
  expect(() => saved.import(file(1))).toThrow(/^A page can have 20,000/);
  have('b');
  expect(saved.trouble.value?.text).toMatch(/20,000.*Discard/);
  saved.discardWaiting();
  expect(stored()).toEqual(['b']);
});
