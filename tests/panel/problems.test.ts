import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { button, row, selectedRow, status } from '../journeys/steps.ts';
import { expectAccessible } from './axe.ts';
import { useSideBySide } from './side-by-side.ts';

const tab = (panel) => panel.getByRole('tab', { name: /^Problems/ });
const grid = (panel) => panel.getByRole('grid', { name: 'Problems' });
const listed = (panel) => panel.locator('.problem-row').allTexts();
const ofElement = (panel) => panel.getByRole('list', { name: 'Problems of this element' });
const poll = (read) => expect.poll(read, { timeout: 15_000 });

describe('the Problems tab', () => {
  const open = useSideBySide();

  it('counts, marks, filters, selects and fixes', async () => {
    const { panel, app } = await open('/examples/gallery/#problems');
    await poll(() => tab(panel).text()).toBe('Problems 14');
    await row(panel, /^Label #customer/)
      .locator('[title*="Custmer"]')
      .waitFor();
    expect(
      await row(panel, /^ProblemsPage/)
        .locator('.problem-mark')
        .count(),
    ).toBe(0);
    await row(panel, /^ProblemsPage/)
      .locator('.twisty')
      .click();
    await row(panel, /^ProblemsPage/)
      .locator('[title="There is a problem inside"]')
      .waitFor();

    await tab(panel).click();
    await expectAccessible(panel);

    await panel.getByRole('checkbox', { name: /^Errors/ }).click();
    await panel.getByRole('checkbox', { name: /^Warnings/ }).click();
    await poll(() => listed(panel)).toEqual([expect.stringContaining('Voucher is null')]);
    const filter = panel.getByRole('searchbox', { name: 'Filter problems' });
    await filter.fill('member not found');
    await button(panel, 'Show all').click();
    await filter.fill('port member');
    await poll(() => listed(panel)).toEqual([
      expect.stringMatching(/Did you mean Port\?.*3 × Label Text \{port\}.*xaml:\d+/),
    ]);
    await grid(panel).press('Control+Enter');
    await app.getByText('Tórshavn').waitFor();
    await poll(() => status(panel)).toContain('Fixed 3 elements');
    await poll(() => tab(panel).text()).toBe('Problems 13');

    await filter.fill('converter');
    await grid(panel).press('End');
    await panel.press('Enter');
    await poll(() => selectedRow(panel)).toMatch(/^Label #ticket/);
    await tab(panel).click();
    expect(await grid(panel).getByRole('row', { selected: true }).text()).toContain('#ticket');
    await grid(panel)
      .getByText(/^The converter threw/)
      .click();
    await poll(() => selectedRow(panel)).toMatch(/^Label #rate/);
    await poll(() => ofElement(panel).text()).toBe('error: Text: The converter threw: There is no rate for EUR.');
  });

  it('says beside the properties why a label is blank, and fixes it there', async () => {
    const { panel, app } = await open('/examples/gallery/#problems');
    await row(panel, /^Label #voucher/).click();
    await poll(() => ofElement(panel).text()).toContain('Voucher is null');
    await row(panel, /^Label #customer/).click();
    await poll(() => ofElement(panel).text()).toContain('no member "Custmer". Did you mean Customer?');
    await expectAccessible(panel, '.element-problems, .property[data-problem]');
    await button(panel, 'Use Customer').press('Enter');
    await app.getByText('Tidewater Ferries').waitFor();
    await poll(() => ofElement(panel).count()).toBe(0);
    expect(await panel.locator('.property[aria-label=Text]').isFocused()).toBe(true);
  });

  it('finds nothing in the correct examples', { timeout: 120_000 }, async () => {
    const catalog = readFileSync('examples/gallery/catalog.ts', 'utf8');
    const routes = [...catalog.matchAll(/Link: '(#.+)'/g)]
      .map(([, route]) => route)
      .filter((route) => route !== '#problems');
    expect(routes).toContain('#files');
    const { page, panel, app } = await open('/examples/gallery/');
    const found = {};
    // A new document for each, so that "No problems found" is the verdict of a whole pass over that page.
    for (const url of ['gallery/', ...routes.map((route) => `gallery/${route}`), 'openui5/']) {
      await page.goto(new URL(`?page=${encodeURIComponent(`/examples/${url}`)}`, page.url()).href);
      await app
        .locator(url === 'openui5/' ? '[id$=company]' : '#app > *')
        .first()
        .waitFor();
      await tab(panel).click();
      await poll(
        async () => (await panel.getByText('No problems found').count()) + (await listed(panel)).length,
      ).toBeGreaterThan(0);
      const rows = await listed(panel);
      if (rows.length > 0) found[url] = rows;
    }
    expect(found).toEqual({});
  });
});
