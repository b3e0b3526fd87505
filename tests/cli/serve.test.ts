import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, inject, it, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { RelayLink } from '../../protocol/relay-link.ts';
import { projectRoot } from '../../scripts/project-root.ts';

function serve(...options: string[]) {
  const child = spawn(process.execPath, [inject('commandPath'), 'serve', ...options], {
    cwd: projectRoot,
    env: { ...process.env, UI_SLEUTH_BUILD: inject('buildDir') },
  });
  onTestFinished(() => void child.kill());
  return { child, outcome: Promise.all([once(child, 'exit').then(([code]) => code), text(child.stderr)]) };
}

it('serves the panel, the script and the relay over TLS, on loopback, until it is stopped', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ui-sleuth-tls-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=relay -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-out', cert, '-keyout', key], { stdio: 'ignore' });
  const ca = readFileSync(cert);

  const { child, outcome } = serve('--port', '0', '--cert', cert, '--key', key);
  const [url, port] = /https:\/\/127\.0\.0\.1:(\d+)/.exec(String(await once(child.stdout, 'data')));
  const body = async (path: string) => text((await once(get(url + path, { ca }), 'response'))[0]);
  expect(await body('/')).toContain('<html data-relay');
  expect(await body('/connect.js')).toContain('UI Sleuth pairing code');

  const refusals = [
    serve('--port', port),
    serve('--cert', cert),
    serve('--cert', key, '--key', cert),
    serve('--cert', 'none.pem', '--key', key),
  ];
  expect(await Promise.all(refusals.map((each) => each.outcome))).toEqual([
    [2, expect.stringContaining('it is in use')],
    [2, expect.stringContaining('both --cert and --key')],
    [2, expect.stringContaining('not a PEM certificate')],
    [2, 'ui-sleuth: none.pem: There is no such file.\n'],
  ]);
  const untrusting = new Promise((ended) => RelayLink.offer(WebSocket, url, { ended }));
  expect(await untrusting).toMatch(/self.signed certificate/);

  class Trusting extends WebSocket {
    constructor(address: string) {
      super(address, { ca });
    }
  }
  const heard: string[] = [];
  const ended = (sentence: string) => heard.push(sentence);
  const page = RelayLink.offer(Trusting, url, {
    code: (code) => RelayLink.join(Trusting, url, code, { opened: (transport) => transport.send('Hello'), ended }),
    waiting: () => page.accept(),
    opened: (transport) => transport.subscribe((message) => heard.push(message) && child.kill('SIGINT')),
    ended,
  });
  expect(await outcome).toEqual([0, '']);
  await expect.poll(() => heard).toEqual(['Hello', 'The relay was stopped.', 'The relay was stopped.']);
});
