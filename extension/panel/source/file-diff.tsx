import { useId, useState } from 'preact/hooks';
import { messageOf } from '../../../protocol/errors.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { useFileChooser } from '../ui/use-file-chooser.tsx';
import type { Hunk } from './git-patch.ts';
import type { SourceFile, SourceFiles } from './source-files.ts';

const MAX_LINES_SHOWN = 2000;

interface FileDiffProps {
  sources: SourceFiles;
  file: SourceFile;
  /** Undefined until the file's text is known. */
  hunks: Hunk[] | undefined;
  /** With the path. */
  problem: string | undefined;
}

export function FileDiff({ sources, file, hunks, problem }: FileDiffProps) {
  const { progress } = useInspector();
  const [refusal, setRefusal] = useState<string>();
  const problemId = useId();
  const { url } = file.running;
  const attempt = (name: string, reading: Promise<void>) =>
    progress.during(reading).then(
      () => setRefusal(undefined),
      (error) => setRefusal(`${name} was not used. ${messageOf(error)}`),
    );
  const chooser = useFileChooser('.xaml,.xml', (chosen) => attempt(chosen.name, sources.choose(file, chosen)));

  const shownProblem = hunks && problem;
  return (
    <div>
      <div class="patch-file">
        <input
          type="text"
          aria-label="Path in the repository"
          title="The path that the patch names, from the root of the repository"
          placeholder="Path in the repository"
          spellcheck={false}
          value={file.path}
          aria-invalid={Boolean(shownProblem)}
          aria-describedby={shownProblem ? problemId : undefined}
          onInput={(event) => sources.setPath(file, event.currentTarget.value)}
        />
        {url && !hunks && (
          <button type="button" class="text-button" onClick={() => attempt(url, sources.load(file))}>
            Load from the app
          </button>
        )}
        <button
          type="button"
          class="text-button"
          title="Patch the file as it is on disk, with its own line ends and byte-order mark"
          onClick={chooser.open}
        >
          Choose file…
        </button>
        {chooser.input}
      </div>
      {refusal && (
        <p class="patch-note error-text" role="alert">
          {refusal}
        </p>
      )}
      {shownProblem && (
        <p class="patch-note error-text" id={problemId}>
          {problem}
        </p>
      )}
      {hunks ? (
        <Lines hunks={hunks} />
      ) : (
        <p class="patch-note dim">
          The app has not kept the text of this markup. {url ? `Load it from ${url}, or choose` : 'Choose'} its file to
          get the patch.
        </p>
      )}
    </div>
  );
}

function Lines({ hunks }: { hunks: Hunk[] }) {
  const lines = hunks.flatMap(({ header, lines: body }) => [header].concat(body));
  return (
    <>
      <div class="patch-lines">
        {lines.slice(0, MAX_LINES_SHOWN).map((line) => {
          const Line = line.startsWith('+') ? 'ins' : line.startsWith('-') ? 'del' : 'div';
          return <Line class={/^[@\\]/.test(line) ? 'dim' : undefined}>{line.replace(/\r$/, '')}</Line>;
        })}
      </div>
      {lines.length > MAX_LINES_SHOWN && (
        <p class="patch-note dim">
          The patch has {lines.length - MAX_LINES_SHOWN} more lines. Download it to see them.
        </p>
      )}
    </>
  );
}
