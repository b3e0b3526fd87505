import { describe, expect, inject, it } from 'vitest';
import { browsers } from '../drivers/browsers.ts';
import type { View } from '../drivers/view.ts';
import {
  button,
  edit,
  expectSmallApp,
  field,
  pick,
  row,
  rows,
  selectedRow,
  showTab,
  smallApp,
  tree,
  useBrowser,
} from './steps.ts';

const heading = (panel: View) => panel.getByRole('heading', { level: 2 }).allTexts();

describe.each(browsers)('the connection in $name', ({ name, launch }) => {
  const context = useBrowser(launch);
  const { inspect } = context;

  it('survives a stopped worker, with the selection and the open rows', async () => {
    const { tab, panel } = await inspect(smallApp());
    await tab.evaluate(`appReady.then(() => {
      app.box.addItem(new app.VBox('closed', { items: [new app.Text('inside')] }));
    })`);
    await row(panel, /^Text #inside/).waitFor();
    await row(panel, /^VBox #closed/).dblclick();
    await row(panel, /^Button #button/).click();
    await showTab(panel, 'Properties');
    await expect.poll(() => field(panel, 'text').value()).toBe('Order');

    await context.browser.stopBackground();
    await edit(panel, 'text', 'After the stop');
    await expect.poll(() => tab.text('#button')).toBe('After the stop');
    await expect.poll(() => selectedRow(panel)).toBe('Button #button "After the stop"');
    expect(await row(panel, /^VBox #closed/).attribute('aria-expanded')).toBe('false');
  });

  it('follows a page out of the back-forward cache, also one that it has never seen', async () => {
    const tab = await context.browser.openTab(smallApp('First'));
    // Firefox keeps no page that has a request under way, and a page asks for its fonts only once it has painted.
    const finishLoading = async () => {
      await tab.hover('#button');
      await expect.poll(() => tab.evaluate(() => document.fonts.size > 0 && document.fonts.status)).toBe('loaded');
    };
    await finishLoading();
    await tab.goto(inject('otherOrigin') + smallApp('Second'));
    const panel = await (await tab.openDevTools()).showPanel();
    await expectSmallApp(panel, tab, 'Second');
    await finishLoading();

    await tab.back();
    await expect.poll(() => tab.evaluate('restores')).toBe(1);
    await expectSmallApp(panel, tab, 'First');
    await tab.forward();
    await expect.poll(() => tab.evaluate('restores')).toBe(1);
    await expectSmallApp(panel, tab, 'Second');
  });

  it.runIf(name === 'chromium')('ignores a prerendered page until it is activated', async () => {
    const tab = await context.browser.openTab(smallApp('Shown'));
    const panel = await (await tab.openDevTools({ elements: false })).showPanel();
    await expectSmallApp(panel, tab, 'Shown');
    await tab.evaluate((url: string) => {
      const rules = Object.assign(document.createElement('script'), { type: 'speculationrules' });
      rules.textContent = JSON.stringify({ prerender: [{ urls: [url] }] });
      document.body.append(rules, Object.assign(document.createElement('a'), { href: url, textContent: 'Next' }));
    }, smallApp('Prerendered'));
    await expect.poll(() => tab.evaluate(() => localStorage.getItem('prerendered'))).toBe('Prerendered');
    expect(await panel.getByRole('combobox', { name: 'Inspected frame' }).getByRole('option').count()).toBe(1);
    await expectSmallApp(panel, tab, 'Shown');

    await tab.click('a');
    // Puppeteer loses the tab at this point, so the page is seen through the tree, which the page itself sends.
    await expect.poll(() => rows(panel)).toContain('Button #button "Prerendered"');
    await row(panel, /^Text #text "Prerendered"/).click();
    await edit(panel, 'Binding of text', '{/stock}');
    await expect.poll(() => selectedRow(panel)).toBe('Text #text "In stock" {/stock}');
  });

  it('connects once a blank tab has a page, again after reopening as it was left, and says that a browser page is closed', async () => {
    const tab = await context.browser.openTab('about:blank');
    const devTools = await tab.openDevTools({ elements: false });
    const panel = await devTools.showPanel();
    await expect.poll(() => heading(panel).then(String)).toMatch(/cannot reach|No supported framework/);
    await tab.goto(smallApp());
    await expectSmallApp(panel, tab, 'Desk lamp');

    await tree(panel).press('Shift+?');
    await panel.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
    await panel.press('Escape');
    await expect.poll(() => tree(panel).isFocused()).toBe(true);

    // Had Chrome's DevTools heard the question mark, its settings would cover the panel and take these clicks.
    const divider = (view: View) => view.getByRole('separator').last();
    await panel.getByRole('checkbox', { name: 'Internal' }).click();
    await showTab(panel, /^Changes/);
    await button(panel, /^Console/).click();
    await panel.locator('.cm-content').waitFor();
    await divider(panel).press('ArrowRight');
    await expect.poll(() => divider(panel).attribute('aria-valuenow')).toBe('67');

    await devTools.close();
    const reopened = await (await tab.openDevTools({ elements: false })).showPanel();
    await reopened.getByRole('tab', { name: /^Changes/, selected: true }).waitFor();
    expect(await divider(reopened).attribute('aria-valuenow')).toBe('67');
    await button(reopened, 'Close the console').click();
    await showTab(reopened, 'Elements');
    expect(await reopened.getByRole('checkbox', { name: 'Internal' }).isChecked()).toBe(true);
    await expectSmallApp(reopened, tab, 'Desk lamp');

    await tab.goto(name === 'chromium' ? 'chrome://version' : 'about:license');
    await expect.poll(() => heading(reopened)).toEqual(['UI Sleuth cannot reach this page']);
    expect(await reopened.text()).toContain('Go to your app');
  });

  it('names the frameworks that it supports, and finds an app that starts 15 seconds late', async () => {
    const { tab, panel } = await inspect('/pages/plain.html');
    await expect.poll(() => heading(panel)).toEqual(['No supported framework on this page']);
    expect(await panel.text()).toContain('OpenUI5');
    await tab.goto(`${smallApp('Late')}&late=15000`);
    await expect.poll(() => tab.evaluate('Boolean(window.app)'), { timeout: 40_000 }).toBe(true);
    await expectSmallApp(panel, tab, 'Late');
  });

  it('shows the current tree over two origins and 20 reloads', { timeout: 240_000 }, async () => {
    const app = '/pages/small-knockout.html';
    const { tab, panel } = await inspect(app);
    for (let load = 0; load < 20; load++) {
      if (load % 5 === 0) await tab.goto(inject(load % 2 ? 'otherOrigin' : 'origin') + app);
      await tab.reload();
      await tab.evaluate(`void model.product('Load ${load}')`);
      await expect.poll(() => rows(panel)).toContain(`b #text "Load ${load}" {product}`);
    }
    expect((await rows(panel)).filter((text) => /^b #text/.test(text))).toEqual(['b #text "Load 19" {product}']);
    await row(panel, /^b #text/).click();
    await showTab(panel, 'Properties');
    await expect.poll(() => heading(panel)).toEqual(['b #text']);
    await expect.poll(() => field(panel, 'text').value()).toBe('Load 19');
    await edit(panel, 'text', 'Edited');
    await expect.poll(() => tab.text('#text')).toBe('Edited');
  });

  it('keeps two tabs apart', async () => {
    const first = await inspect(smallApp('First'));
    await expectSmallApp(first.panel, first.tab, 'First');
    const firstText = await first.tab.text('#button');
    const second = await inspect(smallApp('Second'));
    await expectSmallApp(second.panel, second.tab, 'Second');
    const secondText = await second.tab.text('#button');

    expect(await first.tab.text('#button')).toBe(firstText);
    await expectSmallApp(first.panel, first.tab, 'First');
    expect(await second.tab.text('#button')).toBe(secondText);
    for (const { panel } of [first, second]) expect(await panel.text()).not.toContain('Dropped');
  });

  it('lets same-origin, cross-origin and late frames be chosen, picked in and edited', async () => {
    const { tab, devTools, panel } = await inspect('/pages/plain.html');
    const addFrame = (id: string, src: string) =>
      tab.evaluate(
        (id: string, src: string) => {
          document.body.append(Object.assign(document.createElement('iframe'), { id, src, width: 300, height: 150 }));
        },
        id,
        src,
      );
    const choices = () => panel.getByRole('combobox', { name: 'Inspected frame' }).getByRole('option').allTexts();
    await devTools.showElements();
    await addFrame('same', smallApp('Same'));
    await addFrame('cross', inject('otherOrigin') + smallApp('Cross'));
    await expect
      .poll(() =>
        tab
          .frame('#cross')
          .evaluate('Boolean(window.app)')
          .catch(() => false),
      )
      .toBe(true);
    await devTools.showPanel();
    await expect.poll(choices).toHaveLength(2);
    await addFrame('late', inject('otherOrigin') + smallApp('Late'));
    await expect.poll(choices).toHaveLength(3);

    for (const product of ['Late', 'Same', 'Cross']) {
      const frame = tab.frame(`#${product.toLowerCase()}`);
      const label = (await choices()).find((choice) => choice.endsWith(product));
      await panel.getByRole('combobox', { name: 'Inspected frame' }).selectOption(label);
      await expectSmallApp(panel, frame, product);
    }
    for (const product of ['Late', 'Same', 'Cross']) {
      await pick(panel, tab.frame(`#${product.toLowerCase()}`), '#text');
      await expect.poll(() => selectedRow(panel)).toContain(`"${product}"`);
    }

    await tab.evaluate(() => document.querySelector('#cross')?.remove());
    await expect.poll(choices).toHaveLength(2);
  });
});

describe.each(browsers)('a tab older than the installation in $name', ({ launch }) => {
  const context = useBrowser(() => launch({ install: false }));

  it('needs no reload', async () => {
    const tab = await context.browser.openTab(smallApp('Old'));
    await tab.evaluate('appReady');
    await context.browser.installExtension();
    await expectSmallApp(await (await tab.openDevTools()).showPanel(), tab, 'Old');
  });
});

describe.each(browsers)('with site access withdrawn in $name', ({ name, launch }) => {
  const context = useBrowser(() => launch({}));

  it('says how to give it back, and connects once that is done', async () => {
    const settings = name === 'firefox' ? 'about:addons' : 'chrome://extensions';
    await context.browser.setSiteAccess(false);
    const { tab, panel } = await context.inspect('/pages/small-knockout.html');
    const expectRefusal = () =>
      expect.poll(() => panel.text()).toMatch(new RegExp(`no permission for this site.*${settings}`));
    await expectRefusal();

    // Chrome opens no popup for this press, and gives access only from the next load.
    if (name === 'firefox') {
      await context.browser.withPopup(tab, async (popup) => {
        await expect.poll(() => popup.text()).toMatch(/uses Knockout.*for this visit only.*about:addons/s);
      });
      await row(panel, /^b #text/).waitFor();
      await tab.reload();
      await expectRefusal();
    }

    await context.browser.setSiteAccess(true);
    await row(panel, /^b #text/).waitFor();
  });
});
