import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { startRelay } from '../../cli/relay/relay.ts';
import { Envelope, ErrorResponse } from '../../protocol/envelope.ts';
import { events, PROTOCOL_VERSION, requests } from '../../protocol/messages.ts';
import { CONTROL_PREFIX, ENDINGS, RESUME_CLOSE_CODE, RelayEvent } from '../../protocol/relay.ts';
import { ElementFlag } from '../../protocol/tree.ts';
import { MARKS } from '../protocol-notation.ts';
import { blocks, expectPromised } from './promised.ts';
import { SchemaOutline } from './schema-outline.ts';

it('the protocol keeps its messages', async () => {
  const outline = new SchemaOutline();
  outline.lines(Envelope);
  outline.lines(ErrorResponse);
  const messages = [
    ...Object.entries(requests).map(([name, request]) => [
      name,
      [
        ...MARKS.filter((mark) => request[mark]),
        ...outline.lines(request.params),
        ...outline.lines(request.result).map((line) => `→ ${line}`),
      ],
    ]),
    ...Object.entries(events).map(([name, event]) => [name, outline.lines(event)]),
  ];
  await expectPromised('protocol', [
    `version ${PROTOCOL_VERSION}`,
    ...blocks([['flags', Object.entries(ElementFlag).map(([name, bit]) => `${bit} ${name}`)]]),
    ...blocks(messages),
    ...blocks(outline.types()),
  ]);
});

it('the relay keeps its own frames and its close codes', async () => {
  const endings = Object.entries(ENDINGS).map(([name, [code]]) => `${code} ${name}`);
  await expectPromised(
    'relay',
    blocks([
      ['close codes', [`${RESUME_CLOSE_CODE} resume`, ...endings]],
      [`frames that start with ${CONTROL_PREFIX}`, new SchemaOutline().lines(RelayEvent)],
    ]),
  );
});

// Written out, as a client of the first release has it. `tests/cli/serve.test.ts` fetches `/` and `/connect.js`.
it('the relay keeps its routes', async () => {
  const relay = await startRelay({ limits: { beatMs: 1000 } });
  onTestFinished(() => relay.close());
  function dial(route: string) {
    const socket = new WebSocket(relay.url + route);
    const frames = [];
    socket.on('message', (data) => frames.push(JSON.parse(String(data))));
    const frame = async (action: string) => {
      const find = () => frames.find((each) => each.action === action);
      await expect.poll(find, { timeout: 10_000 }).toBeDefined();
      return find();
    };
    return { socket, frame };
  }

  const page = dial('/page');
  const pageTicket = await page.frame('RelayTicketEvent');
  const client = dial(`/join?code=${pageTicket.code}`);
  const clientTicket = await client.frame('RelayTicketEvent');
  await page.frame('RelayWaitingEvent');
  page.socket.send('{"action":"RelayAcceptEvent"}');
  await client.frame('RelayOpenEvent');

  client.socket.terminate();
  expect((await once(page.socket, 'close'))[0]).toBe(4000);
  const [pageAgain, clientAgain] = [pageTicket, clientTicket].map(({ token }) => dial(`/resume?token=${token}&beat`));
  await clientAgain.frame('RelayOpenEvent');
  clientAgain.socket.send('{"action":"ScreenShotRequest"}');
  await pageAgain.frame('ScreenShotRequest');
  await clientAgain.frame('RelayBeatEvent');
});
