import { writeFile } from 'node:fs/promises';
import { panelTitle } from '../../../scripts/browsers/chromium-devtools.ts';
import { waitFor } from '../../../scripts/wait-for.ts';
import type { DevTools } from '../driver.ts';
import { View } from '../view.ts';
import type { Marionette } from './marionette.ts';
import { firefoxSurface } from './surface.ts';

export const gDevTools = `ChromeUtils.importESModule('resource://devtools/shared/loader/Loader.sys.mjs')
  .require('devtools/client/framework/devtools').gDevTools`;

/** `tab` is an expression, for the browser's window, that gives the tab's element. */
export async function openFirefoxDevTools(
  marionette: Marionette,
  tab: string,
  activate: () => Promise<void>,
  toolId: string,
): Promise<DevTools> {
  await activate();
  await marionette.run(`await ${gDevTools}.showToolboxForTab(${tab}, { toolId: '${toolId}' });`);
  const toolbox = `${gDevTools}.getToolboxForTab(${tab})`;
  const run = <T>(body: string, ...args: unknown[]) =>
    marionette.run<T>(`const toolbox = ${toolbox}; ${body}`, ...args);
  const ourId = `toolbox.getAdditionalTools().find((tool) => tool.label === '${panelTitle}')?.id`;

  const panelOffered = () =>
    waitFor(`the "${panelTitle}" tab of DevTools`, () => run<string | null>(`return ${ourId};`));

  const devtools: DevTools = {
    panelOffered,

    async showPanel() {
      await activate();
      const id = await panelOffered();
      await run('await toolbox.selectTool(args[0]);', id);
      const context = `${toolbox}.doc.getElementById(${JSON.stringify(`toolbox-panel-iframe-${id}`)})
        .contentDocument.querySelector('browser').browsingContext`;
      const panel = new View(firefoxSurface(marionette, context, activate));
      await waitFor('the panel to load', () =>
        panel.evaluate(() => location.protocol === 'moz-extension:' && document.readyState === 'complete'),
      );
      return panel;
    },

    async showElements() {
      await activate();
      await run(`await toolbox.selectTool('inspector');`);
    },

    async currentTab() {
      const id = await run<string>(
        `return toolbox.currentToolId === ${ourId} ? args[0] : toolbox.currentToolId;`,
        panelTitle,
      );
      return id === 'inspector' ? 'Elements' : id;
    },

    async selectInElements(selector) {
      await devtools.showElements();
      await waitFor(`${selector} in the Inspector`, () =>
        run(
          `const inspector = toolbox.getPanel('inspector');
          const node = await inspector.walker.querySelector(await inspector.walker.getRootNode(), args[0]);
          if (!node || node === inspector.selection.nodeFront) return Boolean(node);
          const updated = inspector.once('inspector-updated');
          inspector.selection.setNodeFront(node, { reason: 'treepanel' });
          await updated;
          return node === inspector.selection.nodeFront;`,
          selector,
        ),
      );
    },

    selectedInElements: async () =>
      (await run<string | null>(`const node = toolbox.selection.nodeFront;
        return node && [node.nodeName.toLowerCase(), node.id].filter(Boolean).join('#');`)) ?? undefined,

    lineInDebugger: async () =>
      (await run<string | null>(`const panel = toolbox.currentToolId === 'jsdebugger' && toolbox.getPanel('jsdebugger');
        if (!panel) return null;
        const location = panel._selectors.getSelectedLocation(panel._getState());
        const content = location && panel._selectors.getSelectedSourceTextContent(panel._getState());
        return content?.value?.value?.split('\\n')[location.line - 1];`)) ?? undefined,

    async setTheme(theme) {
      await run(`Services.prefs.setCharPref('devtools.theme', args[0]);`, theme);
      await waitFor(`the ${theme} theme`, () => run(`return toolbox.doc.documentElement.matches('.theme-${theme}');`));
    },

    async dock(side, size) {
      await activate();
      await run('if (toolbox.hostType !== args[0]) await toolbox.switchHost(args[0]);', side);
      if (!size) return;
      const dimension = side === 'right' ? 'width' : 'height';
      await run(`toolbox.win.browsingContext.embedderElement.style.${dimension} = '${size}px';`);
    },

    async screenshot(path) {
      await activate();
      const { value } = await marionette.send<{ value: string }>('WebDriver:TakeScreenshot', { full: false });
      await writeFile(path, value, 'base64');
    },

    close: () => run('await toolbox.destroy();'),
  };
  return devtools;
}
