import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { type AddressInfo, isIPv6 } from 'node:net';
import { WebSocketServer } from 'ws';
import { Admission, networkOf } from './addresses.ts';
import { Backlog } from './backlog.ts';
import { RELAY_LIMITS, type RelayLimits } from './limits.ts';
import { Pairs } from './pairs.ts';
import { Peer } from './peer.ts';

const GOODBYE_MS = 500;
const FOREIGN_HOST = 'The relay does not go by this name. Start it with --allow-host and the name.';

export interface RelayOptions {
  /** Loopback by default. */
  host?: string;
  /** Any free one by default. */
  port?: number;
  tls?: { cert: string | Buffer; key: string | Buffer };
  /** Names besides loopback that the relay goes by, and whose pages may join. */
  allowedHosts?: readonly string[];
  /** Answers all that is not a socket. */
  site?: RequestListener;
  limits?: Partial<RelayLimits>;
}

export interface Relay {
  /** With no slash at the end. */
  readonly url: string;
  readonly port: number;
  readonly pairs: number;
  close(): Promise<void>;
}

export async function startRelay(options: RelayOptions = {}): Promise<Relay> {
  const { host = '127.0.0.1', tls, site } = options;
  const limits = { ...RELAY_LIMITS, ...options.limits };
  const admission = new Admission(host, options.allowedHosts ?? []);
  const pairs = new Pairs(limits);
  const peers = new Set<Peer>();
  const backlog = new Backlog(peers, limits.backlogBytes);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: limits.frameBytes });
  const server = tls ? createTlsServer(tls) : createServer();

  server.on('request', (request, response) => {
    if (!admission.host(request.headers.host)) response.writeHead(403).end(FOREIGN_HOST);
    else if (site) site(request, response);
    else response.writeHead(404).end();
  });
  server.on('upgrade', (request, stream, head) => {
    const [, path, search] = /^\/(page|join|resume)(?:\?(.*))?$/.exec(request.url ?? '') ?? [];
    const refusal = admission.host(request.headers.host) ? !path && '404 Not Found' : '403 Forbidden';
    if (refusal) {
      stream.on('error', () => stream.destroy());
      stream.end(`HTTP/1.1 ${refusal}\r\nConnection: close\r\n\r\n`, () => stream.destroy());
      return;
    }
    sockets.handleUpgrade(request, stream, head, (socket) => {
      const query = new URLSearchParams(search);
      const address = networkOf(request.socket.remoteAddress);
      const peer = new Peer(socket, limits, query.has('beat'));
      peers.add(peer);
      socket.on('close', () => peers.delete(peer));
      stream.prependListener('data', ({ length }: Buffer) => {
        peer.received(length);
        backlog.received(length);
      });
      if (path === 'page') pairs.offer(peer, address);
      else if (path === 'resume') pairs.resume(peer, query.get('token') ?? '');
      else if (!admission.joinsFrom(request.headers.origin, request.headers.host)) peer.end('foreign-origin');
      else pairs.join(peer, address, query.get('code') ?? '');
    });
  });

  await once(server.listen({ host, port: options.port ?? 0, backlog: 4096 }), 'listening');
  const beats = setInterval(() => {
    for (const peer of peers) peer.beat();
  }, limits.beatMs);
  const { port } = server.address() as AddressInfo;

  return {
    url: `${tls ? 'https' : 'http'}://${isIPv6(host) ? `[${host}]` : host}:${port}`,
    port,
    get pairs() {
      return pairs.size;
    },
    async close() {
      clearInterval(beats);
      pairs.stop();
      const impatience = setTimeout(() => {
        for (const socket of sockets.clients) socket.terminate();
      }, GOODBYE_MS);
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
      clearTimeout(impatience);
    },
  };
}
