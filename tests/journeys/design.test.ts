import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { browsers } from '../drivers/browsers.ts';
import { button, edit, row, select, showTab, status, tree, useBrowser } from './steps.ts';

const XAML = 'examples/gallery/pages/sign-in/sign-in-page.xaml';

describe.each(browsers)('designing in $name', ({ launch }) => {
  const folder = mkdtempSync(join(tmpdir(), 'ui-sleuth-design-'));
  const { inspect } = useBrowser(() => launch({ downloadDir: folder }));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it('restyles a page, moves an element, applies it all again after a reload, and exports a patch that applies', async () => {
    const { tab, devTools, panel } = await inspect('/examples/gallery/#sign-in');
    const look = () =>
      tab.locator('input[aria-label=Email]').evaluate((email) => {
        const top = (node) => node.getBoundingClientRect().top;
        const motto = [...document.querySelectorAll('.xf')].findLast((node) => node.textContent.startsWith('Ferries'));
        return {
          color: getComputedStyle(motto).color,
          emailFirst: top(email) < top(document.querySelector('[type=password]')),
        };
      });
    const before = await look();
    const designed = { color: 'rgb(0, 128, 128)', emailFirst: false };

    await select(panel, 'motto');
    await showTab(panel, 'Properties');
    await edit(panel, 'TextColor', 'Teal');
    await row(panel, /^VerbatimEntry #email/).click();
    await tree(panel).press('ControlOrMeta+ArrowDown');
    await expect.poll(look).toEqual(designed);
    await panel.getByRole('tab', { name: 'Changes 2' }).waitFor();
    await expect.poll(() => panel.evaluate(() => Object.values(localStorage).join())).toContain('MoveElementRequest');

    await devTools.close();
    await tab.reload();
    const reopened = await (await tab.openDevTools({ elements: false })).showPanel();
    await expect.poll(() => status(reopened)).toContain('2 changes from earlier');
    expect(await look()).toEqual(before);
    await button(reopened, 'Apply again').click();
    await expect.poll(look).toEqual(designed);

    await showTab(reopened, 'Changes 2');
    await expect.poll(() => reopened.locator('[aria-label=Patch]').text()).toContain('TextColor=');
    await button(reopened, 'Download patch').click();
    const patch = join(folder, 'ui-sleuth.patch');
    await expect.poll(() => existsSync(patch) && readFileSync(patch, 'utf8')).toContain('diff --git');
    cpSync(XAML, join(folder, XAML));
    execFileSync('git', ['apply', patch], { cwd: folder, stdio: 'pipe' });
    const patched = readFileSync(join(folder, XAML), 'utf8');
    expect(patched).toMatch(/x:Name="motto"[^>]*TextColor="Teal"/);
    expect(patched).toMatch(/x:Name="password".*x:Name="email"/s);

    await button(reopened, 'Undo all').click();
    await expect.poll(look).toEqual(before);
  });
});
