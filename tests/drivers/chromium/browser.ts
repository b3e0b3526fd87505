import type { Page } from 'puppeteer-core';
import { openDevTools } from '../../../scripts/browsers/chromium-devtools.ts';
import { launchChromium } from '../../../scripts/browsers/launch-chromium.ts';
import { waitFor } from '../../../scripts/wait-for.ts';
import { type BrowserDriver, type LaunchOptions, type Tab, windowSize } from '../driver.ts';
import { serverUrl } from '../server-url.ts';
import { View } from '../view.ts';
import { chromiumDevTools } from './devtools.ts';
import { loopbackOnly } from './plain.ts';
import { chromiumSurface, viewOf } from './surface.ts';

export async function launchChromiumDriver(
  executablePath: string,
  { install = true, extensionDir, downloadDir, contentSize }: LaunchOptions & { extensionDir: string },
): Promise<BrowserDriver> {
  const browser = await launchChromium({
    executablePath,
    // Puppeteer would follow each of the hundreds of modules that DevTools load.
    networkEnabled: false,
    issuesEnabled: false,
    downloadBehavior: downloadDir ? { policy: 'allow', downloadPath: downloadDir } : undefined,
    args: [`--window-size=${windowSize.width},${windowSize.height}`, loopbackOnly],
  });
  const [blank] = await browser.pages();
  const pages = new Map<Page, Tab>();
  let front: Page | undefined;
  let extensionId: string | undefined;

  function tabOf(page: Page): Tab {
    const activate = async () => {
      if (front !== page) await page.bringToFront();
      front = page;
    };
    return Object.assign(new View(chromiumSurface(page, () => page.mainFrame(), activate)), {
      activate,
      goto: async (url: string) => void (await page.goto(serverUrl(url))),
      reload: async () => void (await page.reload()),
      back: async () => void (await page.goBack()),
      forward: async () => void (await page.goForward()),
      async collectGarbage() {
        const session = await page.createCDPSession();
        await session.send('HeapProfiler.collectGarbage');
        await session.detach();
      },
      async openDevTools({ elements } = { elements: true }) {
        await activate();
        // Puppeteer cannot name the first tab, but it takes up DevTools that are open.
        const session = await page.createCDPSession();
        const { targetId } = (await session.send('Target.getTargetInfo')).targetInfo;
        await session
          .connection()
          .send('Target.openDevTools', { targetId, panelId: elements ? 'elements' : 'console' });
        await session.detach();
        return chromiumDevTools(page, await openDevTools(page, extensionId), extensionId, activate);
      },
      async close() {
        pages.delete(page);
        await page.close();
      },
    });
  }

  const driver: BrowserDriver = {
    async installExtension() {
      extensionId = await browser.installExtension(extensionDir);
    },

    async openTab(url) {
      const page = await browser.newPage();
      // The server builds an example when it is first asked for it.
      page.setDefaultNavigationTimeout(90_000);
      if (contentSize) await page.resize(contentSize);
      front = page;
      const tab = tabOf(page);
      pages.set(page, tab);
      if (url) await tab.goto(url);
      return tab;
    },

    async withPopup(tab, use) {
      await tab.activate();
      const earlier = new Set(browser.targets());
      await (await browser.extensions()).get(extensionId).triggerAction(front);
      const target = await browser.waitForTarget((each) => !earlier.has(each) && each.url().endsWith('/popup.html'));
      const popup = await target.asPage();
      await use(viewOf(popup)).finally(() => popup.close());
    },

    async setSiteAccess(allowed) {
      await blank.goto('chrome://extensions');
      const change = { extensionId, hostAccess: allowed ? 'ON_ALL_SITES' : 'ON_CLICK' };
      await blank.evaluate(`chrome.developerPrivate.updateExtensionConfiguration(${JSON.stringify(change)})`);
    },

    async stopBackground() {
      const target = await waitFor('the background worker', () =>
        browser
          .targets()
          .find((target) => target.type() === 'service_worker' && target.url().includes(`${extensionId}`)),
      );
      await (await target.worker())?.close();
      await waitFor('the background worker to stop', () => !browser.targets().includes(target));
    },

    async closeTabs({ except } = {}) {
      for (const tab of pages.values()) if (tab !== except) await tab.close();
    },

    async clearStorage() {
      if (!extensionId) return;
      const session = await blank.createCDPSession();
      const origin = `chrome-extension://${extensionId}`;
      await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage' });
      await session.detach();
    },

    close: () => browser.close(),
  };

  try {
    if (install) await driver.installExtension();
    return driver;
  } catch (error) {
    await driver.close();
    throw error;
  }
}
