import { expect, it } from 'vitest';
import { standIn } from '../dotnet/stand-in.ts';
import { chromium } from '../drivers/browsers.ts';
import { expectAccessible } from '../panel/axe.ts';
import { button, edit, field, member, row, rows, select, selectedRow, showTab, status, useBrowser } from './steps.ts';

const context = useBrowser(chromium.launch);

it('inspects a .NET app through the connection manager', async () => {
  const server = await standIn();
  const { panel } = await context.inspect('/pages/plain.html');
  const [stack] = server.root.children;
  const onDevice = (name) => server.stateOf(stack.children[0].id).properties.find(({ path }) => path[0] === name).value;

  await button(panel, 'Remote connection').click();
  await panel.getByRole('radio', { name: 'Xamarin.Forms app' }).click();
  await edit(panel, 'App address', `${server.address}/heartbeat`);
  await expect.poll(() => panel.getByRole('alert').allTexts()).toEqual([expect.stringContaining('at its root alone')]);
  await button(panel, 'Close').click();
  await panel.getByText('No supported framework on this page').waitFor();
  await button(panel, 'Remote connection').click();
  await panel.getByRole('radio', { name: 'Xamarin.Forms app' }).click();
  await edit(panel, 'App address', server.address);
  await row(panel, /^Label #greeting "Hello, Ada"/).click();
  await expect.poll(() => panel.locator('textarea[aria-label=Margin]').value()).toBe('1,2,3,4');
  expect(await panel.text('.properties')).not.toMatch(/\bdefault\b|Bound and set/);

  await panel.getByRole('searchbox', { name: 'Filter properties' }).fill('TextColor');
  await edit(panel, 'TextColor', 'rebeccapurple');
  await expect.poll(() => field(panel, 'TextColor').value()).toBe('#663399');
  expect(await status(panel)).toContain('one-way binding');
  await button(panel, 'Adjust TextColor').click();
  await showTab(panel, 'Events');
  await expect.poll(() => panel.text('.events')).toMatch(/not what handles them.*Focused/s);
  await showTab(panel, 'View-model');
  Object.assign(server.context, { Taps: 41, Stops: ['Oban'] });
  await expect.poll(() => member(panel, 'Taps').getByRole('textbox').value()).toBe('41');
  await member(panel, 'Stops').waitFor();
  expect(await panel.getByRole('button', { name: /^Console|as a global$|^Add an item/ }).count()).toBe(0);

  server.cut();
  await expect.poll(() => server.sent('DesktopReady')).toHaveLength(2);
  server.context.Taps = 42;
  await expect.poll(() => member(panel, 'Taps').getByRole('textbox').value()).toBe('42');
  expect(await selectedRow(panel)).toMatch(/^Label #greeting/);

  await showTab(panel, 'Screen');
  const picture = panel.getByRole('application', { name: 'Screen of the app' });
  await button(panel, 'Touch').click();
  await picture.click();
  await expect.poll(() => server.sent('TouchScreenRequest')).toHaveLength(1);
  await expectAccessible(panel);
  await button(panel, 'Pick').click();
  await picture.click();
  await showTab(panel, 'Elements');
  await expect.poll(() => selectedRow(panel)).toMatch(/^ListView/);

  await select(panel, 'add-button');
  await row(panel, /^Button/).click();
  await button(panel, 'Element actions').click();
  await panel.getByRole('menuitem', { name: 'Delete' }).waitFor();
  expect(await panel.getByRole('menuitem', { name: /markup|Duplicate/ }).count()).toBe(0);
  await panel.press('Enter');
  await panel.getByRole('combobox', { name: 'Search types' }).waitFor();
  await panel.type('BoxView');
  await panel.getByRole('option', { name: /^BoxView/ }).waitFor();
  await panel.press('Enter');
  await expect.poll(() => selectedRow(panel)).toMatch(/^BoxView/);
  expect(stack.children[3].type).toBe('BoxView');
  await row(panel, /^Button/).click();
  await panel.press('Delete');
  await expect.poll(() => rows(panel)).not.toContainEqual(expect.stringMatching(/^Button/));

  await showTab(panel, /^Changes/);
  await button(panel, 'Undo all').click();
  await expect.poll(() => onDevice('TextColor')).toBe('#000080');
  expect(stack.children.map(({ type }) => type)).toEqual(['Label', 'Grid', 'ListView', 'Label']);
  expect(await panel.text('.changes .settled')).toContain('cannot be undone');
  expect(await panel.text()).not.toMatch(/patch/i);
});
