import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { buildPackage } from '../../scripts/build-package.ts';
import { projectRoot } from '../../scripts/project-root.ts';
import { codeBlocks, isProgram } from '../doc-samples.ts';
import { useFormsPage } from '../forms/page.ts';
import { start } from './command.ts';

const folder = mkdtempSync(join(tmpdir(), 'ui-sleuth-user-'));
const project = join(folder, 'my project');
const installed = join(project, 'node_modules', 'ui-sleuth');
const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
const samples = codeBlocks().filter(isProgram);
const files = samples.map(({ page, language }, index) => `${basename(page, '.md')}-${index}.${language}`);
const firstApp = files[samples.findIndex(({ page }) => page === 'docs/forms.md')];

const inProject = { cwd: project, env: { UI_SLEUTH_BUILD: '' } };
const command = (...args: string[]) =>
  start(args, { ...inProject, program: [join(installed, manifest.bin['ui-sleuth'])] });

function link(into: string, packages: string[]) {
  for (const name of packages) {
    const path = join(into, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(join(projectRoot, 'node_modules', name), path, 'junction');
  }
}

function compile(...args: string[]) {
  const tsc = join(projectRoot, 'node_modules/typescript/bin/tsc');
  const options = ['--noEmit', '--strict', '--target', 'es2023', ...args];
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...options], { cwd: project, encoding: 'utf8' });
  return [stdout, status];
}

// What npm would do, but with links to the declared dependencies in place of a registry.
beforeAll(async () => {
  const checkout = join(folder, 'checkout');
  cpSync(inject('buildDir'), join(checkout, 'dist'), { recursive: true });
  await buildPackage(join(checkout, 'dist', 'package'));
  writeFileSync(join(checkout, 'package.json'), JSON.stringify(manifest));
  const tarball = execSync('npm pack --offline --silent --no-update-notifier', { cwd: checkout, encoding: 'utf8' });
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', join(checkout, tarball.trim()), '--strip-components=1'], { cwd: installed });
  link(project, Object.keys(manifest.dependencies));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  for (const [index, { code }] of samples.entries()) writeFileSync(join(project, files[index]), code);
  writeFileSync(join(project, 'bundler.d.ts'), "declare module '*?raw' { const text: string; export default text; }");
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe('the packed package, in an empty project', () => {
  it('has the command', async () => {
    expect(await command('--version').ended).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: '' });
    expect((await command('--help').ended).stdout).toMatch(/audit.*tree.*preview.*serve/s);
    expect(await command('audti').ended).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('Did you mean audit'),
    });
    const relay = await command('serve', '--port', '0').url();
    expect((await fetch(`${relay}connect.js`)).status).toBe(200);
  });

  it('has the entry points, and its client reads its preview', async () => {
    const markup = '<Label xmlns="http://xamarin.com/schemas/2014/forms" Text="Packed" />';
    writeFileSync(join(project, 'View.xaml'), markup);
    const script = `
      import { connect } from 'ui-sleuth/agent';
      import { open } from 'ui-sleuth/client';
      import { Label } from 'ui-sleuth/forms';
      const app = await open('${await command('preview', 'View.xaml').url()}preview/');
      console.log(typeof connect, await (await app.find({ type: Label.typeName })).get('Text'));
      await app.close();`;
    const { ended } = start([script], { ...inProject, program: ['--input-type=module', '--eval'] });
    expect(await ended).toEqual({ code: 0, stdout: 'function Packed\n', stderr: '' });
  });

  it('has all the types that the gallery needs, which so uses nothing internal', () => {
    const gallery = join(project, 'gallery');
    cpSync(join(projectRoot, 'examples/gallery'), gallery, { recursive: true });
    link(gallery, ['vite', '@preact/signals']);
    const options = ['--module', 'preserve', '--allowImportingTsExtensions', '--skipLibCheck'];
    expect(compile(...options, 'gallery/node_modules/vite/client.d.ts', 'gallery/main.ts')).toEqual(['', 0]);
  });
});

describe('the samples of the manual, in that project', () => {
  const forms = useFormsPage(join(project, firstApp));

  it.each(['preserve', 'nodenext'])('compile under strict TypeScript, with the module setting %s', (module) => {
    expect(compile('--module', module, '--allowJs', '--checkJs', 'bundler.d.ts', ...files)).toEqual(['', 0]);
  });

  it('run, as the first Forms app does', async () => {
    await forms.page.click('button');
    await expect.poll(() => forms.page.evaluate(() => document.body.textContent)).toContain('Pressed 1 times');
  });
});
