import type { View } from './view.ts';

export interface LaunchOptions {
  /** With `false`, `installExtension` does it later. */
  install?: boolean;
  /** Another unpacked extension than the one built for this run. Firefox also takes a zip. */
  extensionDir?: string;
  /** Where downloads go, unasked. */
  downloadDir?: string;
  /** Of page and docked DevTools together, and so of a screenshot. Only in Chromium. */
  contentSize?: { contentWidth: number; contentHeight: number };
}

export type Theme = 'light' | 'dark';

export interface BrowserDriver {
  installExtension(): Promise<void>;
  /** Here and in `goto`, a URL that starts with `/` is on the test server. */
  openTab(url?: string): Promise<Tab>;
  /** Presses the toolbar button while `tab` is in front, and gives the popup to `use` before closing it. */
  withPopup(tab: Tab, use: (popup: View) => Promise<unknown>): Promise<void>;
  /** Withdraws or restores the extension's access to all sites, as the browser's own settings do. */
  setSiteAccess(allowed: boolean): Promise<void>;
  /** Stops Chromium's service worker or Firefox's event page, as the browser does when it is idle. */
  stopBackground(): Promise<void>;
  /** Closes every tab that `openTab` opened. */
  closeTabs(options?: { except?: Tab }): Promise<void>;
  /** Empties the extension's `localStorage`. */
  clearStorage(): Promise<void>;
  close(): Promise<void>;
}

/** Its navigations wait for the page's `load`, which may be before its app has rendered. */
export interface Tab extends View {
  goto(url: string): Promise<void>;
  reload(): Promise<void>;
  back(): Promise<void>;
  forward(): Promise<void>;
  /** Locators and input do this by themselves; `evaluate` does not. */
  activate(): Promise<void>;
  collectGarbage(): Promise<void>;
  /** Opens on the browser's Elements tab, or with `elements: false` on whichever costs least. */
  openDevTools(options?: { elements: boolean }): Promise<DevTools>;
  close(): Promise<void>;
}

export interface DevTools {
  showPanel(): Promise<View>;
  /** Chromium's Elements, Firefox's Inspector. */
  showElements(): Promise<void>;
  /** Waits until the extension has added its tab, and does not show it. */
  panelOffered(): Promise<unknown>;
  /** `UI Sleuth`, `Elements` in both browsers, or the id of another tab. */
  currentTab(): Promise<string>;
  /** Shows the Elements tab and selects a node of the top document there. */
  selectInElements(selector: string): Promise<void>;
  /** Such as `button#pay`, or `body` for a node with no id. */
  selectedInElements(): Promise<string | undefined>;
  /** The line on which the debugger's cursor stands, while the debugger is in front. */
  lineInDebugger(): Promise<string | undefined>;
  /** Holds for the whole browser. */
  setTheme(theme: Theme): Promise<void>;
  /** `size` is the width or height of all DevTools, in CSS pixels. Later DevTools of this browser open the same way. */
  dock(side: 'right' | 'bottom', size?: number): Promise<void>;
  /** Writes a PNG of the page and DevTools together. */
  screenshot(path: string): Promise<void>;
  close(): Promise<void>;
}

export const windowSize = { width: 1280, height: 900 };
