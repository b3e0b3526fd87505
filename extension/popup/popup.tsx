import { render } from 'preact';
import browser from 'webextension-polyfill';
import '../panel/ui/theme.css';
import './popup.css';
import { ALLOW_ALL_SITES, NO_ACCESS } from '../panel/shell/no-access.ts';
import { type Finding, surveyTab } from './survey-tab.ts';

const list = (names: string[]) => new Intl.ListFormat('en').format(names);

function wordsFor(finding: Finding | undefined): [title: string, advice?: string] {
  switch (finding?.kind) {
    case undefined:
      return ['Checking this page…', 'If it is paused in the debugger, resume it.'];
    case 'found':
      return [
        `${finding.onlyInFrames ? 'A frame of this' : 'This'} page uses ${list(finding.names)}`,
        finding.onlyThisVisit ? `UI Sleuth has permission for this visit only. ${ALLOW_ALL_SITES}` : undefined,
      ];
    case 'none':
      return [
        'No supported framework on this page',
        `UI Sleuth inspects apps built on ${list(finding.supported)}. If yours is still starting, click the icon again.`,
      ];
    case 'no-answer':
      return ['This page could not be checked', 'Reload it and click the icon again, or try the panel.'];
    case 'browser-page':
      return ['UI Sleuth cannot reach this page', NO_ACCESS['browser-page']];
    case 'permission':
      return [
        'UI Sleuth cannot reach this page',
        `It is closed to extensions, or UI Sleuth has no permission for it. ${ALLOW_ALL_SITES}`,
      ];
  }
}

function Popup({ finding }: { finding?: Finding }) {
  const [title, advice] = wordsFor(finding);
  const { name, version } = browser.runtime.getManifest();
  return (
    <main>
      <div role="status">
        <h1>{title}</h1>
        {advice && <p>{advice}</p>}
      </div>
      <h2>To open the panel</h2>
      <ol>
        <li>
          Open DevTools with <kbd>{navigator.userAgent.includes('Macintosh') ? '⌥⌘I' : 'F12'}</kbd>.
        </li>
        <li>
          Choose the <b>{name}</b> tab. It may be behind <b>»</b>.
        </li>
      </ol>
      <footer>
        <img src="/extension/icons/32.png" alt="" width="16" height="16" />
        {name} {version}
      </footer>
    </main>
  );
}

render(<Popup />, document.body);
surveyTab()
  .catch((): Finding => ({ kind: 'no-answer' }))
  .then((finding) => render(<Popup finding={finding} />, document.body));
