import browser from 'webextension-polyfill';
import type { Theme } from '../panel/host.ts';

const { panels } = browser.devtools;

const themeOf = (name: string): Theme => (name === 'dark' ? 'dark' : 'light');

/** Tells the listener of every later change, and gives the theme at hand: in Chromium, the one that DevTools opened with. */
export function followTheme(listener: (theme: Theme) => void): Theme {
  const onChange = (name: string) => listener(themeOf(name));
  const chromePanels = panels as { setThemeChangeHandler?(handler: (name: string) => void): void };
  if (chromePanels.setThemeChangeHandler) chromePanels.setThemeChangeHandler(onChange);
  else panels.onThemeChanged?.addListener(onChange);
  return themeOf(panels.themeName);
}
