import browser from 'webextension-polyfill';
import type { Theme } from '../panel/host.ts';
import { HIDDEN_EVENT, type PanelWindow, SHOWN_EVENT } from './panel-window.ts';
import { followTheme } from './theme.ts';

/** Only Firefox shows it. */
const ICON = '/extension/icons/32.png';

// "Inspect" in the page's context menu selects a node before this page has loaded.
let selectionChanged = true;
browser.devtools.panels.elements.onSelectionChanged.addListener(() => {
  selectionChanged = true;
});

let changedTheme: Theme | undefined;
followTheme((theme) => {
  changedTheme = theme;
});

browser.devtools.panels.create('UI Sleuth', ICON, '/extension/devtools/panel.html').then((panel) => {
  let panelWindow: PanelWindow | undefined;
  panel.onShown.addListener((shown) => {
    panelWindow = shown as PanelWindow | undefined;
    if (panelWindow && selectionChanged) panelWindow.elementsSelectionChanged = true;
    if (panelWindow) panelWindow.changedTheme = changedTheme;
    selectionChanged = false;
    panelWindow?.dispatchEvent(new Event(SHOWN_EVENT));
  });
  panel.onHidden.addListener(() => panelWindow?.dispatchEvent(new Event(HIDDEN_EVENT)));
});
