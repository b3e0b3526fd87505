import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { button, edit, field, row, select, smallApp } from '../journeys/steps.ts';
import { expectAccessible } from './axe.ts';
import { useSideBySide } from './side-by-side.ts';

const folder = mkdtempSync(join(tmpdir(), 'ui-sleuth-source-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function write(path: string, text: string) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
  return join(folder, path);
}

async function applyDownload({ page, panel }) {
  const patch = join(folder, 'ui-sleuth.patch');
  rmSync(patch, { force: true });
  const session = await page.createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  await button(panel, 'Download patch').click();
  await expect.poll(() => existsSync(patch) && readFileSync(patch, 'utf8')).toContain('diff --git');
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', patch], { cwd: folder, stdio: 'pipe' });
}

describe('the patch in the Changes tab', () => {
  const open = useSideBySide();
  const pane = (panel) => panel.locator('[aria-label=Patch]').evaluate((section) => section.textContent);
  const showChanges = (panel) => panel.getByRole('tab', { name: /^Changes/ }).click();

  it('patches a XAML file as it is on disk, and refuses another file', async () => {
    const { page, panel } = await open('/examples/gallery/#sign-in');
    await select(panel, 'email');
    await edit(panel, 'Placeholder', '{you} & co');
    await showChanges(panel);
    await expect.poll(() => pane(panel)).toContain('Placeholder="{}{you} &amp; co"');

    const choose = async (path) => (await page.$('input[type=file][accept*=xaml]')).uploadFile(path);
    await choose(write('other.xaml', '<ContentPage />'));
    await expect
      .poll(() => pane(panel))
      .toContain('other.xaml was not used. It is not the markup that the app is running');
    const source = readFileSync('examples/gallery/pages/sign-in/sign-in-page.xaml', 'utf8');
    const onDisk = `\uFEFF${source.replaceAll('\n', '\r\n')}`;
    const file = write('my app/Entrée.xaml', onDisk);
    await choose(file);
    await expect.poll(() => pane(panel)).not.toContain('was not used');
    await edit(panel, 'Path in the repository', 'my app/Entrée.xaml');
    await applyDownload({ page, panel });
    const changed = readFileSync(file, 'utf8')
      .split('\r\n')
      .filter((line) => !onDisk.split('\r\n').includes(line));
    expect(changed).toEqual([expect.stringContaining('Placeholder="{}{you} &amp; co"')]);
  });

  it('loads an XML view only when asked, and lists apart what code made', async () => {
    const { page, panel, app } = await open(smallApp());
    await row(panel, /^Button/).click();
    await edit(panel, 'text', 'Buy');
    await app.evaluate(async () => {
      sap.ui.loader.config({ paths: { pages: '/pages' } });
      const XMLView = await new Promise((resolve) => sap.ui.require(['sap/ui/core/mvc/XMLView'], resolve));
      (await XMLView.create({ viewName: 'pages.Note' })).placeAt('content');
    });
    const loads = [];
    page.on('request', (request) => request.url().endsWith('.view.xml') && loads.push(request));
    await select(panel, 'note');
    await edit(panel, 'text', "It's {fragile}");
    await showChanges(panel);
    await expect.poll(() => pane(panel)).toMatch(/Load it from .*Set text Button #button.*made in code/);
    expect(loads).toHaveLength(0);
    await button(panel, 'Load from the app').click();
    await expect.poll(() => pane(panel)).toContain('+  <Label');
    expect(await field(panel, 'Path in the repository').value()).toBe('pages/Note.view.xml');

    const source = readFileSync('tests/pages/Note.view.xml', 'utf8');
    const file = write('pages/Note.view.xml', source);
    await applyDownload({ page, panel });
    expect(readFileSync(file, 'utf8')).toBe(source.replace('Fragile', 'It&apos;s \\{fragile\\}'));

    await expectAccessible(panel);
  });
});
