import { describe, expect, it } from 'vitest';
import { button, edit, field, member, row, select, selectedRow, showTab, smallApp } from '../journeys/steps.ts';
import { expectAccessible } from './axe.ts';
import { useSideBySide } from './side-by-side.ts';

describe('usages, commands and events', () => {
  const open = useSideBySide();

  async function signIn(element: string, tab: string) {
    const { panel, app } = await open('/examples/gallery/#sign-in');
    await row(panel, /^SignInPage/).waitFor();
    await select(panel, element);
    await showTab(panel, tab);
    return { panel, app };
  }

  it('moves no button when the counts arrive', async () => {
    const { panel } = await open('/examples/gallery/#tabs');
    await select(panel, 'coast');
    await panel.evaluate(() => {
      window.gaps = new Set();
      new MutationObserver(() => {
        const button = document.querySelector('.member-name ~ .form-switch');
        const right = (node) => node.getBoundingClientRect().right;
        if (button) gaps.add(right(button.closest('.value-row')) - right(button));
      }).observe(document.body, { subtree: true, childList: true, attributes: true });
    });
    await showTab(panel, 'View-model');
    await panel.locator('.form-switch + [data-count]').first().waitFor();
    expect(await panel.evaluate('[...gaps]')).toHaveLength(1);
  });

  it('counts, outlines, lists and selects who uses a member, and runs a command', async () => {
    const { panel, app } = await signIn('email', 'View-model');
    const outlines = () =>
      app.evaluate(`document.querySelector('ui-sleuth-outlines')?.shadowRoot.children.length ?? 0`);
    await button(panel, '2 bindings read Company').hover();
    await expect.poll(outlines).toBe(2);
    await member(panel, 'Email').hover();
    await expect.poll(outlines).toBe(0);
    expect(await member(panel, 'TimesPlayed').attribute('class')).toContain('unbound');
    expect(await member(panel, 'Email').attribute('class')).not.toContain('unbound');

    expect(await member(panel, 'SignInCommand').text()).toContain('cannot execute');
    await button(panel, 'Run SignInCommand…').click();
    await field(panel, 'Parameter of SignInCommand').press('Enter');
    await panel.getByText(/was not run/).waitFor();
    await edit(panel, 'Email', 'a@example.com');
    await edit(panel, 'Password', 'long enough');
    await expect.poll(() => member(panel, 'SignInCommand').text()).toContain('can execute');
    await button(panel, 'Run').click();
    await app.getByText('Signed in as a@example.com').waitFor();

    await member(panel, 'Company').hover();
    await button(panel, '2 bindings read Company').click();
    await expect.poll(() => member(panel, 'Label #motto').text()).toMatch(/^Label #motto Text "Ferries/);
    await expectAccessible(panel);
    // An editor is made anew for each element, which shows when the rows have followed the selection.
    await field(panel, 'Email').evaluate((editor) => editor.classList.add('before'));
    await member(panel, 'Label #motto').press('Enter');
    await expect.poll(() => panel.locator('.before').count()).toBe(0);
    expect(await selectedRow(panel)).toMatch(/^Label #motto/);
    expect(await member(panel, 'Label #motto').isFocused()).toBe(true);
    await button(panel, 'Heading #company').click();
    await expect.poll(() => selectedRow(panel)).toMatch(/^Heading #company/);
    await expect.poll(outlines).toBe(0);
  });

  it('pages the bindings of a member that many read', async () => {
    const { panel, app } = await open(smallApp());
    await row(panel, /^Text #text/).click();
    await app.evaluate(() => {
      const [Element, Text] = ['sap/ui/core/Element', 'sap/m/Text'].map((name) => sap.ui.require(name));
      for (let count = 0; count < 102; count++) Element.getElementById('box').addItem(new Text({ text: '{/product}' }));
    });
    await showTab(panel, 'View-model');
    await button(panel, '103 bindings read product').click();
    await panel.locator('[aria-label="Next page"]').click();
    await expect.poll(() => panel.locator('.usage-line').count()).toBe(3);
  });

  it("shows a handler's text where there is no debugger", async () => {
    const { panel } = await signIn('email', 'Events');
    await button(panel, 'onEmailCompleted').click();
    await panel.getByText(/this\.password\.focus\(\)/).waitFor();
    expect(await panel.getByText('Open in debugger').count()).toBe(0);
    await expectAccessible(panel);
  });
});
