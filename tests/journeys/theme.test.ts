import { describe, expect, it } from 'vitest';
import { browsers } from '../drivers/browsers.ts';
import { useBrowser } from './steps.ts';

describe.each(browsers)('the theme in $name', ({ launch }) => {
  const context = useBrowser(launch);

  it('follows DevTools, also through a change before the panel is first shown', async () => {
    const tab = await context.browser.openTab('/pages/plain.html');
    const devTools = await tab.openDevTools({ elements: false });
    await devTools.panelOffered();
    await devTools.setTheme('dark');
    const panel = await devTools.showPanel();
    const theme = () => expect.poll(() => panel.evaluate('document.documentElement.dataset.theme'));
    await theme().toBe('dark');
    await devTools.setTheme('light');
    await theme().toBe('light');
  });
});
