import { Ban, Download, FolderOpen, NotebookPen, Play, X } from 'lucide-preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../protocol/errors.ts';
import { evaluatorOf } from '../model/console/evaluator.ts';
import { notebookOf } from '../model/console/notebook.ts';
import { checkSize, readWorkbook, writeWorkbook } from '../model/console/workbook.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { download } from '../ui/download.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { useFileChooser } from '../ui/use-file-chooser.tsx';
import { CellView } from './cell-view.tsx';
import { Prompt } from './prompt.tsx';
import { useFollowEnd } from './use-follow-end.ts';
import './console.css';

export function ConsoleView() {
  const inspector = useInspector();
  const { targets, notices, tab, consoleOpen } = inspector;
  const notebook = notebookOf(inspector);
  const cells = notebook.cells.value;
  // A page needs no framework to have a console.
  const shown = targets.current.value ?? targets.all.value.find(({ document }) => document.top);
  const target = shown && evaluatorOf(tab, shown) && shown;
  const list = useFollowEnd();

  const [opener] = useState(document.activeElement);
  useLayoutEffect(() => () => (opener as HTMLElement | null)?.focus(), [opener]);

  const open = async (file: File) => {
    try {
      checkSize(file.size);
      const added = notebook.add(readWorkbook(new Uint8Array(await file.arrayBuffer())));
      list.show(added[0]?.id);
      notices.info(`Opened ${file.name}: ${added.length} ${added.length === 1 ? 'cell' : 'cells'}. Nothing has run.`);
    } catch (error) {
      notices.error(`${file.name} was not opened. ${messageOf(error)}`);
    }
  };
  const chooser = useFileChooser('.md,.markdown,.txt,text/markdown', open);
  const save = async () =>
    download('workbook.md', new Blob([writeWorkbook(notebook.texts)], { type: 'text/markdown' }));
  const addNote = async () => notebook.add([{ kind: 'note', text: '' }]);
  const runAll = async () => list.show(target && (await notebook.runAll(target))?.id);

  return (
    <section class="pane console" aria-label="Console">
      <div class="bar toolbar">
        <span class="console-title">Console</span>
        <IconButton
          icon={Play}
          label="Run all cells"
          disabled={!target || !cells.some(({ kind }) => kind === 'code')}
          onClick={runAll}
        />
        <IconButton icon={NotebookPen} label="Add a note" onClick={() => notices.report(addNote())} />
        <IconButton icon={Ban} label="Clear the cells and their variables" onClick={() => notebook.clear()} />
        <span class="bar-space" />
        <IconButton icon={FolderOpen} label="Open a workbook" onClick={chooser.open} />
        <IconButton
          icon={Download}
          label="Save as a workbook"
          disabled={cells.length === 0}
          onClick={() => notices.report(save())}
        />
        <IconButton
          icon={X}
          label="Close the console"
          onClick={() => {
            consoleOpen.value = false;
          }}
        />
        {chooser.input}
      </div>
      <div ref={list.ref} class="scroll">
        <div>
          {cells.length === 0 && target && (
            <p class="console-hint">
              <code>$el</code> is the selected element, <code>$vm</code> its view-model and <code>$root</code> the top
              of its tree. Enter runs, Shift+Enter breaks the line.{' '}
              {notebook.cleared.value.length > 0 && (
                <button type="button" class="link" onClick={() => notebook.add(notebook.cleared.value)}>
                  Bring the cells back
                </button>
              )}
            </p>
          )}
          {shown && !target && (
            <EmptyState title={`This ${shown.handshake.value?.access ? 'page' : 'app'} has no console`}>
              {shown.handshake.value?.access
                ? 'A remote page has one only if its app gives connect() an evaluator, and the person there allows editing.'
                : 'The console runs JavaScript in a web page, and this app is not one.'}
            </EmptyState>
          )}
          {cells.map((cell) => (
            <CellView key={cell.id} notebook={notebook} cell={cell} target={target} />
          ))}
          {!shown && <EmptyState title="No page to run code in">The console is back once a page connects.</EmptyState>}
          {/* Stays through a reload, and with it the focus and what was typed. */}
          {(target || !shown) && <Prompt notebook={notebook} target={target} onSubmit={list.follow} />}
        </div>
      </div>
    </section>
  );
}
