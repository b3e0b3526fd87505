import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { browsers } from '../drivers/browsers.ts';
import type { BrowserDriver } from '../drivers/driver.ts';
import { addScriptTag, agree, banner, bannerButton, codeOf, enterCode, startCable, startSite } from './remote-steps.ts';
import { button, edit, field, row, select, selectedRow, showTab, smallApp, status } from './steps.ts';

const SECRET = 'tide-9-and-weather';
// Without Firefox, a second Chromium.
const kinds = [browsers[0], browsers.at(-1)];
let launched: BrowserDriver[] = [];

beforeAll(async () => {
  for (const { launch } of kinds) launched.push(await launch());
});
afterAll(async () => {
  await Promise.all(launched.map((browser) => browser.close()));
  launched = [];
});

it.each([0, 1].map((index) => ({ index, device: kinds[index].name, desk: kinds[1 - index].name })))(
  'inspects a page in $device from the DevTools of $desk, through a relay and over a connection that is cut',
  async ({ index }) => {
    const relay = await startSite();
    const [deviceCable, deskCable] = [await startCable(relay.port), await startCable(relay.port)];
    onTestFinished(async () => {
      for (const browser of launched) await browser.closeTabs();
      await Promise.all([deviceCable.close(), deskCable.close(), relay.close()]);
    });
    const page = await launched[index].openTab('/examples/gallery/#sign-in');
    await addScriptTag(page, relay.url, deviceCable.address);
    await page.fill('input[aria-label=Password]', SECRET);
    const deskTab = await launched[1 - index].openTab(smallApp());
    const panel = await (await deskTab.openDevTools({ elements: false })).showPanel();
    await row(panel, /^Button #button/).waitFor();

    await button(panel, 'Remote connection').click();
    await enterCode(panel, (await codeOf(page)).toLowerCase(), deskCable.address);
    await panel.getByText(/^Waiting for the person/).waitFor();
    await agree(page, 'edit');
    await row(panel, /^SignInPage/).waitFor();
    expect(await banner(page).text()).toContain('can see and edit this page');

    await select(panel, 'motto');
    await showTab(panel, 'Properties');
    await expect.poll(() => field(panel, 'Binding of Text').value()).toBe('{Binding Company.Motto}');
    await edit(panel, 'Binding of Text', "{Binding Password, StringFormat='Psst, {0}'}");
    await page.getByText(`Psst, ${SECRET}`).waitFor();
    await expect.poll(() => field(panel, 'Text').value()).toBe('Psst, ‹password›');

    // The device drops out, and the page changes meanwhile.
    deviceCable.down = true;
    deviceCable.cut();
    await expect.poll(() => status(panel)).toContain('Reconnecting');
    await page.fill('input[aria-label=Password]', '');
    deviceCable.down = false;
    await expect.poll(() => selectedRow(panel)).toMatch(/^Label #motto "Psst, ?"/);

    // The desk drops out between an insert and its reply.
    await row(panel, /^Label #motto/).click();
    await panel.press('i');
    await panel.getByRole('combobox', { name: 'Search types' }).fill('Button');
    await panel.getByRole('option', { name: /^Button/, selected: true }).waitFor();
    const buttons = () => page.locator('#app button').count();
    const before = await buttons();
    deskCable.deaf = true;
    await panel.press('Enter');
    await expect.poll(buttons).toBe(before + 1);
    deskCable.cut();
    await expect.poll(() => selectedRow(panel)).toMatch(/^Button/);
    expect(await buttons()).toBe(before + 1);
    await panel.getByRole('tab', { name: 'Changes 2' }).waitFor();
    await button(panel, 'Undo').click();
    await expect.poll(buttons).toBe(before);

    const heard = Buffer.concat(deskCable.heard).toString();
    expect(heard).toContain('Psst, ‹password›');
    expect(heard).not.toContain(SECRET.slice(0, 6));

    // The picker swallows every press but this one.
    await button(panel, 'Pick an element in the page').click();
    await expect
      .poll(() => page.hover('input[aria-label=Email]').then(() => page.locator('ui-sleuth-overlay').count()))
      .toBe(1);
    await bannerButton(page, 'End').click();
    await panel.getByText('The person at the device ended the connection.').waitFor();
    expect(await page.locator('ui-sleuth-remote, ui-sleuth-overlay').count()).toBe(0);

    await button(panel, 'Enter a code').click();
    expect(await field(panel, 'Relay address').value()).toBe(deskCable.address);
    await button(panel, 'Back to this tab').click();
    await row(panel, /^Button #button/).waitFor();
  },
);
