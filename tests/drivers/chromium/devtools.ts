import { writeFile } from 'node:fs/promises';
import type { Page } from 'puppeteer-core';
import {
  extensionFrames,
  panelId,
  panelTitle,
  runInDevTools,
  showPanel,
} from '../../../scripts/browsers/chromium-devtools.ts';
import { waitFor } from '../../../scripts/wait-for.ts';
import type { DevTools } from '../driver.ts';
import { View } from '../view.ts';
import { chromiumSurface } from './surface.ts';

export function chromiumDevTools(
  page: Page,
  frontend: Page,
  extensionId: string | undefined,
  activate: () => Promise<void>,
): DevTools {
  const run = (body: string) => runInDevTools(frontend, body);
  const selectedNode = 'UI.Context.Context.instance().flavor(SDK.DOMModel.DOMNode)';

  const devtools: DevTools = {
    panelOffered: () => panelId(frontend, extensionId),

    async showPanel() {
      if (!extensionId) throw new Error('Install the extension before opening DevTools.');
      await activate();
      await showPanel(frontend, extensionId);
      const findFrame = () => waitFor('the panel', () => extensionFrames(frontend, extensionId)[1]);
      const panel = new View(chromiumSurface(frontend, findFrame, activate));
      await waitFor('the panel to load', () => panel.evaluate(() => document.readyState === 'complete'));
      return panel;
    },

    async showElements() {
      await activate();
      await run(`await inspectorView.showPanel('elements');`);
    },

    async currentTab() {
      const id = String(await run('return inspectorView.tabbedPane.selectedTabId;'));
      if (extensionId && id.includes(extensionId)) return panelTitle;
      return id === 'elements' ? 'Elements' : id;
    },

    async selectInElements(selector) {
      await devtools.showElements();
      await waitFor(`${selector} in Elements`, () =>
        run(`const model = SDK.TargetManager.TargetManager.instance().primaryPageTarget().model(SDK.DOMModel.DOMModel);
          const root = await model.requestDocument();
          const node = model.nodeForId(await model.querySelector(root.id, ${JSON.stringify(selector)}));
          if (node) await Common.Revealer.reveal(node);
          return node && node === ${selectedNode};`),
      );
    },

    selectedInElements: () =>
      run(`const node = ${selectedNode};
        return node ? [node.nodeName().toLowerCase(), node.getAttribute('id')].filter(Boolean).join('#') : undefined;`) as Promise<
        string | undefined
      >,

    lineInDebugger: () =>
      run(`if (inspectorView.tabbedPane.selectedTabId !== 'sources') return;
        const state = (await inspectorView.panel('sources')).sourcesView().currentSourceFrame()?.textEditor.state;
        return state?.doc.lineAt(state.selection.main.head).text;`) as Promise<string | undefined>,

    async setTheme(theme) {
      await run(
        `Common.Settings.Settings.instance().moduleSetting('ui-theme').set('${theme === 'dark' ? 'dark' : 'default'}');`,
      );
      await frontend.waitForSelector(
        `html${theme === 'dark' ? '.theme-with-dark-background' : ':not(.theme-with-dark-background)'}`,
      );
    },

    async dock(side, size) {
      await activate();
      await run(`UI.DockController.DockController.instance().setDockSide('${side}');`);
      await waitFor(`DevTools to dock at the ${side}`, () =>
        run(`const split = inspectorView.ownerSplit();
          if (split.isVertical() !== ${side === 'right'}) return false;
          if (${size}) split.setSidebarSize(${size});
          return true;`),
      );
      const dimension = side === 'right' ? 'innerHeight' : 'innerWidth';
      await waitFor(
        'the page to make room',
        async () => (await page.evaluate(dimension)) === (await frontend.evaluate(dimension)),
      );
    },

    async screenshot(path) {
      await activate();
      const options = { encoding: 'base64', captureBeyondViewport: false } as const;
      const layers = [await frontend.screenshot(options), await page.screenshot(options)];
      await writeFile(path, await frontend.evaluate(overlay, layers), 'base64');
    },

    async close() {
      await frontend.close();
    },
  };
  return devtools;
}

/** Docked DevTools fills the window and leaves a blank at its top left, which the browser covers with the page. */
async function overlay(pngs: string[]): Promise<string> {
  const blobs = pngs.map((png) => new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
  const images = await Promise.all(blobs.map((blob) => createImageBitmap(blob)));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: images[0]?.width,
    height: images[0]?.height,
  });
  for (const image of images) canvas.getContext('2d')?.drawImage(image, 0, 0);
  return canvas.toDataURL().replace(/^.*,/, '');
}
