import { waitFor } from '../../../scripts/wait-for.ts';
import type { BrowserDriver, LaunchOptions, Tab } from '../driver.ts';
import { serverUrl } from '../server-url.ts';
import { View } from '../view.ts';
import { gDevTools, openFirefoxDevTools } from './devtools.ts';
import type { Marionette } from './marionette.ts';
import { startFirefox } from './process.ts';
import { firefoxSurface } from './surface.ts';

const asSystem = '{ triggeringPrincipal: Services.scriptSecurityManager.getSystemPrincipal() }';

export async function launchFirefoxDriver(
  path: string,
  { install = true, extensionDir, downloadDir }: LaunchOptions & { extensionDir: string },
): Promise<BrowserDriver> {
  const { marionette, stop } = await startFirefox(path, downloadDir);
  const tabs = new Set<Tab>();
  let extensionId: string | undefined;

  const driver: BrowserDriver = {
    async installExtension() {
      const parameters = { path: extensionDir, temporary: true };
      extensionId = (await marionette.send<{ value: string }>('Addon:Install', parameters)).value;
    },

    async openTab(url) {
      const id = await marionette.run<string>(`return gBrowser.addTab('about:blank', ${asSystem}).linkedPanel;`);
      const tab = firefoxTab(marionette, `gBrowser.tabs.find((tab) => tab.linkedPanel === '${id}')`);
      tabs.add(tab);
      await tab.activate();
      await loaded(tab);
      if (url) await tab.goto(url);
      return tab;
    },

    async withPopup(tab, use) {
      await tab.activate();
      const press = `const { ExtensionParent } = ChromeUtils.importESModule('resource://gre/modules/ExtensionParent.sys.mjs');
        ExtensionParent.apiManager.global.browserActionFor(WebExtensionPolicy.getByID(args[0]).extension).triggerAction(window);`;
      const popup = `document.querySelector('.webextension-popup-browser:not(.webextension-preload-browser)')`;
      await marionette.run(press, extensionId);
      await waitFor('the popup', () =>
        marionette.run(`return ${popup}?.closest('panel').state === 'open' && ${popup}.currentURI.scheme !== 'about';`),
      );
      await use(new View(firefoxSurface(marionette, `${popup}.browsingContext`, async () => {}))).finally(async () => {
        await marionette.run(`${popup}?.closest('panel').hidePopup();`);
        await waitFor('the popup to close', () => marionette.run(`return !${popup};`));
      });
    },

    async setSiteAccess(allowed) {
      await marionette.run(
        `const { ExtensionPermissions } = ChromeUtils.importESModule('resource://gre/modules/ExtensionPermissions.sys.mjs');
        const { extension } = WebExtensionPolicy.getByID(args[0]);
        await ExtensionPermissions[args[1]](args[0], { permissions: [], origins: ['<all_urls>'] }, extension);`,
        extensionId,
        allowed ? 'add' : 'remove',
      );
    },

    async stopBackground() {
      await marionette.run(
        `const { extension } = WebExtensionPolicy.getByID(args[0]);
        await extension.terminateBackground({ ignoreDevToolsAttached: true, disableResetIdleForTest: true });`,
        extensionId,
      );
    },

    async closeTabs({ except } = {}) {
      for (const tab of tabs) if (tab !== except && tabs.delete(tab)) await tab.close();
    },

    async clearStorage() {
      if (!extensionId) return;
      await marionette.run(
        `const { principal } = WebExtensionPolicy.getByID(args[0]).extension;
        const request = Services.qms.clearStoragesForClient(principal, 'ls', 'default');
        await new Promise((resolve) => { request.callback = resolve; });`,
        extensionId,
      );
    },

    close: stop,
  };

  try {
    if (install) await driver.installExtension();
    return driver;
  } catch (error) {
    await driver.close();
    throw error;
  }
}

/** `tab` is an expression, for the browser's window, that gives the tab's element. */
function firefoxTab(marionette: Marionette, tab: string): Tab {
  const browser = `${tab}.linkedBrowser`;
  const activate = () =>
    marionette.run<void>(`if (gBrowser.selectedTab !== ${tab}) {
      const switched = new Promise((resolve) => gBrowser.addEventListener('TabSwitchDone', resolve, { once: true }));
      gBrowser.selectedTab = ${tab};
      await switched;
    }`);
  const view = new View(firefoxSurface(marionette, `${browser}.browsingContext`, activate));

  // Through the browsing context: the `<browser>`'s own methods first abort any script that happens to be running in the
  // page, and such a page is left out of the back-forward cache.
  async function navigate(call: string, url?: string): Promise<void> {
    await marionette.run(
      `const browser = ${browser};
      await new Promise((resolve) => {
        const listener = {
          onLocationChange(source, progress) {
            if (source !== browser || !progress.isTopLevel) return;
            gBrowser.removeTabsProgressListener(listener);
            resolve();
          },
        };
        gBrowser.addTabsProgressListener(listener);
        browser.browsingContext.${call};
      });`,
      url,
    );
    await loaded(view);
  }

  return Object.assign(view, {
    activate,
    goto: (url: string) => navigate(`loadURI(Services.io.newURI(args[0]), ${asSystem})`, serverUrl(url)),
    reload: () => navigate('reload(0)'),
    back: () => navigate('goBack()'),
    forward: () => navigate('goForward()'),
    collectGarbage: () =>
      marionette.run<void>(
        `for (const kind of ['gc', 'cc']) Services.obs.notifyObservers(null, 'child-' + kind + '-request');`,
      ),
    openDevTools: ({ elements } = { elements: true }) =>
      openFirefoxDevTools(marionette, tab, activate, elements ? 'inspector' : 'options'),
    close: () =>
      marionette.run<void>(`const tab = ${tab};
        if (!tab) return;
        await ${gDevTools}.getToolboxForTab(tab)?.destroy();
        gBrowser.removeTab(tab);`),
  });
}

function loaded(view: View): Promise<unknown> {
  return waitFor('the page to load', () => view.evaluate(() => document.readyState === 'complete'));
}
