import { useState } from 'preact/hooks';
import type { Handler } from '../../../protocol/element-events.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { Twisty } from '../ui/twisty.tsx';
import { useLive } from '../ui/use-live.ts';

interface HandlerProps {
  target: Target;
  element: number;
  handler: Handler;
}

export function HandlerRow({ target, element, handler }: HandlerProps) {
  const { tab, notices } = useInspector();
  const [open, setOpen] = useState(false);
  const name = handler.name || '(anonymous)';
  const openSource = async () => {
    const agent = target.handshake.peek()?.agent;
    if (agent && (await tab.elementsPanel?.openHandler(target.document, agent, element, handler.id))) return;
    notices.info('The browser’s debugger cannot be opened on this function from here. Its text is shown instead.');
    setOpen(true);
  };
  return (
    <li>
      <div class="handler">
        <button type="button" class="handler-name" title={name} aria-expanded={open} onClick={() => setOpen(!open)}>
          <Twisty open={open} />
          <span>{name}</span>
        </button>
        {tab.elementsPanel && (
          <button type="button" class="link" aria-label={`Open in debugger: ${name}`} onClick={openSource}>
            Open in debugger
          </button>
        )}
      </div>
      {open && <HandlerText target={target} element={element} handler={handler} />}
    </li>
  );
}

function HandlerText({ target, element, handler }: HandlerProps) {
  const { result, error } = useLive(target, 'GetHandlerTextRequest', { element, handler: handler.id });
  if (error !== undefined) return <p class="error-text">{error}</p>;
  if (!result) return null;
  if (result.text === undefined) {
    return <p class="events-note">It is bound or native, and has no text. Search the app’s sources for its name.</p>;
  }
  return <pre class="handler-text">{outdent(result.text)}</pre>;
}

/** A function's text starts at its first word, but its other lines are indented as they were in the file. */
function outdent(text: string): string {
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n') + 1))?.[0] ?? '';
  return text.replaceAll(`\n${indent}`, '\n');
}
