import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { createPlayer } from '../../examples/ooui/player.ts';
import { projectRoot } from '../project-root.ts';
import { buildExample, exampleNames } from './examples.ts';
import { indexPage } from './index-page.ts';
import { openui5Resources } from './openui5-resources.ts';

export interface ServerOptions {
  /** A free port by default. */
  port?: number;
  /** More folders to serve, by URL prefix such as `/pages/`. One with a built-in prefix replaces that mount. */
  mounts?: Record<string, string>;
}

export interface RunningServer {
  /** `http://127.0.0.1:<port>`. The same server is `http://localhost:<port>`, which browsers take for another site. */
  origin: string;
  port: number;
  close(): Promise<void>;
}

interface Mount {
  folders: string[];
  /** Seconds for which a browser need not ask again. */
  maxAge?: number;
  /** Awaited before each request. */
  prepare?: () => Promise<void>;
}

export async function startServer({ port = 0, mounts = {} }: ServerOptions = {}): Promise<RunningServer> {
  const table = new Map<string, Mount>([
    ['/resources/', { folders: await openui5Resources(), maxAge: 3600 }],
    ['/standalone/', { folders: [join(projectRoot, 'dist', 'standalone')] }],
  ]);
  const server = createServer((request, response) => {
    respond(table, request, response).catch((error: unknown) => {
      console.error(error);
      refuse(response, 500, String(error));
    });
  });
  const player = createPlayer();
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (isLoopback(request) && request.url?.startsWith('/examples/ooui/')) player.accept(request, socket, head);
    else socket.end('HTTP/1.1 404 Not Found\r\n\r\n');
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  const builtExamples = await mkdtemp(join(tmpdir(), 'ui-sleuth-examples-'));
  for (const name of exampleNames()) {
    const folder = join(builtExamples, name);
    let built: Promise<void> | undefined;
    table.set(`/examples/${name}/`, { folders: [folder], prepare: () => (built ??= buildExample(name, folder)) });
  }
  for (const [prefix, folder] of Object.entries(mounts)) table.set(prefix.replace(/\/?$/, '/'), { folders: [folder] });

  const address = server.address() as AddressInfo;
  return {
    origin: `http://127.0.0.1:${address.port}`,
    port: address.port,
    async close() {
      player.hangUp();
      await stop(server);
      await rm(builtExamples, { recursive: true, force: true });
    },
  };
}

async function respond(table: Map<string, Mount>, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!isLoopback(request)) return refuse(response, 403, 'This server answers only to 127.0.0.1 and localhost.');
  const { pathname, search } = new URL(request.url ?? '/', 'http://127.0.0.1');
  if (pathname === '/' || /^\/examples\/?$/.test(pathname)) {
    return void response.writeHead(200, { 'Content-Type': 'text/html' }).end(indexPage());
  }
  if (pathname === '/favicon.ico') return void response.writeHead(204).end();
  if (table.has(`${pathname}/`)) return void response.writeHead(302, { Location: `${pathname}/${search}` }).end();

  const [prefix, mount] =
    [...table].filter(([prefix]) => pathname.startsWith(prefix)).sort(([a], [b]) => b.length - a.length)[0] ?? [];
  if (!prefix || !mount) return refuse(response, 404, `Nothing at ${pathname}. The examples are listed at /.`);
  await mount.prepare?.();

  request.url = pathname.slice(prefix.length - 1);
  // Never `no-store`, which would keep pages out of the back-forward cache.
  const cacheControl = mount.maxAge ? `max-age=${mount.maxAge}` : 'no-cache';
  const serveFrom = ([folder, ...others]: string[]): void => {
    if (!folder) refuse(response, 404, `Nothing at ${pathname}.`);
    else {
      const setHeaders = () => {
        response.setHeader('Cache-Control', cacheControl);
        // Firefox takes a text bundle with no type for XML, and logs an error for each.
        if (pathname.endsWith('.properties')) response.setHeader('Content-Type', 'text/plain; charset=utf-8');
      };
      sirv(folder, { dev: true, etag: true, setHeaders })(request, response, () => serveFrom(others));
    }
  };
  serveFrom(mount.folders);
}

/** Refusing other names keeps a web site from reading these files by pointing its own name at 127.0.0.1. */
function isLoopback(request: IncomingMessage): boolean {
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '');
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(reason);
}

async function stop(server: Server): Promise<void> {
  const closed = once(server.close(), 'close');
  server.closeAllConnections();
  await closed;
}
