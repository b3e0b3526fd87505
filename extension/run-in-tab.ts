import browser from 'webextension-polyfill';

export type TabRefusal = 'browser-page' | 'permission';

/** Runs a script in the documents that a tab has now. Resolves to the reason when the tab is closed to us. */
export async function runInTab(
  tabId: number,
  file: string,
  world: browser.Scripting.ExecutionWorld = 'ISOLATED',
): Promise<browser.Scripting.InjectionResult[] | TabRefusal> {
  const run = (allFrames: boolean) =>
    browser.scripting
      .executeScript({ target: { tabId, allFrames }, files: [file], world, injectImmediately: true })
      .then(
        (results) => (results.some((result) => result?.frameId === 0) ? results : undefined),
        () => undefined,
      );
  // One frame that is closed to us, or that goes away meanwhile, can fail the call for all of them.
  const results = (await run(true)) ?? (await run(false));
  return results ?? ((await lacksPermission(tabId)) ? 'permission' : 'browser-page');
}

/** Whether the user keeps us from this tab's site. A browser gives a tab's address only to those who may read it. */
export async function lacksPermission(tabId: number): Promise<boolean> {
  if (await browser.permissions.contains({ origins: ['<all_urls>'] })) return false;
  return !(await browser.tabs.get(tabId).catch(() => undefined))?.url;
}
