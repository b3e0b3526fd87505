import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { messageOf } from '../protocol/errors.ts';
import { openDevTools, panelTitle, showPanel } from './browsers/chromium-devtools.ts';
import { findChromium } from './browsers/get-chromium.ts';
import { launchChromium } from './browsers/launch-chromium.ts';
import { build } from './build.ts';
import { projectRoot } from './project-root.ts';
import { sideBySidePath } from './serve/index-page.ts';
import { type RunningServer, startServer } from './serve/server.ts';
import { watchSources } from './watch-sources.ts';

const usualPort = 5180;
const firstExample = 'gallery';

let server: RunningServer | undefined;
let launching: Promise<Browser> | undefined;
let isStopping = false;

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);

console.log('Building the extension into dist/…');
await build();
server = await serve();
const sideBySide = server.origin + sideBySidePath(firstExample);
console.log(`All examples:  ${server.origin}/`);
console.log(`Side by side:  ${sideBySide}`);

try {
  await openInBrowser(`${server.origin}/examples/${firstExample}/`);
  console.log(`The example is open, with DevTools on "${panelTitle}". Ctrl+C stops.`);
} catch (error) {
  if (!isStopping) {
    console.log(`Could not open the example in DevTools: ${messageOf(error)}`);
    console.log('Open the side-by-side page in any browser instead. Ctrl+C stops.');
  }
}

if (process.argv.includes('--watch')) {
  const sources = ['agent/', 'extension/', 'protocol/', 'manifest.json'];
  const paths = sources.map((source) => join(projectRoot, source));
  await watchSources(paths, refresh);
  console.log(`Watching ${sources.join(', ')}.`);
}

async function refresh(): Promise<void> {
  console.log('Rebuilding…');
  try {
    await rebuild();
  } catch (error) {
    // The extension's plugin gives the fault a second time, with its own stack.
    const [fault] = messageOf(error).split('\nBuild failed with');
    console.error(`${fault}\nThe build failed, so the last good one stays.`);
    return;
  }
  try {
    const browser = await launching;
    if (browser?.connected) await showExtension(browser);
    console.log(browser?.connected ? 'Reloaded.' : 'Rebuilt. Reload the side-by-side page.');
  } catch (error) {
    if (!isStopping) console.error(`Rebuilt, but could not reload the extension: ${messageOf(error)}`);
  }
}

/** Elsewhere first, since a build that fails would leave the loaded extension without its files. */
async function rebuild(): Promise<void> {
  const targets = ['chrome', 'standalone'] as const;
  const dist = join(projectRoot, 'dist');
  const staging = join(dist, 'staging');
  await build(staging, targets);
  for (const target of targets) {
    await rm(join(dist, target), { recursive: true, force: true });
    await rename(join(staging, target), join(dist, target));
  }
}

async function serve(): Promise<RunningServer> {
  try {
    return await startServer({ port: usualPort });
  } catch (error) {
    // Windows answers EACCES for the ports that it reserves.
    if (!['EADDRINUSE', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    console.log(`Port ${usualPort} is taken, so a free one is used.`);
    return startServer();
  }
}

async function openInBrowser(url: string): Promise<void> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new Error('there is no display.');
  }
  const executablePath = await findChromium();
  if (!executablePath) throw new Error('no Chrome or Chromium was found. UI_SLEUTH_CHROME can name one.');

  launching = launchChromium({
    executablePath,
    headless: false,
    args: ['--window-size=1440,900'],
    // It would put a banner about test software above the page.
    ignoreDefaultArgs: ['--enable-automation'],
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
  const browser = await launching;
  await showExtension(browser, url);
  browser.once('disconnected', () => {
    if (!isStopping) console.log('The browser has closed. The examples are still served; Ctrl+C stops.');
  });
}

/** Installs the extension, or reloads it, from outside: the build needs no hook for that. */
async function showExtension(browser: Browser, url?: string): Promise<void> {
  const page = (await browser.pages())[0] ?? (await browser.newPage());
  // Open DevTools keep the old panel, and a page keeps the old agent.
  if (await page.hasDevTools()) await (await page.openDevTools()).close();
  const extensionId = await browser.installExtension(join(projectRoot, 'dist', 'chrome'));
  await (url ? page.goto(url) : page.reload());
  await showPanel(await openDevTools(page, extensionId), extensionId);
}

async function stop(): Promise<void> {
  // npm and tsx each pass the terminal's signal on, so it comes more than once.
  if (isStopping) return;
  isStopping = true;
  await Promise.allSettled([launching?.then((browser) => browser.close()), server?.close()]);
  process.exit();
}
