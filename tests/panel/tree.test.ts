import { describe, expect, it } from 'vitest';
import { button, edit, field, row, rows, select, selectedRow, smallApp, status, tree } from '../journeys/steps.ts';
import { expectAccessible } from './axe.ts';
import { useSideBySide } from './side-by-side.ts';

describe('the element tree', () => {
  const open = useSideBySide();

  it('works from the keyboard, and has breadcrumbs', async () => {
    const { panel } = await open(smallApp());
    await row(panel, /^Button/).waitFor();
    const after = async (key: string) => {
      await tree(panel).press(key);
      return selectedRow(panel);
    };
    expect(await after('ArrowDown')).toBe('UIArea #content');
    expect(await after('ArrowRight')).toBe('VBox #box');
    expect(await after('End')).toBe('Button #button "Order"');
    expect(await after('ArrowUp')).toMatch(/^Text #text/);
    expect(await panel.getByRole('navigation').getByRole('button').allTexts()).toEqual(['UIArea', 'VBox', 'Text']);
    expect(await after('ArrowLeft')).toBe('VBox #box');
    await after('ArrowLeft');
    expect(await rows(panel)).toEqual(['UIArea #content', 'VBox #box']);
    await panel.getByRole('navigation').getByRole('button').first().click();
    expect(await selectedRow(panel)).toBe('UIArea #content');
  });

  it('hides internal elements, marks those that are not on the page, and searches', async () => {
    const { page, panel } = await open('/examples/openui5/');
    const search = panel.getByRole('searchbox', { name: 'Search elements' });
    const matches = () => panel.getByRole('status', { name: 'Matches' }).text();
    await select(panel, 'giftNote');
    expect(await selectedRow(panel)).toMatch(/#giftNote invisible/);
    await select(panel, 'confirmDialog');
    expect(await selectedRow(panel)).toMatch(/#confirmDialog not rendered/);
    await expectAccessible(panel, '.element-tree');

    await search.fill('customer/city');
    await expect.poll(matches).toMatch(/ of 2$/);
    const first = await selectedRow(panel);
    await button(panel, 'Next match').click();
    expect([first, await selectedRow(panel)].map((text) => text.split(' ')[1]).sort()).toEqual(['#city', '#summary']);
    await button(panel, 'Previous match').click();
    expect(await selectedRow(panel)).toBe(first);
    await search.fill('monitor ARM');
    expect([await matches(), await selectedRow(panel)]).toEqual(['1 of 1', expect.stringMatching(/^StandardListItem/)]);

    await search.fill('FormContainer');
    expect(await matches()).toBe('No match');
    await panel.getByRole('checkbox', { name: 'Internal' }).click();
    await expect.poll(matches).toMatch(/ of 1$/);
    await page.reload();
    expect(await panel.getByRole('checkbox', { name: 'Internal' }).isChecked()).toBe(true);
  });

  it('draws only a screenful of 10,000 rows, and stays usable in a flood', async () => {
    const { panel, app } = await open(smallApp());
    await row(panel, /^Button/).waitFor();
    await app.evaluate(`void app.box.addItem(new app.VBox({
      visible: false,
      items: Array.from({ length: 10000 }, (_, index) => new app.Text('row' + index)),
    }))`);
    await expect
      .poll(() => panel.locator('.element-count').evaluate((count) => count.textContent))
      .toMatch(/^10,00\d elements$/);
    await select(panel, 'row9876');
    expect((await rows(panel)).length).toBeLessThan(60);

    await app.evaluate(`void setInterval(() => {
      for (let count = 0; count < 200; count++) app.text.setText(String(Math.random()));
    }, 20)`);
    await expect.poll(() => status(panel)).toMatch(/changes in the last second were skipped/);
    await select(panel, 'button');
    await edit(panel, 'text', 'Still works');
    await expect.poll(() => app.text('#button')).toBe('Still works');
  });

  it('turns the picker off when the app goes', async () => {
    const { panel, app } = await open(smallApp());
    await row(panel, /^Text #text/).waitFor();
    const picker = panel.getByRole('button', { name: 'Pick an element in the page' });
    await picker.click();
    expect(await picker.attribute('aria-pressed')).toBe('true');
    await app.evaluate(`void setTimeout(() => location.assign('/pages/plain.html'))`);
    await panel.getByText('No supported framework on this page').waitFor();
    expect(await picker.attribute('aria-pressed')).toBe('false');
    await expectAccessible(panel);
  });

  it('sends each edit to its own app when the page has two, and a second agent', async () => {
    const { panel, app } = await open(smallApp());
    await row(panel, /^Button/).waitFor();
    await app.evaluate(`new Promise((resolve) => {
      new app.Text('other', { text: '{/product}' }).setModel(new app.JSONModel({ product: 'Other' })).placeAt('second');
      const script = Object.assign(document.createElement('script'), { src: '/standalone/agent.js' });
      script.onload = () => resolve(script.dispatchEvent(new Event('ui-sleuth:open')));
      document.head.append(script);
    })`);
    await row(panel, /^Text #other/).click();
    await expect.poll(() => field(panel, 'text').value()).toBe('Other');
    await edit(panel, 'text', 'Edited');
    await expect.poll(() => app.text('#other')).toBe('Edited');
    expect(await app.text('#text')).toBe('Desk lamp');
    expect(await rows(panel)).toHaveLength(6);
  });
});
