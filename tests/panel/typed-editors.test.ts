import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { button, edit, member, row, select, showTab, smallApp } from '../journeys/steps.ts';
import { expectAccessible } from './axe.ts';
import { useSideBySide } from './side-by-side.ts';

describe('editors by type', () => {
  const open = useSideBySide();

  async function start(url: string, first: RegExp) {
    const { page, panel, app } = await open(url);
    await row(panel, first).waitFor();
    const filter = (text: string) => panel.getByRole('searchbox', { name: 'Filter properties' }).fill(text);
    return {
      page,
      panel,
      app,
      filter,
      // By CSS, as finding a role among a hundred rows is slow.
      shows: (name: string) => expect.poll(() => panel.locator(`textarea[aria-label="${name}"]`).value()),
      async adjust(name: string) {
        await filter(name);
        await button(panel, `Adjust ${name}`).click();
      },
      async drag(handle, by: number) {
        await handle.hover();
        const [x, y] = await handle.evaluate((node) => {
          const { left, top, width, height } = node.getBoundingClientRect();
          return [left + width / 2, top + height / 2];
        });
        await page.mouse.move(x, y);
        await page.mouse.down();
        await page.mouse.move(x + by, y, { steps: 5 });
        await page.mouse.up();
      },
    };
  }
  const gallery = () => start('/examples/gallery/#controls', /^ControlsPage/);

  it('groups properties, keeps an edited row in its place, and makes one step of a drag', async () => {
    const { panel, filter, shows, drag } = await gallery();
    await select(panel, 'box');
    const names = () => panel.locator('.property-name').allTexts();
    await shows('Rotation').toBe('0');
    expect(await panel.locator('.property-group').allTexts()).toEqual(
      expect.arrayContaining(['Bound and set', 'Layout', 'Appearance', 'Transform', 'Behaviour', 'Attached']),
    );
    const before = await names();
    await drag(panel.locator('[aria-label=TranslationX] > .property-name'), 20);
    await shows('TranslationX').toBe('20');
    expect(await names()).toEqual(before);
    await panel
      .locator('.property-group')
      .filter({ hasText: /^Transform/ })
      .click();
    await expect.poll(names).not.toContain('TranslationX');
    expect(await panel.locator('.property-group').allTexts()).toContain('Transform 1 set');
    await expectAccessible(panel, '.properties');

    await filter('transform');
    await button(panel, 'Undo').click();
    await shows('TranslationX').toBe('0');
    expect(await button(panel, 'Undo').attribute('disabled')).not.toBeNull();
    await panel.getByRole('slider', { name: 'Adjust AnchorX' }).press('ArrowRight');
    await shows('AnchorX').toBe('0.51');
  });

  it('writes colours, corners, alignment, flags and tracks as XAML does', async () => {
    const { panel, shows, adjust, drag } = await gallery();
    await select(panel, 'box');
    await adjust('Color');
    await panel.getByRole('combobox', { name: 'Name of Color' }).selectOption('red');
    await shows('Color').toBe('#FFFF0000');
    await panel.getByRole('slider', { name: 'Alpha of Color' }).press('Home');
    await shows('Color').toBe('#00FF0000');
    await panel.press('End');
    await drag(panel.locator('.color-area'), 200);
    await shows('Color').toMatch(/^#FF(7F|80)0000$/);
    await expectAccessible(panel, '.properties');
    await panel.getByRole('slider', { name: 'Hue of Color' }).press('Escape');
    await expect.poll(() => button(panel, 'Adjust Color').isFocused()).toBe(true);

    await adjust('CornerRadius');
    await edit(panel, 'Top right of CornerRadius', '4');
    await shows('CornerRadius').toBe('4,4,4,4');
    await button(panel, 'Link the parts of CornerRadius').click();
    await drag(panel.getByText('Bottom left'), 10);
    await shows('CornerRadius').toBe('4,4,14,4');
    await edit(panel, 'Top left of CornerRadius', '1,2');
    expect(await panel.getByRole('alert').text()).toBe('"1,2" is not a number.');
    await panel.press('Escape');
    await expectAccessible(panel, '.properties');

    await adjust('VerticalOptions');
    await button(panel, 'End').click();
    await panel.getByRole('checkbox', { name: 'Expand' }).click();
    await expect.poll(() => panel.getByRole('combobox', { name: 'VerticalOptions' }).value()).toBe('EndAndExpand');
    await expectAccessible(panel, '.properties');

    await panel.getByRole('tree', { name: 'Elements' }).press('ArrowLeft');
    await adjust('ColumnDefinitions');
    await panel.getByRole('combobox', { name: 'Unit of column 1 of ColumnDefinitions' }).selectOption('Auto');
    await edit(panel, 'column 0 of ColumnDefinitions', '3*');
    await shows('ColumnDefinitions').toBe('3*, Auto');
    await expectAccessible(panel, '.properties');

    await select(panel, 'html');
    await adjust('FontAttributes');
    for (const name of ['Italic', 'Bold']) await panel.getByRole('checkbox', { name }).click();
    await shows('FontAttributes').toBe('Bold, Italic');
  });

  it('takes a typed date and time, and loads an image only when asked', async () => {
    const { page, panel, app, shows, adjust } = await gallery();
    await select(panel, 'day');
    await adjust('Date');
    await panel.type('03072031');
    await panel.press('Enter');
    await shows('Date').toBe('2031-03-07');
    await expectAccessible(panel, '.properties');

    await select(panel, 'time');
    await adjust('Time');
    await panel.type('091530A');
    await panel.press('Enter');
    await shows('Time').toBe('09:15:30');

    await select(panel, 'picture');
    await adjust('Source');
    await button(panel, 'Load preview').waitFor();
    expect(await panel.locator('#panel img').count()).toBe(0);
    await button(panel, 'Load preview').click();
    await expect.poll(() => panel.locator('#panel img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    await expectAccessible(panel, '.properties');
    await edit(panel, 'Source', 'icons/coast.svg');
    await expect.poll(() => panel.locator('#panel img').count()).toBe(0);

    const folder = mkdtempSync(join(tmpdir(), 'images-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const choose = async (name: string, content: string) => {
      writeFileSync(join(folder, name), content);
      await (await page.$('.control-pane input[type=file]')).uploadFile(join(folder, name));
    };
    await choose('large.png', 'x'.repeat(400_000));
    await expect.poll(() => panel.getByRole('alert').text()).toContain('larger than 374 kB');
    await choose('dot.svg', `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="9">${' '.repeat(400)}</svg>`);
    await panel.getByText('7 × 9').waitFor();
    await expect.poll(() => app.locator('img[src^="data:image/svg"]').count()).toBe(1);
  });

  it('writes CSS colours, sizes, lines and dates on OpenUI5', async () => {
    const { panel, app, shows, adjust, drag } = await start(smallApp(), /^Text #text/);
    await row(panel, /^Text #text/).click();
    await adjust('width');
    await panel.getByRole('combobox', { name: 'Unit of width' }).selectOption('rem');
    await shows('width').toBe('1rem');
    await drag(panel.locator('[aria-label=width] > .property-name'), 25);
    await expect.poll(() => app.evaluate('app.text.getWidth()')).toBe('3.5rem');

    await adjust('text');
    await edit(panel, 'Lines of text', 'One');
    await panel.type('Two');
    await expectAccessible(panel, '.properties');
    await panel.press('Control+Enter');
    await expect.poll(() => app.evaluate('app.text.getText()')).toBe('One\nTwo');

    await app.evaluate(`new Promise((done) => sap.ui.require(['sap/ui/core/Element'], (Element) => {
      const properties = { fill: 'sap.ui.core.CSSColor', minDate: 'object' };
      app.box.addDependent(app.mark = new (Element.extend('Mark', { metadata: { properties } }))('mark', { fill: 'blue' }));
      done();
    }))`);
    await select(panel, 'mark');
    await adjust('fill');
    await panel.getByRole('slider', { name: 'Alpha of fill' }).press('ArrowLeft');
    await expect.poll(() => app.evaluate('app.mark.getFill()')).toBe('rgba(0,0,255,0.99)');
    await adjust('minDate');
    await panel.type('03072031');
    await panel.press('Enter');
    await expect.poll(() => app.evaluate('app.mark.getMinDate()?.toDateString()')).toBe('Fri Mar 07 2031');
  });

  it('sets an object, an array and a boolean of the view-model to null or to another type', async () => {
    const { panel, app } = await start(smallApp(), /^Text #text/);
    await row(panel, /^Text #text/).click();
    await app.evaluate(`void model.setData({ huge: { text: 'a'.repeat(6e5) }, list: [1], on: true })`);
    await showTab(panel, 'View-model');
    const retype = (name, type) => panel.getByRole('combobox', { name: `Type of ${name}` }).selectOption(type);
    for (const [name, type] of [
      ['huge', 'null'],
      ['list', 'number'],
    ]) {
      await member(panel, name).hover();
      await button(panel, `Edit ${name} as JSON`).click();
      await retype(name, type);
    }
    await edit(panel, 'list', '7');
    await member(panel, 'on').press('Enter');
    await retype('on', 'string');
    await panel.press('Enter');
    await expect.poll(() => app.evaluate('model.getData()')).toEqual({ huge: null, list: 7, on: 'true' });
    await edit(panel, 'huge', '{"a": 1}');
    await retype('huge', 'json');
    await panel.press('Enter');
    await expect.poll(() => app.evaluate('model.getData().huge')).toEqual({ a: 1 });
  });
});
