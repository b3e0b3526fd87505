import { describe, expect, inject, it } from 'vitest';
import { bundleSamples } from '../doc-samples.ts';
import { button, field, member, row, select, selectedRow, showTab, smallApp, status } from '../journeys/steps.ts';
import { expectAccessible } from './axe.ts';
import { useSideBySide } from './side-by-side.ts';

/** Registers as a bundled copy of the public functions would. */
const REGISTER = `window.register = (kind, integration) => {
  const entries = (globalThis[Symbol.for('ui-sleuth.integrations')] ??= new Set());
  const entry = { version: 1, kind, integration };
  entries.add(entry);
  return () => entries.delete(entry);
}`;

const item = (panel, name) => panel.getByRole('menuitem', { name });
async function command(panel, name) {
  await button(panel, 'App commands').click();
  await item(panel, name).click();
}

describe("an app's integrations", () => {
  const open = useSideBySide();

  it("are the manual's samples, registered after the agent or before, and idle without one", async () => {
    const [reactions, provider] = await bundleSamples('integrations.md');
    const [adapter] = await bundleSamples('adapters.md');
    const { page, panel, app } = await open('/pages/empty.html');
    await panel.getByText('No supported framework on this page').waitFor();
    expect(await button(panel, 'App commands').count()).toBe(0);
    await app.evaluate(`(() => {${reactions}})()`);

    await button(panel, 'App commands').press('ArrowDown');
    await item(panel, 'Fill the cart…').waitFor();
    await panel.press('ArrowDown');
    await panel.press('Enter');
    const argument = field(panel, 'Argument, as JSON');
    expect(await argument.value()).toBe('{"items":3}');
    await argument.fill('{items');
    await panel.press('Enter');
    await expect.poll(() => panel.getByRole('alert').text()).toContain('This is not JSON');
    await expectAccessible(panel, 'dialog');
    await argument.fill('{"items": 5}');
    await panel.press('Enter');
    await expect.poll(() => status(panel)).toBe('Fill the cart: The cart has 5 items.');
    expect(await panel.evaluate('document.activeElement.ariaLabel')).toBe('App commands');
    await command(panel, 'Fill the cart…');
    await argument.fill('null');
    await button(panel, 'Run').click();
    await expect.poll(() => status(panel)).toBe('Fill the cart failed: "items" must be a whole number.');

    await page.evaluateOnNewDocument(`if (window !== top) {
      (() => {${reactions}})();
      addEventListener('DOMContentLoaded', () => {${adapter}});
    }`);
    await page.reload();
    await row(panel, /"To do"/).click();
    expect(await app.evaluate('localStorage.cart')).toBe('5');
    await command(panel, 'Reset demo data');
    await expect.poll(() => status(panel)).toBe('Reset demo data: done.');
    expect(await app.evaluate('localStorage.length && "cart" in localStorage')).toBeFalsy();

    await app.evaluate(`(() => {${REGISTER};
      register('reaction', { name: 'hang', title: 'Hang', run: () => new Promise((end) => { window.end = end; }) });
      window.takeBack = register('reaction', { name: 'who', title: '<b>Who</b>', run: ({ element }) => element.title });
    })()`);
    await command(panel, 'Hang');
    await expect.poll(() => status(panel)).toBe('Hang: running…');
    await command(panel, '<b>Who</b>');
    await expect.poll(() => status(panel)).toBe('<b>Who</b>: To do');
    await app.evaluate('takeBack(), end({ late: true })');
    await expect.poll(() => status(panel)).toBe('Hang: { "late": true }');
    await button(panel, 'App commands').click();
    await expect
      .poll(() => panel.getByRole('menuitem').allTexts())
      .toEqual(['Reset demo data', 'Fill the cart…', 'Hang']);

    await page.goto(`${inject('origin')}/pages/empty.html`);
    const traces = await page.evaluate(`(async () => {
      localStorage.cart = 'kept';
      const state = () => [...Reflect.ownKeys(window).map(String), document.documentElement.outerHTML];
      const before = new Set(state());
      (() => {${reactions}})();
      (() => {${provider}})();
      await new Promise(requestAnimationFrame);
      return [localStorage.cart, ...state().filter((each) => !before.has(each))];
    })()`);
    expect(traces).toEqual(['kept', 'Symbol(ui-sleuth.integrations)']);
  });

  it('show values in their forms, fall back with the reason, and link to elements', async () => {
    const [provider] = await bundleSamples('integrations.md').then((samples) => samples.slice(1));
    const { page, panel, app } = await open(smallApp());
    const fetched = [];
    page.on('request', (request) => request.url().includes('harbour') && fetched.push(request.url()));
    await row(panel, /^Text #text/).click();
    await app.evaluate(`(() => {${provider}
      ${REGISTER};
      register('representation', { title: 'Broken', matches: (value) => 'form' in value, represent: ({ form }) => form });
      window.calls = 0;
      model.setData(window.data = {
        price: new sample.Money(1250, 'USD'),
        bad: { form: { $type: 'color', css: 'url(/harbour.svg)' } },
        tint: 'rebeccapurple',
        word: 'Menu',
        photo: '/examples/gallery/harbour.svg',
        when: new Date(86400000),
        box: new DOMRect(1, 2, 30, 40),
        many: new Array(1e7).fill({ name: '<img src=harbour>', get lazy() { return ++calls; } }),
        control: app.button,
        node: app.button.getDomRef().firstElementChild,
        body: document.body,
      });
    })()`);
    await showTab(panel, 'View-model');
    const forms = () => panel.locator('.form-row').allTexts();

    await member(panel, 'price').press('ArrowRight');
    await expect.poll(forms).toEqual(['$12.50']);
    await app.evaluate('data.price.cents = 99');
    await expect.poll(forms).toEqual(['$0.99']);
    await button(panel, 'Show price as a plain tree').click();
    expect(await field(panel, 'cents').value()).toBe('99');
    await member(panel, 'price').press('ArrowLeft');

    await member(panel, 'bad').press('ArrowRight');
    await panel.getByText(/The provider of "Broken" gave a bad form: .* is not a CSS colour/).waitFor();
    await member(panel, 'form').waitFor();
    await member(panel, 'bad').press('ArrowLeft');

    for (const name of ['tint as Colour', 'photo as Image', 'when as Date', 'box as Rectangle']) {
      await button(panel, `Show ${name}`).click();
    }
    await expect
      .poll(forms)
      .toEqual([
        expect.stringContaining('#663399'),
        expect.stringContaining('Load image'),
        expect.stringContaining('86400000'),
        '30 × 40 at 1, 2',
      ]);
    expect(await button(panel, /^Show word/).count()).toBe(0);
    expect(fetched).toEqual([]);
    await button(panel, 'Load image').click();
    await expect.poll(async () => (await forms())[1]).toMatch(/^\d+ × \d+$/);
    await app.evaluate(`data.photo += '?another'`);
    await button(panel, 'Load image').waitFor();
    for (const name of ['tint', 'photo', 'when', 'box']) await member(panel, name).press('ArrowLeft');

    await button(panel, 'Show many as Table').click();
    await panel.getByRole('spinbutton', { name: 'First member shown' }).fill('9999999');
    await panel.press('Enter');
    await expect
      .poll(() => panel.locator('tbody :is(th, td)').allTexts())
      .toEqual(['9999999', '<img src=harbour>', '(…)']);
    expect(await app.evaluate('calls')).toBe(0);
    await panel.locator('.form-row').press('Enter');
    expect(await panel.evaluate('document.activeElement.ariaLabel')).toBe('Table of many');
    await panel.press('Escape');
    expect(await panel.evaluate('document.activeElement.role')).toBe('treeitem');
    expect(fetched).toHaveLength(1);

    expect(await member(panel, 'body').locator('.link').count()).toBe(0);
    expect(await member(panel, 'node').text()).toMatch(/^node <span.*> of Button #button$/);
    await member(panel, 'control').locator('.link').click();
    await expect.poll(() => selectedRow(panel)).toMatch(/^Button #button/);
  });

  it("show Forms' own values, below a property and in the view-model", async () => {
    const { panel, app } = await open('/examples/gallery/#tabs');
    await select(panel, 'coast');
    await showTab(panel, 'Properties');
    await button(panel, 'Explain ItemsSource').click();
    await button(panel, 'Show ItemsSource as Table').click();
    await expect.poll(() => panel.locator('tbody tr').first().text()).toMatch(/Seal Island.*#0369A1/);

    await app.evaluate(() => {
      const tabs = globalThis[Symbol.for('forms.diagnostics')][0].roots()[0].MainPage.CurrentPage;
      const { BarBackgroundColor: Tint, Padding, Bounds, CurrentPage } = tabs;
      Object.assign(tabs.BindingContext, { Tint, Padding, Bounds, Icon: CurrentPage.IconImageSource, CurrentPage });
    });
    await showTab(panel, 'View-model');
    for (const name of ['Tint as Colour', 'Padding as Thickness', 'Bounds as Rectangle', 'Icon as Image']) {
      await button(panel, `Show ${name}`).click();
    }
    await expect
      .poll(() => panel.locator('.form-row').allTexts())
      .toEqual([
        expect.stringContaining('rgb(255, 255, 255)'),
        '0 0 0 0',
        expect.stringMatching(/^\d+ × \d+ at/),
        expect.stringContaining('/examples/gallery/icons/coast.svg'),
      ]);
    await member(panel, 'CurrentPage').locator('.link').click();
    await expect.poll(() => selectedRow(panel)).toMatch(/^ContentPage #coastTab/);
  });
});
