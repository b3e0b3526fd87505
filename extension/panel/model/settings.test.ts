import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { Settings } from './settings.ts';

function open(stored: string) {
  const storage = { text: stored, getItem: () => storage.text, setItem: (_, text) => Object.assign(storage, { text }) };
  return { storage, settings: new Settings(() => storage) };
}

describe('stored settings', () => {
  it('of version 1 open whole', () => {
    const sample = readFileSync(new URL('../../../tests/samples/settings-v1.json', import.meta.url), 'utf8');
    const storage = { getItem: (key) => (key === 'ui-sleuth:settings' ? sample : null) };
    const { values } = new Settings(() => storage);
    expect(values).toMatchObject(JSON.parse(sample));
    // An unknown key is kept too, so that alone would not show a setting that has been renamed.
    expect(Object.keys(open('{}').settings.values)).toEqual(expect.arrayContaining(Object.keys(JSON.parse(sample))));
  });

  it('lose only the value that is damaged, and keep those of a later version', () => {
    const { settings, storage } = open('{"version": 2, "showInternal": true, "splitBeside": "wide", "later": 1}');
    settings.update({ showDefaults: false });
    expect(JSON.parse(storage.text)).toMatchObject({ version: 2, showInternal: true, splitBeside: 0.48, later: 1 });
  });

  it('keep what another panel has chosen meanwhile', () => {
    const { settings, storage } = open('{"earlySites": ["https://example.org"]}');
    new Settings(() => storage).update({ earlySites: [] });
    settings.update({ showInternal: true });
    expect(JSON.parse(storage.text)).toMatchObject({ earlySites: [], showInternal: true });
  });

  it('that are not JSON give the defaults, with a warning', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(open('{').settings.values).toMatchObject({ version: 1, showInternal: false });
    expect(warn).toHaveBeenCalledOnce();
  });
});
