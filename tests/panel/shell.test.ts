import { expect, it } from 'vitest';
import { button, edit, field, row, select, showTab, smallApp, tree } from '../journeys/steps.ts';
import { expectAccessible } from './axe.ts';
import { useSideBySide } from './side-by-side.ts';

const open = useSideBySide();

// The tabs that need something in them are checked by their own tests, once they have it.
it('gives axe nothing to report in the tree, the details, the dialogs and the empty tabs', async () => {
  const { panel } = await open('/examples/gallery/#sign-in');
  await select(panel, 'motto');
  await panel.getByRole('searchbox', { name: 'Search elements' }).fill('motto');
  await panel.getByRole('searchbox', { name: 'Filter properties' }).fill('text');
  await button(panel, 'Explain Text').click();
  await panel.getByText('Sources').waitFor();
  await expectAccessible(panel);
  for (const [tab, text] of [
    ['View-model', 'Company'],
    ['Renderer', /LabelRenderer/],
    ['Problems', /^Errors/],
    ['Timeline', 'Nothing is recorded'],
    ['Changes', 'No patch yet'],
  ]) {
    await showTab(panel, tab);
    await panel.getByText(text).first().waitFor();
    await expectAccessible(panel, '[role=tabpanel]');
  }
  for (const name of ['Remote connection', 'Keyboard shortcuts (?)']) {
    await button(panel, name).press('Enter');
    await panel.getByRole('dialog').waitFor();
    await expectAccessible(panel, 'dialog');
    await panel.press('Escape');
    await expect.poll(() => button(panel, name).isFocused()).toBe(true);
  }
});

it('lists the keys of the element menu, keeps the focus in sight, and shows long work', async () => {
  const { page, panel, app } = await open(smallApp());
  await row(panel, /^Button/).click();
  await panel.press('Shift+F10');
  const inMenu = await panel.locator('.menu-keys').allTexts();
  expect(inMenu.length).toBeGreaterThan(5);
  await panel.press('Escape');
  await panel.press('?');
  await panel.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
  expect(await panel.locator('kbd').allTexts()).toEqual(expect.arrayContaining(inMenu));
  await panel.press('Escape');

  await button(panel, 'Explain text').press('ArrowUp');
  expect(await button(panel, 'Bound and set').isFocused()).toBe(true);
  await panel.press('ArrowDown');
  await panel.press('Tab');
  expect(await field(panel, 'text').isFocused()).toBe(true);
  await edit(panel, 'text', 'Why?');
  await expect.poll(() => app.text('#button')).toBe('Why?');
  await panel.getByRole('tab', { name: 'Changes 1' }).waitFor();
  await button(panel, 'Undo').press('Enter');
  await expect.poll(() => button(panel, 'Undo').attribute('aria-disabled')).toBe('true');
  await panel.press('Tab');
  expect(await button(panel, 'Redo').isFocused()).toBe(true);

  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.setRequestInterception(true);
  page.on('request', (request) => released.then(() => request.continue()));
  await showTab(panel, 'Changes');
  await panel.getByRole('progressbar').waitFor();
  release();
  await button(panel, 'Button #button').press('Enter');
  await expect.poll(() => tree(panel).isFocused()).toBe(true);
  await expect.poll(() => panel.getByRole('progressbar').count()).toBe(0);

  await showTab(panel, 'Changes');
  await panel.press('ControlOrMeta+f');
  await expect.poll(() => panel.getByRole('searchbox', { name: 'Search elements' }).isFocused()).toBe(true);

  await app.evaluate('void app.box.getParent().destroy()');
  await panel.getByText('No elements yet').waitFor();
  await expectAccessible(panel);
});
