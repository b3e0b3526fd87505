import { describe, expect, it } from 'vitest';
import { browsers } from '../drivers/browsers.ts';
import {
  button,
  edit,
  field,
  member,
  overlayLabel,
  pick,
  row,
  select,
  selectedRow,
  showTab,
  status,
  useBrowser,
} from './steps.ts';

let visits = 0;
/** A page of its own for each test, or the panel would offer it the changes that the last one made. */
const example = () => `/examples/openui5/?visit=${++visits}`;

describe.each(browsers)('the OpenUI5 example in $name', ({ launch }) => {
  const { inspect } = useBrowser(launch);

  it('picks an element, and edits a property, the view-model and a binding', async () => {
    const { tab, panel } = await inspect(example());
    await row(panel, /^Page #page/).waitFor();

    await pick(panel, tab, '#checkout--addItem');
    await expect.poll(() => selectedRow(panel)).toMatch(/^Button #addItem "Add item"/);
    expect(await tab.text('#checkout--itemsTitle')).toBe('Items (3)');

    await edit(panel, 'text', 'Add <b>more</b>');
    await expect.poll(() => tab.text('#checkout--addItem bdi')).toBe('Add <b>more</b>');
    await expect.poll(() => selectedRow(panel)).toContain('"Add <b>more</b>"');

    await pick(panel, tab, '#checkout--summary');
    await showTab(panel, 'View-model');
    await member(panel, 'customer').click();
    await edit(panel, 'city', 'Antwerp');
    await expect.poll(() => tab.text('#checkout--summary')).toBe('Ships to Harbour Light Studio, Antwerp');

    await showTab(panel, 'Properties');
    expect(await field(panel, 'Binding of text').value()).toBe('Ships to {customer/company}, {customer/city}');
    await edit(panel, 'Binding of text', '{shop>/name} sends to {customer/city}');
    await expect.poll(() => tab.text('#checkout--summary')).toBe('Deskworks sends to Antwerp');

    await tab.fill('#checkout--city-inner', 'Ghent');
    await tab.press('Enter');
    await expect.poll(() => tab.text('#checkout--summary')).toBe('Deskworks sends to Ghent');
    await expect.poll(() => field(panel, 'text').value()).toBe('Deskworks sends to Ghent');
  });

  it('edits each kind of property, refuses bad input, and adds and removes a binding', async () => {
    const { tab, panel } = await inspect(example());
    await select(panel, 'addItem');
    await showTab(panel, 'Properties');
    const property = (name: string) => panel.getByRole('listitem', { name });
    const classes = () => tab.locator('#checkout--addItem-inner').attribute('class');

    await panel.getByRole('combobox', { name: 'type' }).selectOption('Reject');
    await expect.poll(classes).toContain('sapMBtnReject');
    await expect.poll(() => property('type').text()).toMatch(/local ButtonType, default "Default"/);
    await button(panel, 'Reset type to its default').click();
    await expect.poll(classes).not.toContain('sapMBtnReject');
    await expect.poll(() => property('type').text()).toMatch(/default ButtonType$/);

    await panel.getByRole('checkbox', { name: 'enabled' }).click();
    await expect.poll(() => tab.locator('#checkout--addItem').attribute('disabled')).not.toBeNull();

    await edit(panel, 'width', 'wide');
    await expect.poll(() => panel.getByRole('alert').text()).toMatch(/wide.*CSSSize/);
    expect(await field(panel, 'width').value()).toBe('wide');
    expect(await tab.locator('#checkout--addItem').evaluate((node: HTMLElement) => node.style.width)).toBe('');
    await panel.press('Escape');
    await expect.poll(() => field(panel, 'width').value()).toBe('');

    await button(panel, 'Bind text').click();
    await edit(panel, 'Binding of text', '{path: ');
    await panel.getByRole('alert').waitFor();
    expect(await tab.text('#checkout--addItem bdi')).toBe('Add item');
    await edit(panel, 'Binding of text', '{number}');
    await expect.poll(() => tab.text('#checkout--addItem bdi')).toBe('SO-1042');

    await edit(panel, 'text', 'SO-7');
    await expect.poll(() => status(panel)).toMatch(/^Set text\. .*model/);
    await expect.poll(() => tab.text('#checkout--page-title')).toContain('SO-7');

    await button(panel, 'Remove the binding of text').click();
    await expect.poll(() => tab.locator('#checkout--addItem bdi').count()).toBe(0);
    expect(await tab.text('#checkout--page-title')).toContain('SO-7');

    await select(panel, 'summary');
    await field(panel, 'maxLines').fill('1');
    await panel.press('ArrowUp');
    await expect.poll(() => tab.locator('#checkout--summary-inner').attribute('style')).toMatch(/line-clamp: 2/);
  });

  it('outlines what is hovered, trades selections with the Elements panel, and keeps one over a reload', async () => {
    const { tab, devTools, panel } = await inspect(example());
    await row(panel, /^Input #city /).hover();
    await expect.poll(() => overlayLabel(tab)).toMatch(/^Input #city {2}[\d.]+ × [\d.]+$/);
    await panel.getByRole('searchbox', { name: 'Search elements' }).hover();
    await expect.poll(() => overlayLabel(tab)).toBe('');

    await select(panel, 'addItem');
    await showTab(panel, 'Properties');
    await field(panel, 'text').fill('Left open');
    await devTools.selectInElements('#checkout--placeOrder bdi');
    await expect.poll(() => tab.text('#checkout--addItem bdi')).toBe('Left open');
    await devTools.showPanel();
    await expect.poll(() => selectedRow(panel)).toMatch(/^Button #placeOrder/);

    await select(panel, 'summary');
    await button(panel, 'Reveal DOM node').click();
    await expect.poll(() => devTools.currentTab()).toBe('Elements');
    await expect.poll(() => devTools.selectedInElements()).toBe('span#checkout--summary');

    await devTools.showPanel();
    await pick(panel, tab, '#checkout--items li:nth-child(2) .sapMSLITitle');
    await expect.poll(() => selectedRow(panel)).toContain('"Monitor arm"');
    await showTab(panel, 'Properties');
    await edit(panel, 'title', 'Before the reload');
    await expect.poll(() => selectedRow(panel)).toContain('"Before the reload"');
    await tab.reload();
    await expect.poll(() => selectedRow(panel)).toContain('"Monitor arm"');
  });

  it('copies a value as JSON, and its path', async () => {
    const { panel } = await inspect(example());
    await select(panel, 'summary');
    await showTab(panel, 'View-model');
    const pasted = async (copy: string) => {
      await member(panel, 'customer').hover();
      await button(panel, copy).click();
      await expect.poll(() => status(panel)).toMatch(/^Copied/);
      await button(panel, 'Dismiss').click();
      await field(panel, 'giftNote').fill('');
      await panel.press('ControlOrMeta+v');
      await expect.poll(() => field(panel, 'giftNote').value()).not.toBe('');
      const text = await field(panel, 'giftNote').value();
      await panel.press('Escape');
      return text;
    };
    expect(JSON.parse(await pasted('Copy customer as JSON'))).toEqual({
      company: 'Harbour Light Studio',
      city: 'Rotterdam',
    });
    expect(await pasted('Copy the path of customer')).toBe('customer');
  });

  it('works under a strict policy with Trusted Types, without a violation', async () => {
    const { tab, panel } = await inspect('/pages/strict-csp.html');
    await row(panel, /^Text #text/).waitFor();
    await pick(panel, tab, '#text');
    await showTab(panel, 'View-model');
    await edit(panel, 'product', 'Cable tray');
    await expect.poll(() => tab.text('#text')).toBe('Cable tray');
    await showTab(panel, 'Properties');
    await edit(panel, 'Binding of text', `{= \${/product}.toUpperCase() }`);
    await expect.poll(() => tab.text('#text')).toBe('CABLE TRAY');

    await row(panel, /^Input #input/).hover();
    const box = (selector: string) => tab.locator(selector).evaluate((node) => node.getBoundingClientRect().toJSON());
    await expect.poll(() => overlayLabel(tab)).toMatch(/^Input #input/);
    expect(await box('ui-sleuth-overlay >>> .border')).toEqual(await box('#input'));
    expect(await tab.evaluate('violations')).toEqual([]);
  });
});
