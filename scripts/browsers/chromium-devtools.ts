import type { Frame, Page } from 'puppeteer-core';
import { waitFor } from '../wait-for.ts';

export const panelTitle = 'UI Sleuth';

/**
 * Runs a function body in DevTools' own page, with its modules `UI`, `SDK` and `Common` and its `inspectorView` in scope.
 * It is text because those modules exist only there, and our compilers would rewrite `import()`.
 */
export function runInDevTools(devtools: Page, body: string): Promise<unknown> {
  return devtools.evaluate(`(async () => {
    const UI = await import('./ui/legacy/legacy.js');
    const SDK = await import('./core/sdk/sdk.js');
    const Common = await import('./core/common/common.js');
    const inspectorView = UI.InspectorView.InspectorView.instance();
    ${body}
  })()`);
}

export async function openDevTools(page: Page, extensionId?: string): Promise<Page> {
  const devtools = await page.openDevTools();
  // Touching DevTools' modules before it has started keeps an extension's panel from ever appearing.
  await waitFor('DevTools to start', () =>
    extensionId
      ? extensionFrames(devtools, extensionId).length > 0
      : devtools.evaluate(() => document.querySelector('.panel') !== null),
  );
  return devtools;
}

/** The id of the extension's tab in DevTools, once it is there. */
export function panelId(devtools: Page, extensionId: string): Promise<unknown> {
  return waitFor(`the "${panelTitle}" tab of DevTools`, () =>
    runInDevTools(
      devtools,
      `return inspectorView.tabbedPane.tabIds().find((id) => id.includes(${JSON.stringify(extensionId)}));`,
    ),
  );
}

export async function showPanel(devtools: Page, extensionId: string): Promise<void> {
  const show = `await inspectorView.showPanel(${JSON.stringify(await panelId(devtools, extensionId))}); return true;`;
  await waitFor(`DevTools to show "${panelTitle}"`, () => runInDevTools(devtools, show));
}

/** The extension's hidden devtools page comes first, and its panel follows once it has been shown. */
export function extensionFrames(devtools: Page, extensionId: string): Frame[] {
  return devtools
    .mainFrame()
    .childFrames()
    .filter((frame) => frame.url().startsWith(`chrome-extension://${extensionId}/`));
}
