import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readChanges, writeChanges } from './change-file.ts';
import { decodeText } from './decode-text.ts';

const sample = readFileSync(new URL('../../../tests/samples/changes-v1.json', import.meta.url), 'utf8');

describe('a file of changes', () => {
  it('of version 1 opens whole, also with a byte-order mark or in UTF-16', () => {
    const { page, changes } = JSON.parse(sample);
    expect(changes.length).toBeGreaterThan(1);
    expect(JSON.parse(writeChanges(page, readChanges(sample)))).toEqual(JSON.parse(sample));
    const marked = `\uFEFF${sample}`;
    for (const bytes of [
      Buffer.from(marked),
      Buffer.from(marked, 'utf16le'),
      Buffer.from(marked, 'utf16le').swap16(),
    ]) {
      expect(readChanges(decodeText(bytes))).toEqual(changes);
    }
  });

  it.each([
    [sample.slice(0, 200), /damaged, or is not JSON/],
    ['{"name": "ui-sleuth"}', /not a file of UI Sleuth changes/],
    [sample.replace('"version": 1', '"version": 2'), /version 2 .* Update/],
    [sample.replace('"action"', '"acton"'), /damaged at changes\.0\.action/],
  ])('is refused with the reason, case %#', (text, reason) => {
    expect(() => readChanges(text)).toThrow(reason);
  });

  it('in a code page is refused, not guessed at', () => {
    expect(() => decodeText(Buffer.from('{"text": "café"}', 'latin1'))).toThrow('neither UTF-8 nor UTF-16');
  });

  it('with any stretch cut out gives changes or a reason', () => {
    fc.assert(
      fc.property(fc.nat(sample.length), fc.nat(40), (at, length) => {
        let outcome: unknown;
        try {
          outcome = readChanges(sample.slice(0, at) + sample.slice(at + length)).every(({ elements }) => elements);
        } catch (error) {
          outcome = /^It is /.test(error.message);
        }
        expect(outcome).toBe(true);
      }),
      { seed: 20261220, numRuns: 500 },
    );
  });
});
