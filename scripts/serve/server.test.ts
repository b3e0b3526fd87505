import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type RunningServer, startServer } from './server.ts';

const folder = mkdtempSync(join(tmpdir(), 'ui-sleuth-server-'));
let server: RunningServer;

beforeAll(async () => {
  mkdirSync(join(folder, 'site'));
  writeFileSync(join(folder, 'site', 'index.html'), 'inside');
  writeFileSync(join(folder, 'outside.txt'), 'outside');
  server = await startServer({ mounts: { '/site': join(folder, 'site') } });
}, 120_000);

afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

// Not fetch, which tidies the path and will not set Host.
function statusOf(path: string, headers = {}) {
  return new Promise((resolve, reject) => {
    const request = get({ host: '127.0.0.1', port: server.port, path, headers });
    request.on('response', (response) => resolve(response.resume().statusCode)).on('error', reject);
  });
}

it('adds the slash to a mount and keeps the query', async () => {
  const response = await fetch(`${server.origin}/site?page=1`);
  expect(response.url).toBe(`${server.origin}/site/?page=1`);
  expect(await response.text()).toBe('inside');
  expect(response.headers.get('cache-control')).toBe('no-cache');
});

it('lists the examples at its root', async () => {
  const page = await (await fetch(server.origin)).text();
  expect(page).toMatch(/Knockout example.*?"\/examples\/knockout\/".*?"\/standalone\/\?page=\/examples\/knockout\/"/s);
});

it('serves OpenUI5 modules that are not in the bootstrap', async () => {
  expect(await statusOf('/resources/sap/m/Slider.js')).toBe(200);
  expect(await statusOf('/resources/sap/m/Nothing.js')).toBe(404);
});

it('gives text bundles a type', async () => {
  const { headers } = await fetch(`${server.origin}/resources/sap/m/messagebundle_en.properties`, { method: 'HEAD' });
  expect(headers.get('content-type')).toBe('text/plain; charset=utf-8');
});

it.each(['/site/../outside.txt', '/site/%2e%2e/outside.txt', '/site/..%2foutside.txt'])('keeps %s in', async (path) => {
  expect(await statusOf(path)).toBe(404);
});

it('answers only to loopback names', async () => {
  expect(await statusOf('/site/', { host: `localhost:${server.port}` })).toBe(200);
  expect(await statusOf('/site/', { host: 'elsewhere.test' })).toBe(403);
});

it('fails on a port that is taken', async () => {
  await expect(startServer({ port: server.port })).rejects.toMatchObject({ code: 'EADDRINUSE' });
});
