import { useId, useLayoutEffect } from 'preact/hooks';
import type { Preview } from '../../../protocol/values.ts';
import { chordText } from '../ui/key-names.ts';
import { useDraft } from '../values/draft.ts';
import { Refusal } from '../values/refusal.tsx';
import { useWholeText } from '../values/use-whole-text.ts';
import type { LiveEdit } from './use-live-edit.ts';

interface LinesFieldProps {
  name: string;
  value: Preview;
  edit: LiveEdit;
  loadText(): Promise<string>;
}

export function LinesField({ name, value, edit, loadText }: LinesFieldProps) {
  const whole = useWholeText(value.expandable, loadText);
  const { draft, error, change, handlers } = useDraft(name, edit.commit, whole.renew);
  useLayoutEffect(whole.renew, [value.text]);
  const id = useId();
  const problem = error.value ?? whole.refusal;
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || event.ctrlKey || event.metaKey) handlers.onKeyDown(event);
  };
  return (
    <div class="lines-field" {...{ ...handlers, onKeyDown }}>
      <textarea
        rows={4}
        aria-label={`Lines of ${name}`}
        aria-describedby={id}
        aria-invalid={error.value !== undefined}
        spellcheck={false}
        readOnly={value.expandable && whole.text === undefined && draft.value === undefined}
        value={draft.value ?? whole.text ?? edit.text}
        // The preview of a long text does not show a change near its end.
        onFocus={whole.renew}
        onInput={(event) => change(event.currentTarget.value)}
      />
      {problem === undefined ? (
        <span id={id} class="dim">
          {chordText('Mod+Enter')} applies
        </span>
      ) : (
        <Refusal id={id} reason={problem} />
      )}
    </div>
  );
}
