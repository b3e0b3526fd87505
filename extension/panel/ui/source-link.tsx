import type { Position } from '../../../protocol/element.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { copyText } from './clipboard.ts';

export function positionText({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** A place in markup. A click copies it, in the form that editors' "go to file" takes. */
export function SourceLink({ position, tabIndex }: { position: Position; tabIndex?: number }) {
  const { notices } = useInspector();
  const text = positionText(position);
  const copy = async () => {
    await copyText(text);
    notices.info(`Copied ${text}`);
  };
  return (
    <button
      type="button"
      class="link source-link"
      tabIndex={tabIndex}
      title={`Copy ${text}`}
      onClick={() => notices.report(copy())}
    >
      {position.file.split(/[\\/]/).at(-1)}:{position.line}
    </button>
  );
}
