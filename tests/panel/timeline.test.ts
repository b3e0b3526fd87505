import { describe, expect, it } from 'vitest';
import { expectShapeOf } from '../compatibility/samples.ts';
import { button, selectedRow, showTab } from '../journeys/steps.ts';
import { expectAccessible } from './axe.ts';
import { useSideBySide } from './side-by-side.ts';

const items = (panel) => panel.getByRole('tree', { name: 'Timeline' }).getByRole('treeitem');
const filter = (panel, part) => panel.getByRole('searchbox', { name: `Filter by ${part}` });
const entries = async (panel) =>
  (await items(panel).allTexts()).map((text) => text.replace(/[\d.]+ m?s\b/g, '').trim());

describe('the timeline', () => {
  const open = useSideBySide();

  async function record() {
    const opened = await open('/examples/gallery/#sign-in');
    await showTab(opened.panel, 'Timeline');
    await button(opened.panel, 'Start recording').click();
    return opened;
  }

  it('nests by cause, filters, exports, and leads to the element', async () => {
    const { page, panel, app } = await record();
    await app.locator('input[placeholder=Email]').click();
    await app.type('a');
    await filter(panel, 'member').fill('email');
    await expect
      .poll(() => entries(panel))
      .toEqual([
        expect.stringMatching(/^Property VerbatimEntry #email Text .* → "a" control$/),
        expect.stringMatching(/^View-model \w+ Email "" → "a"$/),
      ]);

    await expectAccessible(panel);

    await page.evaluate(() => {
      const { createObjectURL } = URL;
      URL.createObjectURL = (blob) => {
        window.exported = blob;
        return createObjectURL(blob);
      };
    });
    await (await page.browser().target().createCDPSession()).send('Browser.setDownloadBehavior', { behavior: 'deny' });
    await button(panel, 'Export as JSON').click();
    const file = JSON.parse(await page.evaluate(() => exported.text()));
    expectShapeOf('timeline-v1.json', file);
    expect(file).toMatchObject({
      entries: expect.arrayContaining([
        expect.objectContaining({ kind: 'member', name: 'Email', to: '"a"', depth: 1 }),
      ]),
    });

    await filter(panel, 'element').fill('nothing');
    await button(panel, 'Clear the filters').click();
    await panel.getByRole('combobox', { name: 'Filter by kind' }).selectOption('View-model');
    await items(panel)
      .filter({ hasText: /Email ""/ })
      .click();
    await panel.press('Home');
    await panel.press('ArrowLeft');
    await expect
      .poll(() =>
        items(panel)
          .filter({ hasText: /Email ""/ })
          .count(),
      )
      .toBe(0);
    await panel.press('Enter');
    await expect.poll(() => selectedRow(panel)).toMatch(/^VerbatimEntry #email/);
  });

  it('stays bounded in a flood, and says what it left out', async () => {
    const { panel, app } = await record();
    await app.evaluate(() => {
      const [hook] = window[Symbol.for('forms.diagnostics')];
      const root = hook.roots()[0];
      let count = 0;
      setInterval(() => {
        for (let index = 0; index < 1500; index++) root.ClassId = `${count++}`;
      }, 100);
    });
    await panel
      .getByText(/^Skipped [\d,]+ entries that came too fast\. Dropped the oldest [\d,]+, to keep at most 10,000/)
      .waitFor();
    await button(panel, 'Record').click();
    expect(await items(panel).count()).toBeLessThan(70);
    expect(await panel.locator('.timeline').evaluate((list) => list.scrollHeight)).toBeLessThanOrEqual(200_000);
  });
});
