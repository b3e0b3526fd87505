import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type InlineConfig, type Plugin, build as vite } from 'vite';
import webExtension from 'vite-plugin-web-extension';
import { buildAgent, buildScript, buildSurvey } from './build-agent.ts';
import { buildPackage } from './build-package.ts';
import { entryPointAliases } from './entry-points.ts';
import { licenceCollector } from './licences.ts';
import { projectRoot as root } from './project-root.ts';

const shared = {
  configFile: false,
  logLevel: 'warn',
  mode: 'production',
  publicDir: false,
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact', development: false } },
} satisfies InlineConfig;

/** In kB. The console's editor and parser are one chunk, which loads only on first use. */
const chunkSizeWarningLimit = 700;

const TARGETS = ['chrome', 'firefox', 'standalone', 'preview'] as const;
export type Target = (typeof TARGETS)[number];

/** Writes the extension to `chrome` and `firefox`, the panel as a plain page to `standalone`, and `preview`. */
export async function build(outDir = 'dist', targets: readonly Target[] = TARGETS): Promise<void> {
  const licences = licenceCollector();
  const plugins = [licences.plugin];
  const browsers = targets.filter((target) => target === 'chrome' || target === 'firefox');
  const withPanel = targets.filter((target) => target !== 'preview');
  const write = async (folders: Target[], name: string, text: string) => {
    for (const folder of folders) await writeFile(resolve(root, outDir, folder, name), text);
  };

  for (const browser of browsers) await buildExtension(browser, resolve(root, outDir, browser), plugins);
  if (targets.includes('standalone')) {
    await buildStandalone(resolve(root, outDir, 'standalone'));
    await write(['standalone'], 'connect.js', await buildScript('agent/remote/script-tag.ts'));
  }
  if (targets.includes('preview')) await buildPreview(resolve(root, outDir, 'preview'));
  await write(browsers, 'early.js', await buildScript('agent/adapters/knockout/early.ts', plugins));
  await write(browsers, 'survey.js', await buildSurvey(plugins));
  for (const [name, text] of await buildAgent(plugins)) await write(withPanel, name, text);
  await write(browsers, 'THIRD-PARTY-LICENSES.txt', licences.notices());
}

async function buildExtension(browser: string, outDir: string, plugins: Plugin[]): Promise<void> {
  const readJson = async (name: string) => JSON.parse(await readFile(join(root, name), 'utf8'));
  const manifest = { ...(await readJson('manifest.json')), version: (await readJson('package.json')).version };
  await rm(outDir, { recursive: true, force: true });
  // The plugin runs a build of its own for each entry, and those do not inherit an inline configuration.
  const config = {
    ...shared,
    root,
    plugins,
    build: { outDir, emptyOutDir: false, modulePreload: false, chunkSizeWarningLimit },
  };
  await viteWithoutSteps({
    ...config,
    // All of this build's time is the plugin's, which a slow machine would be warned of.
    build: { ...config.build, rolldownOptions: { checks: { bundlerTimings: false } } },
    plugins: [
      webExtension({
        browser,
        manifest: () => manifest,
        htmlViteConfig: config,
        scriptViteConfig: config,
        additionalInputs: [
          'extension/devtools/panel.html',
          'extension/devtools/blank.html',
          'extension/content/content.ts',
        ],
        // It would fetch its schema from the network.
        skipManifestValidation: true,
        printSummary: false,
      }),
    ],
  });
  for (const file of ['LICENSE', ...Object.values<string>(manifest.icons)])
    await cp(join(root, file), join(outDir, file));
}

/** The plugin prints each of its steps, whatever the log level, and they would bury what the user is to read. */
async function viteWithoutSteps(config: InlineConfig): Promise<void> {
  const { log } = console;
  console.log = (...parts) => /^\s*($|Building |\S+ All steps completed)/.test(parts.join(' ')) || log(...parts);
  await vite(config).finally(() => {
    console.log = log;
  });
}

async function buildStandalone(outDir: string): Promise<void> {
  await vite({
    ...shared,
    root: join(root, 'extension/standalone'),
    base: './',
    build: { outDir, emptyOutDir: true, chunkSizeWarningLimit },
  });
}

async function buildPreview(outDir: string): Promise<void> {
  await vite({
    ...shared,
    root: join(root, 'cli/preview/page'),
    base: '/preview/',
    resolve: { alias: entryPointAliases },
    build: { outDir, emptyOutDir: true, chunkSizeWarningLimit },
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await build();
  await buildPackage(join(root, 'dist', 'package'));
}
