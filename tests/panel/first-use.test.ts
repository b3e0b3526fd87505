import { expect, it } from 'vitest';
import { button, edit, field, row, showTab, smallApp } from '../journeys/steps.ts';
import { useSideBySide } from './side-by-side.ts';

const open = useSideBySide();

it('inspects a page that requires Trusted Types, and loads its parts there', async () => {
  const { panel, app } = await open('/pages/strict-csp.html');
  await row(panel, /^Input #input/).click();
  await edit(panel, 'value', 'Shelf');
  await expect.poll(() => app.text('#text')).toBe('Shelf');
  expect(await app.evaluate('violations')).toEqual([]);
});

it('says so when code that loads on first use does not come, and an edit can then be made again', async () => {
  const { page, panel, app } = await open(smallApp());
  await row(panel, /^Button #button/).click();
  const before = await app.text('#button');
  const session = await page.createCDPSession();
  await session.send('Network.enable');
  await session.send('Network.setBlockedURLs', { urls: ['*/agent-history.js', '*/events-tab-*.js'] });

  await edit(panel, 'text', 'Later');
  await expect.poll(() => panel.text('main')).toContain('The page did not let agent-history.js load. Try again.');
  expect(await app.text('#button')).toBe(before);

  await session.send('Network.setBlockedURLs', { urls: ['*/events-tab-*.js'] });
  await field(panel, 'text').click();
  await panel.press('Enter');
  await expect.poll(() => app.text('#button')).toBe('Later');

  await showTab(panel, 'Events');
  await button(panel, 'Try again').waitFor();
  expect(await panel.text('main')).toContain('Events did not load');
  await showTab(panel, 'Properties');
  await expect.poll(() => field(panel, 'text').value()).toBe('Later');
});
