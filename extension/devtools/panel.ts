import { signal } from '@preact/signals';
import browser from 'webextension-polyfill';
import type { Theme } from '../panel/host.ts';
import { mountPanel } from '../panel/mount.tsx';
import { attachEarly } from './attach-early.ts';
import { captureTab } from './capture-tab.ts';
import { elementsPanel } from './elements-panel.ts';
import { evaluate } from './evaluate.ts';
import { HIDDEN_EVENT, type PanelWindow, SHOWN_EVENT } from './panel-window.ts';
import { connectToTab } from './tab-connection.ts';
import { followTheme } from './theme.ts';

/** How long a hidden panel stays connected, for the answer to the edit that hiding it commits. */
const LINGER_MS = 250;

const { inspectedWindow } = browser.devtools;

const theme = signal<Theme>(
  followTheme((changed) => {
    theme.value = changed;
  }),
);
function takeChangedTheme(): void {
  theme.value = (window as PanelWindow).changedTheme ?? theme.value;
}
takeChangedTheme();
addEventListener(SHOWN_EVENT, takeChangedTheme);

// A panel's page loads when it is first shown.
const visible = signal(true);
let lingering: ReturnType<typeof setTimeout> | undefined;
function finishHiding(): void {
  clearTimeout(lingering);
  lingering = undefined;
  visible.value = false;
}
addEventListener(SHOWN_EVENT, () => {
  // It is on connecting that the panel follows the Elements selection, so even a short absence must disconnect.
  if (lingering !== undefined) finishHiding();
  visible.value = true;
});
addEventListener(HIDDEN_EVENT, () => {
  // Chromium would take the focus from an editor only later.
  if (document.activeElement instanceof HTMLTextAreaElement) document.activeElement.blur();
  lingering ??= setTimeout(finishHiding, LINGER_MS);
});

mountPanel(document.body, {
  connect: (listener) => connectToTab(inspectedWindow.tabId, listener),
  theme,
  visible,
  storage: () => localStorage,
  elementsPanel,
  evaluate,
  attachEarly: (sites, reload) => attachEarly(inspectedWindow.tabId, sites, reload),
  capture: () => captureTab(inspectedWindow.tabId),
});
