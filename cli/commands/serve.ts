import { readFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { createSecureContext } from 'node:tls';
import { Command, InvalidArgumentError } from 'commander';
import { messageOf } from '../../protocol/errors.ts';
import { DEFAULT_RELAY_PORT } from '../../protocol/relay.ts';
import { assetFolder } from '../assets.ts';
import { checkFile } from '../check-file.ts';
import { parsePort } from '../option-values.ts';
import { isLoopback } from '../relay/addresses.ts';
import type { RelayOptions } from '../relay/relay.ts';

interface ServeOptions {
  host: string;
  port: number;
  cert?: string;
  key?: string;
  allowHost?: string[];
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('run a relay between pages on other devices and the panel')
    .option('--host <address>', 'the address to listen on; 0.0.0.0 for every network', parseHost, '127.0.0.1')
    .option('--port <number>', 'the port; 0 for any free one', parsePort, DEFAULT_RELAY_PORT)
    .option('--cert <file>', 'a PEM certificate, for TLS')
    .option('--key <file>', "that certificate's private key")
    .option('--allow-host <name>', "a tunnel's name for the relay, or a site that may join pages; repeatable", addName)
    .action(serve);
}

async function serve({ host, port, cert, key, allowHost }: ServeOptions): Promise<void> {
  const tls = readTls(cert, key);
  const [{ startRelay }, { relaySite }] = await Promise.all([import('../relay/relay.ts'), import('../relay/site.ts')]);
  const site = relaySite(assetFolder('standalone'));
  const relay = await startRelay({ host, port, tls, site, allowedHosts: allowHost }).catch((error) => {
    const cause = error?.code === 'EADDRINUSE' ? 'it is in use. Choose another with --port.' : messageOf(error);
    throw new Error(`Cannot listen on port ${port} of ${host}: ${cause}`);
  });
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));

  const url = relay.url.replace(/\/\/(0\.0\.0\.0|\[::\])/, () => `//${networkAddress()}`);
  console.log(`The panel:    ${url}/\nIn the page:  <script src="${url}/connect.js"></script>`);
  if (isLoopback(host)) console.log('Only this machine can connect. For other devices, add --host 0.0.0.0.');
  else if (!tls) console.error('Without --cert and --key, others on the network can read and change the traffic.');
  console.log('Ctrl+C stops.');
  await stopped;
  await relay.close();
}

function readTls(cert: string | undefined, key: string | undefined): RelayOptions['tls'] {
  if (cert === undefined && key === undefined) return undefined;
  if (!cert || !key) throw new Error('TLS needs both --cert and --key.');
  [cert, key].forEach(checkFile);
  const tls = { cert: readFileSync(cert), key: readFileSync(key) };
  try {
    if (tls.cert.length === 0 || tls.key.length === 0) throw new Error('a file is empty');
    createSecureContext(tls);
    return tls;
  } catch (error) {
    throw new Error(`${cert} and ${key} are not a PEM certificate and its key: ${messageOf(error)}`);
  }
}

function networkAddress(): string {
  const addresses = Object.values(networkInterfaces()).flat();
  return addresses.find((each) => each?.family === 'IPv4' && !each.internal)?.address ?? '127.0.0.1';
}

/** Node takes an empty one for every network. */
function parseHost(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give an address, such as 127.0.0.1.');
  return text;
}

function addName(name: string, names: string[] = []): string[] {
  if (!/^[\w.-]+$/.test(name)) throw new InvalidArgumentError('Give a host name alone, with no scheme or port.');
  return [...names, name];
}
