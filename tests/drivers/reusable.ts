import { panelTitle } from '../../scripts/browsers/chromium-devtools.ts';
import { waitFor } from '../../scripts/wait-for.ts';
import type { BrowserDriver, DevTools, Tab } from './driver.ts';
import type { View } from './view.ts';

export interface Inspection {
  tab: Tab;
  devTools: DevTools;
  panel: View;
}

export interface ReusableBrowser extends Omit<BrowserDriver, 'closeTabs'> {
  /**
   * A page, and a newly loaded panel with empty storage. Tab and DevTools may be an earlier test's, as opening them costs
   * more than most tests. To test that opening, or a tab's history, use `openTab`.
   */
  inspect(url: string): Promise<Inspection>;
  /** With `keep: false`, also the tab that is kept for the next `inspect`. */
  closeTabs(options?: { keep: boolean }): Promise<void>;
  /** Whether a test has changed what `closeTabs` does not put back. */
  isAltered: boolean;
}

export function reusable(driver: BrowserDriver): ReusableBrowser {
  let kept: Inspection | undefined;
  let isInUse = false;
  /** Closed, or with the Elements tab loaded, which then draws every later page and nearly doubles its cost. */
  const spent = new WeakSet<DevTools>();

  function watched(devTools: DevTools): DevTools {
    const alter = () => {
      browser.isAltered = true;
    };
    const spend = () => spent.add(devTools);
    const effects = { setTheme: alter, dock: alter, close: spend, showElements: spend, selectInElements: spend };
    for (const [name, effect] of Object.entries(effects)) {
      const act = devTools[name];
      devTools[name] = (...args) => {
        effect();
        return act(...args);
      };
    }
    return devTools;
  }

  /** Ends the panel and the app. False if DevTools are not as the next test expects them. */
  async function park({ tab, devTools, panel }: Inspection): Promise<boolean> {
    // The debugger may have paused the page, and slows every later one.
    if (spent.has(devTools) || (await devTools.currentTab()) !== panelTitle) return false;
    await tab.activate();
    await load(panel, 'blank.html');
    await tab.goto('/pages/empty.html');
    await tab.evaluate(() => [localStorage.clear(), sessionStorage.clear()]);
    if (await tab.evaluate(`Symbol.for('ui-sleuth.knockout-early') in window`)) browser.isAltered = true;
    return true;
  }

  const browser: ReusableBrowser = {
    ...driver,
    isAltered: false,

    async openTab(url) {
      const tab = await driver.openTab(url);
      const { openDevTools } = tab;
      return Object.assign(tab, { openDevTools: async (options) => watched(await openDevTools(options)) });
    },

    async inspect(url) {
      if (kept && !isInUse) {
        isInUse = true;
        await kept.tab.activate();
        await kept.tab.goto(url);
        await load(kept.panel, 'panel.html');
        return kept;
      }
      const tab = await browser.openTab(url);
      const devTools = await tab.openDevTools({ elements: false });
      const inspection = { tab, devTools, panel: await devTools.showPanel() };
      kept ??= inspection;
      isInUse = true;
      return inspection;
    },

    async closeTabs({ keep } = { keep: true }) {
      if (!keep || (kept && isInUse && !(await park(kept).catch(() => false)))) kept = undefined;
      isInUse = false;
      await driver.closeTabs({ except: kept?.tab });
      await driver.clearStorage();
    },
  };
  return browser;
}

async function load(panel: View, file: string): Promise<void> {
  // The document may be gone before it has answered.
  await panel.evaluate((file) => location.replace(file), file).catch(() => {});
  await waitFor(`${file} in the panel`, () =>
    panel.evaluate((file) => location.pathname.endsWith(file) && document.readyState === 'complete', file),
  );
}
