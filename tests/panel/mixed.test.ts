import { expect, it } from 'vitest';
import { edit, field, pick, row, rows, selectedRow, showTab } from '../journeys/steps.ts';
import { useSideBySide } from './side-by-side.ts';

const open = useSideBySide();

it('inspects Forms, Knockout and Lit on one page, where one node is an element of two', async () => {
  const { panel, app } = await open('/examples/mixed/');
  const steppers = async () => (await rows(panel)).filter((text) => text.startsWith('count-stepper #packets'));
  await expect.poll(steppers).toHaveLength(2);
  expect(await panel.getByRole('combobox', { name: 'Inspected frame' }).text()).toMatch(/Forms.*Knockout.*Lit/);
  expect((await steppers()).filter((text) => text.includes(' Lit '))).toHaveLength(1);

  await row(panel, /^count-stepper #packets.*\{variety\}/).click();
  await showTab(panel, 'View-model');
  await edit(panel, 'packets', '7');
  await row(panel, /^Label #line "7 × Radish"/).waitFor();

  await row(panel, /^count-stepper #packets Lit "Radish"/).click();
  await expect.poll(() => field(panel, 'count').value()).toBe('7');
  await edit(panel, 'label', 'Beet');
  await row(panel, /^count-stepper #packets Lit "Beet"/).waitFor();

  await pick(panel, app, app.getByText('7 × Radish'));
  await expect.poll(() => selectedRow(panel)).toMatch(/^Label #line/);
  await showTab(panel, 'Properties');
  await edit(panel, 'Binding of Text', "{Binding Line, StringFormat='{0}, please'}");
  await expect.poll(() => app.text('#receipt')).toBe('7 × Radish, please');
  await pick(panel, app, '#variety');
  await expect.poll(() => selectedRow(panel)).toMatch(/^input #variety/);
});
