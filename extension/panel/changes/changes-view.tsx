import { Download, Upload } from 'lucide-preact';
import { messageOf } from '../../../protocol/errors.ts';
import type { ChangeSummary } from '../../../protocol/history.ts';
import { MAX_FILE_BYTES } from '../model/change-file.ts';
import { Changes } from '../model/changes.ts';
import { decodeText } from '../model/decode-text.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { SourcePatch } from '../source/source-patch.tsx';
import { ElementLink } from '../tree/element-link.tsx';
import { download } from '../ui/download.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { Split } from '../ui/split.tsx';
import { useFileChooser } from '../ui/use-file-chooser.tsx';
import { ChangeText } from './change-text.tsx';
import { countOf, useApplyWaiting } from './history-controls.tsx';

export function ChangesView({ target }: { target: Target }) {
  return (
    <Split
      label="Size of the history"
      setting="changes"
      first={<HistoryPane target={target} />}
      second={
        target.can('markup') && (
          <ErrorBoundary>
            <SourcePatch target={target} />
          </ErrorBoundary>
        )
      }
    />
  );
}

function HistoryPane({ target }: { target: Target }) {
  const inspector = useInspector();
  const { notices } = inspector;
  const changes = target.model(Changes);
  const saved = inspector.savedChangesOf(target);
  const applyWaiting = useApplyWaiting(target);
  const { changes: all = [], applied = 0, settled = 0 } = changes.history.value ?? {};
  const waiting = saved.waiting.value;
  const chooser = useFileChooser('.json,application/json', importFile);
  const travel = (to: number) => notices.report(changes.travel(to));

  async function importFile(file: File): Promise<void> {
    try {
      if (file.size > MAX_FILE_BYTES) throw new Error(`It is larger than ${MAX_FILE_BYTES / 1e6} MB.`);
      const count = saved.import(decodeText(new Uint8Array(await file.arrayBuffer())));
      saved.answered.value = true;
      notices.info(`Read ${countOf(count)} from ${file.name}. Nothing is applied until you say so.`);
    } catch (error) {
      notices.error(`${file.name} was not imported. ${messageOf(error)}`);
    }
  }

  return (
    <>
      <div class="bar">
        <button type="button" class="text-button" disabled={!changes.canUndo.value} onClick={() => travel(0)}>
          Undo all
        </button>
        <button type="button" class="text-button" disabled={!changes.canRedo.value} onClick={() => travel(all.length)}>
          Redo all
        </button>
        <span class="bar-space" />
        <IconButton icon={Upload} label="Import changes" onClick={chooser.open} />
        <IconButton
          icon={Download}
          label="Export changes"
          disabled={applied + waiting.length === 0}
          onClick={() => download('ui-sleuth-changes.json', new Blob([saved.export()], { type: 'application/json' }))}
        />
        {chooser.input}
      </div>
      {all.length + waiting.length === 0 && !saved.trouble.value ? (
        <EmptyState title="No changes yet">
          Each edit that you make under Elements is listed here, and can be undone.
        </EmptyState>
      ) : (
        <div class="scroll">
          {saved.trouble.value?.clear && (
            <button type="button" class="text-button" onClick={() => saved.clearStore()}>
              {saved.trouble.value.clear === 'this-page'
                ? 'Clear this page’s store'
                : 'Clear the stores of all other pages'}
            </button>
          )}
          {waiting.length > 0 && (
            <>
              <div class="section-title changes-heading">
                <h2>Not applied</h2>
                <button
                  type="button"
                  class="text-button"
                  disabled={saved.applying.value || target.viewOnly.value}
                  onClick={applyWaiting}
                >
                  Apply
                </button>
                <button
                  type="button"
                  class="text-button"
                  disabled={saved.applying.value}
                  onClick={() => notices.discarded(target, countOf(waiting.length), saved.discardWaiting())}
                >
                  Discard
                </button>
              </div>
              <ol class="changes" aria-label="Not applied">
                {waiting.map(({ change, reason }) => (
                  <li>
                    <ChangeText change={change} />
                    {reason && <p class="error-text">{reason}</p>}
                  </li>
                ))}
              </ol>
            </>
          )}
          {all.length > 0 && waiting.length > 0 && <h2 class="section-title">History</h2>}
          <ol class="changes" aria-label="History">
            {all.map((change, index) => (
              <ChangeRow
                key={index}
                target={target}
                change={change}
                state={index < settled ? 'settled' : index < applied ? 'applied' : 'undone'}
                onTravel={() => travel(index < applied ? index : index + 1)}
              />
            ))}
          </ol>
        </div>
      )}
    </>
  );
}

interface ChangeRowProps {
  target: Target;
  change: ChangeSummary;
  state: 'settled' | 'applied' | 'undone';
  onTravel(): void;
}

function ChangeRow({ target, change, state, onTravel }: ChangeRowProps) {
  return (
    <li class={state}>
      <ChangeText change={change}>
        <ElementLink target={target} element={change.element} label={change.subject} />
      </ChangeText>{' '}
      {state === 'undone' && <span class="badge">undone</span>}{' '}
      {state !== 'settled' && !target.viewOnly.value && (
        <button type="button" class="text-button" onClick={onTravel}>
          {state === 'undone' ? 'Redo to here' : 'Undo from here'}
        </button>
      )}
    </li>
  );
}
