import { describe, expect, it } from 'vitest';
import { Client } from './client.ts';

function answering(reply) {
  let listener = (_: string) => {};
  const transport = {
    send: (text) => listener(JSON.stringify({ ...reply, id: JSON.parse(text).id })),
    subscribe(next) {
      listener = next;
      return () => {};
    },
  };
  return new Client(transport, (reason) => expect.unreachable(reason));
}

describe('with an agent of a later release', () => {
  it('passes over the capabilities that it does not know', async () => {
    const framework = { id: 'a', name: 'A', version: '1', resets: false, capabilities: ['sounds', 'events'] };
    const handshake = await answering({
      action: 'HandshakeResponse',
      ...{ version: 1, agent: 'x', supported: [], obstacles: [], frameworks: [framework], screen: ['text', 'shake'] },
    }).request('HandshakeRequest', { version: 1 });
    expect(handshake.frameworks[0].capabilities).toEqual(['events']);
    expect(handshake.screen).toEqual(['text']);
  });

  it('keeps a property whose control and source it does not know', async () => {
    const known = {
      ...{ name: 'Text', type: 'String', declaredBy: 'Label', state: 'set', bindable: true, editor: { kind: 'text' } },
      value: { kind: 'string', text: 'Pay', expandable: false },
    };
    const { properties } = await answering({
      action: 'GetPropertiesResponse',
      properties: [{ ...known, control: { kind: 'dial' }, source: 'animation' }],
    }).request('GetPropertiesRequest', { element: 1 });
    expect(properties).toEqual([known]);
  });

  it('takes an error code that it does not know for a failure', async () => {
    const reply = answering({ action: 'ErrorResponse', code: 'busy', message: 'Later.' });
    await expect(reply.request('StopPickingRequest', {})).rejects.toMatchObject({ code: 'failed', message: 'Later.' });
  });
});
