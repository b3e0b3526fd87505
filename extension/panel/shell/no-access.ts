import type { NoAccessReason } from '../host.ts';

const IS_FIREFOX = location.protocol === 'moz-extension:';

const ALLOW_THIS_VISIT = `To allow this visit, click its icon in the browser’s toolbar${IS_FIREFOX ? '' : ' and reload'}.`;
export const ALLOW_ALL_SITES = IS_FIREFOX
  ? 'To allow all sites, open about:addons, choose UI Sleuth’s Permissions and turn on “Access your data for all websites”.'
  : 'To allow all sites, open chrome://extensions, choose UI Sleuth’s Details and set Site access to “On all sites”.';

/** For the panel and the toolbar popup. */
export const NO_ACCESS: Record<NoAccessReason, string> = {
  'browser-page':
    'The browser keeps extensions out of blank tabs, error pages, its own pages and its store. Go to your app, and ' +
    'the panel connects by itself. For a local file, allow access to file URLs on the extension’s details page.',
  permission: `UI Sleuth has no permission for this site. ${ALLOW_THIS_VISIT} ${ALLOW_ALL_SITES}`,
  blocked:
    'The page did not let the inspector’s script load. Reload the page to try again. Without the extension, the ' +
    'page’s content security policy must allow scripts from its own origin.',
  updated: 'UI Sleuth was updated or turned off. Close DevTools and open them again.',
  'cross-origin': 'Without the extension, only a page from this same address and port can be inspected.',
};
