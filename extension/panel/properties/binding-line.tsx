import { Unlink } from 'lucide-preact';
import { useId, useRef } from 'preact/hooks';
import type { Binding, Framework } from '../../../protocol/element.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { useDraft } from '../values/draft.ts';
import { Refusal } from '../values/refusal.tsx';
import { TextField } from '../values/text-field.tsx';
import { BindingPreview, useBindingAssist } from './binding-assist.tsx';

interface BindingLineProps {
  target: Target;
  element: number;
  property: string;
  framework: Framework;
  /** Undefined while a new one is being written. */
  binding: Binding | undefined;
  onClose(): void;
}

export function BindingLine({ target, element, property, framework, binding, onClose }: BindingLineProps) {
  const { notices } = useInspector();
  const send = (text: string) => target.request('SetBindingRequest', { element, property, binding: text });
  const remove = () => notices.report(target.request('RemoveBindingRequest', { element, property }));
  const { draft, error, change, handlers } = useDraft(`the binding of ${property}`, send, onClose);
  const field = useRef<HTMLTextAreaElement>(null);
  const assisted = framework.capabilities.includes('explain') ? draft.value : undefined;
  const assist = useBindingAssist({ target, element, property }, field, assisted, change);
  const id = useId();
  const refusal = error.value;
  return (
    <div class="binding-line">
      <div class="binding-editor" {...handlers}>
        <TextField
          {...assist.field}
          fieldRef={field}
          label={`Binding of ${property}`}
          kind="binding"
          text={draft.value ?? binding?.text ?? ''}
          markAt={assist.markAt}
          placeholder={framework.bindingExample}
          readOnly={target.viewOnly.value}
          autoFocus={!binding}
          errorId={refusal === undefined ? undefined : id}
          onInput={change}
        />
        {refusal !== undefined ? (
          <Refusal id={id} reason={refusal} />
        ) : (
          assist.result && !assist.list && <BindingPreview result={assist.result} />
        )}
        {assist.list}
      </div>
      <span class="binding-mode">{binding?.mode}</span>
      <span class="row-actions">
        {binding && !target.viewOnly.value && (
          <IconButton icon={Unlink} label={`Remove the binding of ${property}`} onClick={remove} />
        )}
      </span>
    </div>
  );
}
