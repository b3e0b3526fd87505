import type { Browser, CDPSession, Frame, Page } from 'puppeteer-core';
import { extensionFrames, openDevTools, runInDevTools, showPanel } from '../scripts/browsers/chromium-devtools.ts';
import { waitFor } from '../scripts/wait-for.ts';
import { liveHeap } from './heap.ts';
import type { Framework, Stage } from './stage.ts';

/** A tab with the real DevTools, whose panel has been loaded. */
export interface Installed {
  page: Page;
  devtools: Page;
  panel: Frame;
  heaps(size?: typeof liveHeap): Promise<{ agent: number; panel: number }>;
  show(): Promise<void>;
  /** Puts the panel behind another tab of DevTools, where it lets go of the page. */
  hide(): Promise<void>;
  /** A new page with the app, while the panel is hidden and has no tree. */
  load(framework: Framework, size: number): Promise<void>;
  /** Resolves when the problem scan has seen every element. */
  scanned(size: number): Promise<void>;
}

export async function openInstalled(browser: Browser, stage: Stage): Promise<Installed> {
  const id = await browser.installExtension(stage.extensionDir);
  const page = await browser.newPage();
  page.on('pageerror', console.error);
  const devtools = await openDevTools(page, id);
  await page.bringToFront();
  const show = () => showPanel(devtools, id);
  await show();
  const panel = await waitFor('the panel', () => extensionFrames(devtools, id)[1]);
  await panel.waitForSelector('main');
  await panel.evaluate(stage.probe);
  const panelTarget = await browser.waitForTarget((target) => target.url().endsWith('/panel.html'));
  const sessions: [CDPSession, CDPSession] = [await page.createCDPSession(), await panelTarget.createCDPSession()];
  const hide = async () => {
    const gone = panel.evaluate(() => probe.disconnected());
    await runInDevTools(devtools, `await inspectorView.showPanel('console');`);
    await gone;
  };
  const showTab = (name: string) => panel.$eval(`[role=tab]::-p-text(${name})`, (tab) => (tab as HTMLElement).click());
  return {
    page,
    devtools,
    panel,
    show,
    hide,
    heaps: async (size = liveHeap) => ({ agent: await size(sessions[0]), panel: await size(sessions[1]) }),
    async load(framework, size) {
      await show();
      await page.goto(stage.urlOf('direct'));
      await panel.waitForSelector('::-p-text(No supported framework)');
      await hide();
      await page.goto(stage.urlOf(framework));
      await page.waitForFunction('window.app');
      await page.evaluate(stage.probe);
      await page.evaluate((count) => probe.mount(count), size);
    },
    async scanned(size) {
      await showTab('Problems');
      await panel.waitForFunction('/No problems found|Problems \\d/.test(document.body.textContent)', {
        timeout: 10_000 + size,
        polling: 100,
      });
      if (await panel.$('.problem-count'))
        throw new Error(`The app has problems: ${await panel.evaluate('document.body.textContent')}`);
      await showTab('Elements');
    },
  };
}
