import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../protocol/errors.ts';
import type { AppCommand } from '../../../protocol/integrations.ts';
import { useModal } from '../ui/use-modal.ts';
import { Refusal } from '../values/refusal.tsx';

interface ArgumentDialogProps {
  command: AppCommand;
  run(argument: string): Promise<void>;
  onClose(): void;
}

/** Asks for a command's argument. A text that is refused stays, with the reason. */
export function ArgumentDialog({ command, run, onClose }: ArgumentDialogProps) {
  const { dialog, close, modal } = useModal(onClose);
  const [text, setText] = useState(command.argument ?? '');
  const [refusal, setRefusal] = useState<string>();
  const sending = useRef(false);
  const id = useId();
  useLayoutEffect(() => {
    dialog.current?.querySelector('textarea')?.select();
  }, []);

  const submit = async () => {
    if (sending.current) return;
    sending.current = true;
    await run(text).then(close, (error: unknown) => setRefusal(messageOf(error)));
    sending.current = false;
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    submit();
  };
  return (
    <dialog {...modal} class="argument-dialog" aria-label={command.title}>
      <label>
        <span>
          <b>{command.title}</b> <span class="dim">Argument, as JSON</span>
        </span>
        <textarea
          rows={3}
          aria-label="Argument, as JSON"
          aria-invalid={refusal !== undefined}
          aria-describedby={refusal === undefined ? undefined : id}
          spellcheck={false}
          value={text}
          onKeyDown={onKeyDown}
          onInput={(event) => {
            setText(event.currentTarget.value);
            setRefusal(undefined);
          }}
        />
      </label>
      {refusal !== undefined && <Refusal id={id} reason={refusal} />}
      <footer>
        <button type="button" class="text-button" onClick={close}>
          Cancel
        </button>
        <button type="button" class="text-button primary" onClick={submit}>
          Run
        </button>
      </footer>
    </dialog>
  );
}
