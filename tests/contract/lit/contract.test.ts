import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { adapterContract } from '../suite.ts';

describe('The adapter for Lit', () => {
  const inspector = adapterContract({
    id: 'lit',
    name: 'Lit',
    capabilities: ['properties', 'timeline', 'undo'],
    page: '/pages/empty.html',
    script: fileURLToPath(new URL('app.js', import.meta.url)),
    unknownStates: true,
    textProperty: 'text',
    inputProperty: 'value',
    refused: { property: 'lines', value: { type: 'string', text: 'two' }, reason: /lines is declared as a Number/ },
    unknownRows: true,
    timeline: {
      label: 'x-label #boundLabel',
      afterEnter: ['event input', 'event value-changed', 'render update'],
      instruments: `['requestUpdate', 'performUpdate', 'dispatchEvent'].map(
        (name) => String(Object.getOwnPropertyDescriptor(app.ReactiveElement.prototype, name)?.value))`,
    },
  });

  it('marks state, and edits it', async () => {
    expect(await inspector.property('list', 'items')).toMatchObject({ type: 'any, state' });
    await inspector.set('list', 'items', { type: 'json', text: '[{"name": "Cord"}]' });
    await expect.poll(() => inspector.shown('list')).toBe('Cord');
    await expect(inspector.reset('list', 'items')).rejects.toThrow(/default of items is not known/);
  });
});
