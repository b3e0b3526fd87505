import { useEffect } from 'preact/hooks';
import { ChangeText } from '../changes/change-text.tsx';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { copyText } from '../ui/clipboard.ts';
import { download } from '../ui/download.ts';
import { useProgress } from '../ui/use-progress.ts';
import { FileDiff } from './file-diff.tsx';
import { SourceFiles } from './source-files.ts';

export function PatchView({ target }: { target: Target }) {
  const { notices } = useInspector();
  const sources = target.model(SourceFiles);
  const needed = sources.needed.value;
  useEffect(() => {
    for (const number of needed) sources.describe(number);
  }, [sources, needed]);
  const patch = sources.patch.value;
  useProgress(!patch);
  const { files = [], unplaced = [], text = '' } = patch ?? {};

  async function copy(): Promise<void> {
    await copyText(text);
    const caveat = text.includes('\r') ? ' It has CRLF line ends, which pasting may change: downloading is safer.' : '';
    notices.info(`Copied the patch.${caveat}`);
  }

  return (
    <>
      <div class="bar">
        <button type="button" class="text-button" disabled={!text} onClick={() => notices.report(copy())}>
          Copy patch
        </button>
        <button
          type="button"
          class="text-button"
          disabled={!text}
          onClick={() => download('ui-sleuth.patch', new Blob([text], { type: 'text/x-diff' }))}
        >
          Download patch
        </button>
        <span class="bar-space" />
        {unplaced.length > 0 && <span class="patch-count dim">{unplaced.length} not in the patch</span>}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else that takes the focus */}
      <section class="scroll" aria-label="Patch" aria-busy={!patch} tabIndex={0}>
        {patch && files.length === 0 && (
          <p class="patch-note dim">
            {unplaced.length > 0 ? 'The markup stays as it is.' : 'The changes leave the markup as it was.'} Edit an
            element that markup made to get a patch.
          </p>
        )}
        {files.map(({ file, hunks, problem }) => (
          <FileDiff key={file.number} sources={sources} file={file} hunks={hunks} problem={problem} />
        ))}
        {unplaced.length > 0 && (
          <>
            <h2 class="section-title">Not in the patch</h2>
            <ul class="changes" aria-label="Not in the patch">
              {unplaced.map(({ id, change, reason }) => (
                <li key={id}>
                  <ChangeText change={change} /> <p class="patch-reason dim">{reason}</p>
                </li>
              ))}
            </ul>
          </>
        )}
      </section>
    </>
  );
}
