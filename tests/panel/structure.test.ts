import { describe, expect, it } from 'vitest';
import { button, field, row, rows, selectedRow, smallApp, status, tree } from '../journeys/steps.ts';
import { expectAccessible } from './axe.ts';
import { useSideBySide } from './side-by-side.ts';

describe('editing the structure', () => {
  const open = useSideBySide();
  const types = async (panel) => (await rows(panel)).map((text) => text.split(' ')[0]).join(' ');

  it('inserts, moves, duplicates, hides, rewrites and deletes from the keyboard', async () => {
    const { panel, app } = await open(smallApp());
    await row(panel, /^Button/).click();
    await panel.press('i');
    await panel.getByRole('combobox', { name: 'Search types' }).fill('link');
    await panel.getByRole('option', { name: 'Link sap.m', selected: true }).waitFor();
    await expectAccessible(panel, 'dialog, [role=menu]');
    await panel.press('Enter');
    await expect.poll(() => selectedRow(panel)).toMatch(/^Link/);
    await panel.press('ControlOrMeta+ArrowUp');
    await panel.press('ControlOrMeta+ArrowUp');
    await panel.press('ControlOrMeta+d');
    await panel.press('h');
    await expect.poll(() => selectedRow(panel)).toMatch(/^Link invisible/);
    expect(await types(panel)).toBe('UIArea VBox Link Link Text Button');
    await panel.press('Delete');
    await expect.poll(() => selectedRow(panel)).toMatch(/^Text/);

    await panel.press('F2');
    await expect.poll(() => field(panel, 'Markup').value()).toBe('<Text id="text" text="{/product}" />');
    await field(panel, 'Markup').fill('<Title id="text" txt="{/stock}" />');
    await panel.press('ControlOrMeta+Enter');
    await expect.poll(() => panel.getByRole('alert').allTexts()).toEqual(['Title has no setting "txt".']);
    await expectAccessible(panel, 'dialog, [role=menu]');
    expect(await app.text('#text')).toBe('Desk lamp');
    await field(panel, 'Markup').fill('<Title id="text" text="{/stock}" />');
    await panel.press('ControlOrMeta+Enter');
    await expect.poll(() => app.text('#text')).toBe('In stock');
    await expect.poll(() => selectedRow(panel)).toMatch(/^Title #text/);
  });

  it('moves by dragging, tells a refusal before the drop, and inserts a grid from the menu', async () => {
    const { page, panel, app } = await open(smallApp());
    const pointAt = async (name, share) => {
      const box = await row(panel, name).evaluate((node) => node.getBoundingClientRect().toJSON());
      await page.mouse.move(box.left + 90, box.top + box.height * share);
    };
    await pointAt(/^Button/, 0.5);
    await page.mouse.down();
    await pointAt(/^Text/, 0.5);
    await expect.poll(() => panel.locator('.drop-hint').text()).toBe('Text #text cannot hold other elements.');
    await pointAt(/^Text/, 0.1);
    await expect.poll(() => panel.locator('.drop-hint').text()).toBe('Move Button #button before Text #text');
    await page.mouse.up();
    await expect.poll(() => types(panel)).toBe('UIArea VBox Button Text');
    await tree(panel).press('End');
    await expect.poll(() => selectedRow(panel)).toMatch(/^Text/);
    await panel.press('ControlOrMeta+ArrowRight');
    await expect.poll(() => status(panel)).toContain('Button #button cannot hold other elements.');

    await pointAt(/^VBox/, 0.5);
    await page.mouse.down({ button: 'right' });
    await page.mouse.up({ button: 'right' });
    await panel.getByRole('menu', { name: 'VBox #box' }).waitFor();
    expect((await panel.getByRole('menuitem').allTexts()).join()).not.toContain('screenshot');
    await expectAccessible(panel, 'dialog, [role=menu]');
    await panel.press('Enter');
    await panel.getByRole('tab', { name: 'Grid' }).click();
    await panel.getByRole('spinbutton', { name: 'Columns' }).fill('3');
    await button(panel, 'Insert').click();
    await expect.poll(() => types(panel)).toBe(`UIArea VBox Button Text CSSGrid${' Label'.repeat(6)}`);
    expect(await app.text('#box')).toContain('1, 2');
  });
});
