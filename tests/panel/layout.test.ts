import { describe, expect, it } from 'vitest';
import { button, edit, field, member, row, select, showTab } from '../journeys/steps.ts';
import { expectAccessible } from './axe.ts';
import { useSideBySide } from './side-by-side.ts';

describe('layout and collections', () => {
  const open = useSideBySide();

  it("edits the box model, a grid's columns and a view-model's list", async () => {
    const { page, panel, app } = await open('/examples/gallery/#controls');
    const press = async (name) => (await page.waitForSelector(`[aria-label="${name}"]`)).click();
    await row(panel, /^ControlsPage/).waitFor();
    await select(panel, 'port');
    await showTab(panel, 'Layout');
    const left = () => app.locator('select').evaluate((node) => node.getBoundingClientRect().left);
    const before = await left();
    await edit(panel, 'Margin left', 'wide');
    await expect.poll(() => panel.getByRole('alert').text()).toContain('not a number');
    await edit(panel, 'Margin left', '30');
    await expect.poll(left).toBe(before + 30);

    await showTab(panel, 'View-model');
    const ports = () => app.locator('select').evaluate((node) => [...node.options].map(({ text }) => text));
    const names = await ports();
    await member(panel, 'Ports').hover();
    await press('Add an item to Ports');
    await expect.poll(ports).toEqual([...names, names.at(-1)]);
    await member(panel, '0').hover();
    await press('Move item 0 of Ports down');
    await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('Move item 1 of Ports down');
    await panel.press('ControlOrMeta+z');
    await panel.getByRole('tab', { name: 'Changes 2' }).waitFor();
    await panel.press('ControlOrMeta+z');
    await expect.poll(ports).toEqual(names);
    await expect.poll(() => app.locator('select').evaluate((node) => node.selectedOptions[0]?.text)).toBe('Bergen');

    await select(panel, 'tickets');
    await showTab(panel, 'Layout');
    await button(panel, 'Explain ColumnDefinitions').click();
    await press('Add column to ColumnDefinitions');
    await edit(panel, 'column 2 of ColumnDefinitions', '40');
    await expect.poll(() => field(panel, 'ColumnDefinitions').value()).toBe('1*, Auto, 40');

    await expectAccessible(panel);
    await panel.getByRole('tab', { name: /^Changes/ }).click();
    await expect.poll(() => panel.text('#panel')).toMatch(/ColumnDefinitions="1?\*, ?Auto, ?40"/);
  });
});
