import * as v from 'valibot';
import browser from 'webextension-polyfill';
import { Survey } from '../../protocol/survey.ts';
import { runInTab, type TabRefusal } from '../run-in-tab.ts';

/** Firefox would resolve a relative path against the popup's own address. */
const SURVEY = '/survey.js';

export type Finding =
  | { kind: TabRefusal | 'no-answer' }
  | { kind: 'found'; names: string[]; onlyInFrames: boolean; onlyThisVisit: boolean }
  | { kind: 'none'; supported: string[] };

/** Asks every frame of the tab in front which frameworks it shows signs of. */
export async function surveyTab(): Promise<Finding> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  const results = tab?.id === undefined ? 'browser-page' : await runInTab(tab.id, SURVEY, 'MAIN');
  if (typeof results === 'string') return { kind: results };

  const surveys = results.flatMap((each) => (v.is(Survey, each?.result) ? { ...each.result, top: !each.frameId } : []));
  const top = surveys.find((survey) => survey.top);
  const names = [...new Set(surveys.flatMap(({ found }) => found))].sort();
  if (names.length > 0) {
    return { kind: 'found', names, onlyInFrames: top?.found.length === 0, onlyThisVisit: !(await isAllowed(tab?.url)) };
  }
  return top ? { kind: 'none', supported: top.supported } : { kind: 'no-answer' };
}

/** For good. Opening the popup lends us the tab even where the user has withdrawn the permission. */
async function isAllowed(address = ''): Promise<boolean> {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol)) return true;
  // Chrome allows a site with its port, and Firefox without.
  const asked = [url.host, url.hostname].map((host) =>
    browser.permissions.contains({ origins: [`${url.protocol}//${host}/*`] }).catch(() => false),
  );
  return (await Promise.all(asked)).includes(true);
}
