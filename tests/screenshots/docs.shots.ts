import { expect, it } from 'vitest';
import { chromium } from '../drivers/browsers.ts';
import { button, edit, overlayLabel, row, select, useBrowser } from '../journeys/steps.ts';

const { inspect } = useBrowser(chromium.launch);

it('panel.png', async () => {
  const { tab, devTools, panel } = await inspect('/examples/gallery/#sign-in');
  await devTools.dock('right', 680);
  await select(panel, 'motto');
  await edit(panel, 'Binding of Text', '{Binding Company.Moto}');
  await button(panel, 'Use Motto').waitFor();
  await button(panel, 'Explain Text').click();
  await panel.getByText('OneWay binding').waitFor();
  await row(panel, /^Label #motto/).hover();
  await expect.poll(() => overlayLabel(tab)).toMatch(/^Label #motto/);
  await devTools.screenshot('docs/images/panel.png');
});

it('why.png', async () => {
  const { devTools, panel } = await inspect('/examples/gallery/#problems');
  await devTools.dock('right', 680);
  await panel.getByRole('tab', { name: 'Problems 14' }).waitFor();
  await select(panel, 'rate');
  await button(panel, 'Explain Text').click();
  await panel.getByText('OneWay binding').waitFor();
  await devTools.screenshot('docs/images/why.png');
});
