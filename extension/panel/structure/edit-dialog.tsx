import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../protocol/errors.ts';
import type { TreeNode } from '../../../protocol/tree-store.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { useModal } from '../ui/use-modal.ts';
import { selectEdited } from './commands.ts';

export interface DialogProps {
  target: Target;
  node: TreeNode;
  pasted?: string | undefined;
  onClose(): void;
}

interface EditDialogProps extends Pick<DialogProps, 'target' | 'onClose'> {
  label: string;
  verb: string;
  /** Why it could not be filled. */
  fault: string | undefined;
  /** Absent while there is nothing to apply. Without an element, nothing had to change. */
  apply: (() => Promise<{ element: number } | undefined>) | undefined;
  footer?: ComponentChildren;
  children: ComponentChildren;
}

/** A refusal keeps it open, with what was entered and the reason. */
export function EditDialog({ target, label, verb, fault, apply, footer, children, onClose }: EditDialogProps) {
  const inspector = useInspector();
  const { dialog, close, modal } = useModal(onClose);
  const busy = useRef(false);
  const [refusal, setRefusal] = useState<string>();
  useLayoutEffect(() => {
    dialog.current?.querySelector<HTMLElement>('textarea, [role=combobox]')?.focus();
  }, []);

  const submit = async (event: Event) => {
    event.preventDefault();
    if (!apply || busy.current) return;
    busy.current = true;
    try {
      const made = await inspector.progress.during(apply());
      close();
      if (made) await selectEdited(inspector, target, made.element);
    } catch (error) {
      setRefusal(messageOf(error));
    } finally {
      busy.current = false;
    }
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) submit(event);
    modal.onKeyDown(event);
  };

  const problem = refusal ?? fault;
  return (
    <dialog {...modal} class="edit-dialog" aria-label={label} onKeyDown={onKeyDown}>
      <form onSubmit={submit} onInput={() => setRefusal(undefined)}>
        {children}
        {problem && (
          <p role="alert" class="edit-dialog-problem">
            {problem}
          </p>
        )}
        <div class="bar edit-dialog-footer">
          {footer}
          <span class="bar-space" />
          <button type="button" class="text-button" onClick={close}>
            Cancel
          </button>
          <button type="submit" class="text-button primary" disabled={!apply}>
            {verb}
          </button>
        </div>
      </form>
    </dialog>
  );
}

export function MarkupField(props: {
  value: string;
  placeholder: string;
  readOnly?: boolean;
  onInput(text: string): void;
}) {
  return (
    <textarea
      class="markup-field"
      aria-label="Markup"
      spellcheck={false}
      value={props.value}
      placeholder={props.placeholder}
      readOnly={props.readOnly}
      onInput={({ currentTarget }) => props.onInput(currentTarget.value)}
    />
  );
}
