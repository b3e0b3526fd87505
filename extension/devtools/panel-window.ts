import type { Theme } from '../panel/host.ts';

/** Only the DevTools page hears these, and it passes them on as events on the panel's window. */
export const SHOWN_EVENT = 'ui-sleuth:shown';
export const HIDDEN_EVENT = 'ui-sleuth:hidden';

/** What the DevTools page sets on the panel's window when it is shown. */
export interface PanelWindow extends Window {
  /** While the Elements panel has a selection that the panel has not followed yet. */
  elementsSelectionChanged?: boolean;
  /** The theme, if it has changed since DevTools opened. Chromium does not tell a panel that loads after the change. */
  changedTheme?: Theme;
}
