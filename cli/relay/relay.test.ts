import { once } from 'node:events';
import { get } from 'node:http';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { endingOf, RESUME_CLOSE_CODE, readCode, relayUrl } from '../../protocol/relay.ts';
import { RelayLink } from '../../protocol/relay-link.ts';
import { Admission, networkOf } from './addresses.ts';
import type { RelayLimits } from './limits.ts';
import { startRelay } from './relay.ts';

const ACCEPT = '{"action":"RelayAcceptEvent"}';

async function relayWith(limits: Partial<RelayLimits> = {}) {
  const relay = await startRelay({ limits });
  onTestFinished(() => relay.close());

  function dial(path: string, options: WebSocket.ClientOptions = {}) {
    const socket = new WebSocket(`${relay.url}/${path}`, options);
    const frames: string[] = [];
    let wake = () => {};
    socket.on('message', (data) => {
      frames.push(String(data));
      wake();
    });
    const next = async () => {
      while (frames.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      return frames.shift() as string;
    };
    const ending = new Promise((resolve) => socket.on('close', (code) => resolve(endingOf(code) ?? code)));
    return { socket, frames, next, ending, event: async () => JSON.parse(await next()) };
  }

  async function pair(clientOptions?: WebSocket.ClientOptions) {
    const page = dial('page');
    const { code, token: pageToken } = await page.event();
    const client = dial(`join?code=${code}`, clientOptions);
    const { token: clientToken } = await client.event();
    for (const side of [page, client]) expect(await side.event()).toEqual({ action: 'RelayWaitingEvent' });
    page.socket.send(ACCEPT);
    for (const side of [page, client]) expect(await side.event()).toEqual({ action: 'RelayOpenEvent' });
    return { page, client, code, pageToken, clientToken };
  }
  return { relay, dial, pair };
}

describe('the relay', () => {
  it('holds 1,000 pairs with nothing lost, crossed or out of order, and forgets them', async () => {
    const { relay, pair } = await relayWith();
    const pairs = [];
    while (pairs.length < 1000) pairs.push(...(await Promise.all(Array.from({ length: 100 }, () => pair()))));
    expect(relay.pairs).toBe(1000);
    expect(new Set(pairs.map(({ code }) => code)).size).toBe(1000);

    const texts = (from: string, index: number) => Array.from({ length: 10 }, (_, at) => `${from} ${index} ${at} é`);
    await Promise.all(
      pairs.map(async ({ page, client }, index) => {
        for (const text of texts('page', index)) page.socket.send(text);
        for (const text of texts('client', index)) client.socket.send(text);
        while (page.frames.length < 10 || client.frames.length < 10) {
          await once((page.frames.length < 10 ? page : client).socket, 'message');
        }
      }),
    );
    for (const { client } of pairs) client.socket.close();
    await Promise.all(pairs.map(({ page }) => page.ending));
    expect(pairs.map(({ page, client }) => [page.frames, client.frames])).toEqual(
      pairs.map((_, index) => [texts('client', index), texts('page', index)]),
    );
    expect(relay.pairs).toBe(0);
  }, 60_000);

  it('takes a code once, and lets it expire', async () => {
    const { dial, pair } = await relayWith();
    const { code } = await pair();
    expect(await dial(`join?code=${code}`).ending).toBe('bad-code');

    const brief = await relayWith({ codeLifeMs: 20 });
    const page = brief.dial('page');
    const ticket = await page.event();
    expect(await page.ending).toBe('expired');
    expect(await brief.dial(`join?code=${ticket.code}`).ending).toBe('bad-code');
  });

  it.each([{ guessesPerAddress: 3 }, { guessesInAll: 3 }])('refuses even the right code past %o', async (limit) => {
    const { dial } = await relayWith(limit);
    const { code } = await dial('page').event();
    for (const guess of ['0000-0000', '', '%']) expect(await dial(`join?code=${guess}`).ending).toBe('bad-code');
    expect(await dial(`join?code=${code}`).ending).toBe('too-many-guesses');
  });

  it('forgets wrong guesses after a while', async () => {
    const { dial } = await relayWith({ guessesPerAddress: 1, guessWindowMs: 30 });
    await dial('join?code=0').ending;
    await expect.poll(() => dial('join?code=0').ending).toBe('bad-code');
  });

  it('holds requests until the page agrees, which a client can neither do for it nor seem to be the relay', async () => {
    const { dial } = await relayWith();
    const page = dial('page');
    const { code } = await page.event();
    // Nobody has joined, so there is nobody to agree to.
    page.socket.send(ACCEPT);
    page.socket.ping();
    await once(page.socket, 'pong');
    const client = dial(`join?code=${code}`);
    await client.next();
    for (const text of [ACCEPT, '{"action":"RelayOpenEvent"}', 'early']) client.socket.send(text);
    for (const { socket } of [client, page]) {
      socket.ping();
      await once(socket, 'pong');
    }
    expect(page.frames.splice(0)).toEqual(['{"action":"RelayWaitingEvent"}']);
    page.socket.send(ACCEPT);
    expect([await page.next(), await page.next()]).toEqual(['{"action":"RelayOpenEvent"}', 'early']);
  });

  it('ends a pair for a frame that is binary, too large or too early, and no other pair', async () => {
    const { dial, pair } = await relayWith({ frameBytes: 1000, earlyFrames: 2 });
    const other = await pair();
    for (const frame of [Buffer.from('{}'), 'x'.repeat(1001)]) {
      const { page, client } = await pair();
      client.socket.send(frame);
      expect([await page.ending, page.frames]).toEqual(['bad-frame', []]);
    }
    const eager = dial(`join?code=${(await dial('page').event()).code}`);
    await eager.next();
    for (const text of 'abc') eager.socket.send(text);
    expect(await eager.ending).toBe('bad-frame');

    other.page.socket.send('x'.repeat(1000));
    expect(await other.client.next()).toHaveLength(1000);
  });

  it('refuses any query that it did not issue, and passes any text on that is not its own', async () => {
    const { dial, pair } = await relayWith({ guessesPerAddress: 1000, guessesInAll: 1000 });
    const { page, client } = await pair();
    const pieces = fc.constantFrom(...'code= token= & % %00 %ff __proto__ A 7 - é {"action":" Relay " }'.split(' '));
    const property = fc.asyncProperty(
      fc.constantFrom('join', 'resume'),
      fc.string({ unit: pieces }),
      async (path, text) => {
        expect(['bad-code', 'lost']).toContain(await dial(`${path}?${text}`).ending);
        client.socket.send(`{"action":"Relay${text}`);
        client.socket.send(` ${text}`);
        expect(await page.next()).toBe(` ${text}`);
      },
    );
    await fc.assert(property, { seed: 20261221, numRuns: 50 });
  });

  it('stops reading a sender whose receiver does not read, and loses nothing', async () => {
    const { pair } = await relayWith({ bytesPerSecond: Infinity });
    const [{ page, client }, other] = [await pair(), await pair()];
    client.socket.pause();
    for (let index = 0; index < 64; index++) page.socket.send(String(index).padEnd(1_000_000));
    // Every round trip of another pair is a chance for the relay to read on.
    for (let index = 0; index < 300; index++) {
      other.page.socket.send('turn');
      await other.client.next();
    }
    expect(page.socket.bufferedAmount).toBeGreaterThan(0);
    client.socket.resume();
    for (let index = 0; index < 64; index++) expect((await client.next()).trimEnd()).toBe(String(index));
  });

  it('cuts the socket that holds most once all together hold too much, and no other', async () => {
    const { pair } = await relayWith({ backlogBytes: 1_000_000 });
    const [large, small] = [await pair(), await pair()];
    for (let index = 0; index < 8; index++) {
      large.page.socket.send('x'.repeat(400_000));
      expect(await large.client.next()).toHaveLength(400_000);
    }
    small.page.socket.send('x'.repeat(400_000), { fin: false });
    large.page.socket.send('x'.repeat(900_000), { fin: false });
    expect(await large.client.ending).toBe(RESUME_CLOSE_CODE);
    small.page.socket.send('x');
    expect(await small.client.next()).toHaveLength(400_001);
  });

  it('cuts a receiver that leaves more unread than the relay may hold', async () => {
    const { pair } = await relayWith({ backlogBytes: 1_000_000, bufferBytes: Infinity, bytesPerSecond: Infinity });
    const { page, client } = await pair();
    client.socket.pause();
    onTestFinished(() => client.socket.terminate());
    for (let index = 0; index < 320; index++) page.socket.send('x'.repeat(100_000));
    expect(await page.ending).toBe(RESUME_CLOSE_CODE);
  });

  it('holds back what is past the rate until the next second', async () => {
    const { pair } = await relayWith({ framesPerSecond: 3 });
    const start = performance.now();
    const { page, client } = await pair();
    for (const text of 'abcde') {
      client.socket.send(text);
      expect(await page.next()).toBe(text);
    }
    expect(performance.now() - start).toBeGreaterThan(900);
  });

  it('finds a dead peer by ping, and ends the pair when that does not come back', async () => {
    const { relay, dial, pair } = await relayWith({ beatMs: 150, resumeWindowMs: 20 });
    const { page, pageToken } = await pair({ autoPong: false });
    expect(await page.ending).toBe(RESUME_CLOSE_CODE);
    await expect.poll(() => relay.pairs).toBe(0);
    expect(await dial(`resume?token=${pageToken}`).ending).toBe('lost');
  });

  it('resumes on new sockets, also before it has noticed that the old are dead', async () => {
    const { dial, pair } = await relayWith();
    const old = await pair();
    old.page.socket.pause();
    const client = dial(`resume?token=${old.clientToken}`);
    await client.next();
    old.page.socket.send('stale');
    old.page.socket.resume();
    expect(await old.page.ending).toBe(RESUME_CLOSE_CODE);
    const page = dial(`resume?token=${old.pageToken}`);
    await page.next();
    page.socket.send('fresh');
    expect([await client.next(), await client.next()]).toEqual(['{"action":"RelayOpenEvent"}', 'fresh']);
  });

  it.each([{ pairs: 1 }, { offersPerAddress: 1 }])('turns a page away past %o', async (limit) => {
    const { dial } = await relayWith(limit);
    await dial('page').next();
    expect(await dial('page').ending).toBe('full');
  });

  it('listens on loopback, goes by no foreign name, and lets any site offer but not join', async () => {
    const { relay, dial } = await relayWith();
    expect(relay.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    const headers = { host: 'rebound.example' };
    expect((await once(get(relay.url, { headers }), 'response'))[0].resume().statusCode).toBe(403);
    await expect(once(dial('page', { headers }).socket, 'open')).rejects.toThrow('403');

    const origin = 'https://shop.example';
    const { code } = await dial('page', { origin }).event();
    expect(await dial(`join?code=${code}`, { origin }).ending).toBe('foreign-origin');
    expect(await dial(`join?code=${code}`, { origin: 'moz-extension://id' }).event()).toHaveProperty('token');

    const tunnel = new Admission('127.0.0.1', ['Shop.example']);
    expect([tunnel.host('shop.example:443'), tunnel.joinsFrom(origin, ''), tunnel.joinsFrom('null', '')]).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe('a link', () => {
  it('says why it has ended', async () => {
    const relay = await startRelay();
    const ending = (start) => new Promise((resolve) => start({ ended: (_, cause) => resolve(cause) }));
    const stopped = ending((listener) => RelayLink.offer(WebSocket, relay.url, { ...listener, code: relay.close }));
    expect(await stopped).toBe('stopped');
    expect(await ending((listener) => RelayLink.join(WebSocket, relay.url, '00000000', listener))).toBe('unreachable');
  });

  it('reads addresses and codes as people write them', () => {
    expect(['desk', ' desk:80 ', 'https://desk/sleuth?x#y', '[::1]:7'].map(relayUrl)).toEqual([
      'ws://desk:9098/',
      'ws://desk/',
      'wss://desk/sleuth/',
      'ws://[::1]:7/',
    ]);
    for (const address of ['', 'ftp://desk', 'two words']) expect(() => relayUrl(address)).toThrow('not a relay');
    expect(['7kq2 m9xd', 'OIL0-abcd', '7KQ2', '7KQ2-M9X!'].map(readCode)).toEqual([
      '7KQ2-M9XD',
      '0110-ABCD',
      undefined,
      undefined,
    ]);
    expect(['::ffff:192.0.2.1', '2001:db8::1', '2001:db8:0:0:5::9'].map(networkOf)).toEqual([
      '192.0.2.1',
      '2001:db8:0:0',
      '2001:db8:0:0',
    ]);
  });
});
