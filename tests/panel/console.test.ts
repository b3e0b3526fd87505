import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { cells, outcomes, prompt, run } from '../journeys/console-steps.ts';
import { button, field, member, row, selectedRow, showTab, smallApp, status } from '../journeys/steps.ts';
import { expectAccessible } from './axe.ts';
import { useSideBySide } from './side-by-side.ts';

const SAMPLE = 'tests/samples/workbook-v1.md';

describe('the console', () => {
  const open = useSideBySide();
  const folder = mkdtempSync(join(tmpdir(), 'ui-sleuth-console-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  async function openConsole(url: string) {
    const opened = await open(url);
    const loaded = () =>
      opened.page.evaluate(() => performance.getEntries().some(({ name }) => /console-view/.test(name)));
    await button(opened.panel, 'Console (Ctrl+`)').waitFor();
    expect(await loaded()).toBe(false);
    await opened.panel.press('Control+`');
    await prompt(opened.panel).waitFor();
    expect(await loaded()).toBe(true);
    return opened;
  }

  it('knows the selection, links to the tree, and stores values as globals', async () => {
    const { panel, app } = await openConsole(smallApp());
    await row(panel, /^Text #text/).click();
    expect(await run(panel, '$el.getId() + $vm.stock')).toBe('"textIn stock"');
    await run(panel, 'app.button');
    await cells(panel).last().locator('.link').click();
    await expect.poll(() => selectedRow(panel)).toMatch(/^Button #button/);
    expect(await run(panel, '$root')).toContain((await row(panel, /./).first().text()).split(' ')[0]);

    await app.evaluate('window.temp1 = "taken"');
    await cells(panel).first().getByRole('treeitem').hover();
    await cells(panel).first().getByRole('button', { name: 'Store the result as a global' }).click();
    await expect.poll(() => status(panel)).toContain('temp2');
    await field(panel, 'text').hover();
    await button(panel, 'Store text as a global').click();
    await showTab(panel, 'View-model');
    await member(panel, 'product').hover();
    await button(panel, 'Store product as a global').click();
    await expect.poll(() => status(panel)).toContain('temp4');
    expect(await app.evaluate('[temp1, temp2, temp3, temp4]')).toEqual(['taken', 'textIn stock', 'Order', 'Desk lamp']);
  });

  it('completes without running getters, breaks lines, recalls, and bears any result', async () => {
    const { page, panel, app } = await openConsole('/pages/plain.html');
    const options = () => panel.locator('.cm-tooltip-autocomplete li').allTexts();
    await app.evaluate(`void Object.assign(window, {
      calls: 0,
      shop: { basket: { items: 2 }, get lazy() { calls++; return { inner: 1 }; } },
      endless: (function* () { for (;;) yield ++calls; })(),
      many: new Array(1e7).fill(7),
    })`);
    await prompt(panel).fill('shop.lazy.inn');
    await prompt(panel).fill('document.body.tagNam');
    await expect.poll(async () => (await options())[0]).toBe('tagName');
    await prompt(panel).fill('shop.lazy.');
    await panel.press('Control+Space');
    await panel.type('inner + shop.basket.ite');
    await expect.poll(async () => (await options())[0]).toBe('items');
    await panel.press('Tab');
    expect(await prompt(panel).text()).toBe('shop.lazy.inner + shop.basket.items');

    expect(await run(panel, 'if (true) {\n6 * 7\n}')).toBe('42');
    await panel.type('1 +');
    await panel.press('ArrowUp');
    expect(await prompt(panel).text()).toBe('if (true) { 6 * 7 }');
    await panel.press('ArrowDown');
    expect(await prompt(panel).text()).toBe('1 +');
    expect(await run(panel, '1 )')).toBe('SyntaxError: Unexpected token at line 1, column 3');
    expect(await run(panel, 'await Promise.reject("<b>no</b>")')).toBe('Uncaught <b>no</b> Details');

    await run(panel, 'const all = { endless, many }; all.self = all');
    await cells(panel).last().getByRole('treeitem').press('ArrowRight');
    await expect.poll(() => cells(panel).last().text()).toMatch(/many Array\(10000000\).*self \[Circular\]/);
    expect(await app.evaluate('calls')).toBe(0);
    await run(panel, '[{ a: 1, b: 2 }, { a: 3, b: 4 }]');
    await button(panel, 'Show the result as Table').click();
    await expect.poll(() => cells(panel).last().locator('table').text()).toMatch(/1 2.*3 4/);

    await prompt(panel).fill('await new Promise(() => {})');
    await panel.press('Enter');
    expect(await run(panel, 'refs = [new WeakRef(all), new WeakRef(r = {})]; [r, delete r][0]')).toBe('{}');
    expect((await outcomes(panel)).at(-2)).toBe('Running…');
    const session = await page.createCDPSession();
    const alive = () =>
      session.send('HeapProfiler.collectGarbage').then(() => app.evaluate('refs.map((ref) => !!ref.deref())'));
    expect(await alive()).toEqual([true, true]);
    await button(panel, 'Clear the cells and their variables').click();
    await expect.poll(alive).toEqual([false, false]);
    await button(panel, 'Clear the cells and their variables').click();
    await button(panel, 'Bring the cells back').click();
    await expect.poll(() => outcomes(panel)).toEqual(Array(7).fill('Not run'));
  });

  it('opens a workbook without running it, and saves it with the edits', async () => {
    const { page, panel, app } = await openConsole(smallApp());
    await row(panel, /^Text #text/).click();
    // Under a policy that forbids `eval`, the cells run from outside the frame.
    await app.evaluate(() => {
      const policy = { httpEquiv: 'Content-Security-Policy', content: "script-src 'self'" };
      document.head.append(Object.assign(document.createElement('meta'), policy));
    });
    const choose = async (path) => (await page.$('.console input[type=file]')).uploadFile(path);
    await choose('package.json');
    await expect.poll(() => status(panel)).toContain('package.json was not opened. It is not a workbook');
    await choose(SAMPLE);
    await expect.poll(() => outcomes(panel)).toEqual(['Not run', 'Not run']);
    expect(await panel.locator('.note b').text()).toBe('café');
    expect(await panel.locator('.note').nth(1).text()).toContain('<img src="x"');
    expect(await panel.locator('.console img').count()).toBe(0);
    expect(await run(panel, 'typeof prices + app.text.getId() + ([] instanceof Array)')).toBe('"undefinedtextfalse"');
    await cells(panel).last().getByRole('button', { name: 'Remove the cell' }).click();

    await button(panel, 'Run all cells').click();
    await expect.poll(() => outcomes(panel)).toEqual(['undefined', '"Total: 15.5 €"']);
    await cells(panel).last().getByRole('button', { name: 'Edit the cell' }).click();
    await field(panel, 'Code of the cell').fill('0');
    await panel.press('Escape');
    await cells(panel).last().getByRole('button', { name: 'Edit the cell' }).click();
    await panel.press('Backspace');
    await panel.type('.length');
    await panel.press('Enter');
    await expect.poll(() => outcomes(panel)).toEqual(['undefined', '13']);
    await button(panel, 'Add a note').click();
    await field(panel, 'Text of the note').fill('Done.');
    await panel.press('Enter');

    await (await page.createCDPSession()).send('Browser.setDownloadBehavior', {
      behavior: 'allow',
      downloadPath: folder,
    });
    await button(panel, 'Save as a workbook').click();
    const saved = join(folder, 'workbook.md');
    await expect
      .poll(() => existsSync(saved) && readFileSync(saved, 'utf8'))
      .toBe(`${readFileSync(SAMPLE, 'utf8').replace('€`;', '€`.length')}\nDone.\n`);

    await expectAccessible(panel, '.console');
  });
});
