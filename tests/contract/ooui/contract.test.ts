import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { adapterContract } from '../suite.ts';
import { recordingTests } from './recording.ts';

describe('The adapter for Ooui', () => {
  const inspector = adapterContract({
    id: 'ooui',
    name: 'Ooui',
    version: /^$/,
    capabilities: ['properties', 'events', 'timeline', 'undo'],
    page: '/pages/empty.html',
    script: fileURLToPath(new URL('app.js', import.meta.url)),
    unknownStates: true,
    textProperty: 'Text',
    inputProperty: 'Text',
    refused: { property: 'TextColor', value: { type: 'string', text: 'reddish' }, reason: /no CSS colour/ },
    hiddenHasNode: true,
    events: {
      click: 'click',
      handlers: [['Sent to the server', /^function send\(/]],
      script: `app.addButton('shelf', 'pay')`,
    },
    timeline: {
      label: 'Label? #boundLabel',
      afterEnter: ['event input', 'event change', 'render 1 message'],
      instruments: 'app.isRecorded()',
    },
  });
  const run = (script) => inspector.page.evaluate(script);

  it('refuses an edit that no server would hear, and leaves the control as it was', async () => {
    await run(`app.addField('shelf', 'deaf', 'text'); app.tellControl('input', 'setAttr', 'disabled', '')`);
    await expect.poll(() => inspector.find('deaf')).toBeDefined();
    await expect(inspector.set('deaf', 'Text', 'Desk')).rejects.toThrow(/does not listen/);
    await expect(inspector.set('input', 'Text', 'Desk')).rejects.toThrow(/does not let a user/);
    await run(`app.tellControl('input', 'remAttr', 'disabled'); socket.readyState = WebSocket.CLOSED`);
    await expect(inspector.set('input', 'Text', 'Desk')).rejects.toThrow(/no connection/);
    expect([await inspector.shown('deaf'), await inspector.shown('input')]).toEqual(['', 'Lamp']);
  });

  it('does not undo a page-only edit over what the server has written since', async () => {
    await inspector.set('label', 'Text', 'By hand');
    await inspector.app('setText', 'label', 'Newer');
    await inspector.client.request('TravelRequest', { applied: 0 });
    expect(await inspector.shown('label')).toBe('Newer');
  });

  it('keeps a password out of the tree and the timeline', async () => {
    await run(`app.addField('shelf', 'secret', 'password'); app.tellControl('secret', 'listen', 'input')`);
    await expect.poll(() => inspector.find('secret')).toBeDefined();
    const entries = [];
    inspector.client.on('TimelineEvent', (batch) => entries.push(...batch.entries));
    await inspector.client.request('SetRecordingRequest', { on: true });
    expect(await run('app.isRecorded()')).toBe(true);
    await run(`app.tellControl('secret', 'set', 'value', 'swordfish')`);
    await inspector.set('secret', 'Text', 'marlin');
    await inspector.client.request('SetRecordingRequest', { on: false });
    expect(entries.find(({ name }) => name === 'input')).toMatchObject({ to: '••••' });
    expect(JSON.stringify([entries, inspector.find('secret').text])).not.toMatch(/swordfish|marlin/);
  });

  it('only reads a control that it does not know', async () => {
    await run(`app.addField('shelf', 'tick', 'checkbox'); app.tellControl('tick', 'set', 'checked', true)`);
    await expect.poll(() => inspector.find('tick')).toMatchObject({ text: '', shape: { type: 'View?' } });
    const checked = await inspector.property('tick', 'IsChecked');
    expect(checked).toMatchObject({ value: { text: 'true' }, editor: { kind: 'none' } });
  });

  it('shows what is not of Forms by its tag', async () => {
    await run(`app.addPlain('h1', 'Tea')`);
    await expect.poll(() => inspector.nodes().at(-1)).toMatchObject({ text: 'Tea', shape: { type: 'h1' } });
  });

  describe('on the recording', () => recordingTests(inspector));
});
