import browser from 'webextension-polyfill';
import {
  type CaptureReply,
  type EarlyAttachReply,
  FRAME_DOCUMENT_PORT,
  PANEL_PORT,
  type PanelRequest,
  TOP_DOCUMENT_PORT,
} from '../ports.ts';
import { lacksPermission } from '../run-in-tab.ts';
import { capture } from './capture.ts';
import { injectIntoTab, runEarlyOn, watchNewDocuments } from './injection.ts';
import { TabRoute } from './tab-route.ts';

/** Lost when the browser stops the worker. The panels then connect again, and that rebuilds it. */
const routes = new Map<number, TabRoute>();

// A page cannot send here at all, and its content script is turned away: what a page says travels as text on a port,
// which the background never reads. Only a promise is an answer, and the types know of no listener that may give none.
browser.runtime.onMessage.addListener(((message, sender) =>
  sender.url?.startsWith(browser.runtime.getURL(''))
    ? answer(message as PanelRequest).catch((error: Error) => ({ refusal: error.message }))
    : undefined) as browser.Runtime.OnMessageListenerAsync);

browser.runtime.onConnect.addListener((port) => {
  const { name, sender } = port;
  if (name.startsWith(PANEL_PORT) && sender?.url?.startsWith(browser.runtime.getURL(''))) {
    openRoute(Number(name.slice(PANEL_PORT.length)), port);
    return;
  }
  const route = routes.get(sender?.tab?.id ?? -1);
  const top = name.startsWith(TOP_DOCUMENT_PORT);
  if (route && (top || name.startsWith(FRAME_DOCUMENT_PORT))) {
    route.addDocument(port, top);
  } else {
    port.disconnect();
    // A worker that was stopped as the last panel closed has left the content script registered.
    updateWatching();
  }
});

// The user has allowed a site, or all, in the browser's settings.
browser.permissions.onAdded.addListener(() => {
  for (const tabId of routes.keys()) reach(tabId);
});

async function answer(request: PanelRequest): Promise<CaptureReply | EarlyAttachReply> {
  if (request.kind === 'capture') return { picture: await capture(request.tabId) };
  const route = routes.get(request.tabId);
  if (route) route.earlySites = request.sites;
  else if (request.reload) throw new Error('The panel is not connected.');
  await runEarlyOn(earlySites());
  if (request.reload) await browser.tabs.reload(request.tabId);
  return {};
}

function earlySites(): string[] {
  return [...routes.values()].flatMap((route) => route.earlySites);
}

function openRoute(tabId: number, panel: browser.Runtime.Port): void {
  routes.get(tabId)?.close();
  const route = new TabRoute(panel);
  routes.set(tabId, route);
  panel.onDisconnect.addListener(() => {
    route.close();
    if (routes.get(tabId) === route) routes.delete(tabId);
    updateWatching();
  });
  // In this order, no document can slip in between.
  updateWatching().then(() => reach(tabId));
}

async function reach(tabId: number): Promise<void> {
  const route = routes.get(tabId);
  if (!route) return;
  // Chrome does not refuse a script for such a site, but holds it back until the user clicks our icon.
  if (await lacksPermission(tabId)) route.tellPanel({ kind: 'no-access', reason: 'permission' });
  const refusal = await injectIntoTab(tabId);
  if (refusal) route.tellPanel({ kind: 'no-access', reason: refusal });
}

/** Covers what the registered script cannot: a page back from the cache, and a page that is closed to extensions. */
function onTabUpdated(tabId: number, { status }: browser.Tabs.OnUpdatedChangeInfoType): void {
  if (status === 'complete') reach(tabId);
}

async function updateWatching(): Promise<void> {
  if (routes.size === 0) browser.tabs.onUpdated.removeListener(onTabUpdated);
  else if (!browser.tabs.onUpdated.hasListener(onTabUpdated)) browser.tabs.onUpdated.addListener(onTabUpdated);
  await Promise.all([watchNewDocuments(routes.size > 0), runEarlyOn(earlySites())]).catch((error: unknown) =>
    console.error('UI Sleuth could not register its content script.', error),
  );
}
