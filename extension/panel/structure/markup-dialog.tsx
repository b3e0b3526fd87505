import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../protocol/errors.ts';
import type { Result } from '../../../protocol/messages.ts';
import { chordText } from '../ui/key-names.ts';
import { useProgress } from '../ui/use-progress.ts';
import { type DialogProps, EditDialog, MarkupField } from './edit-dialog.tsx';
import { labelOf } from './places.ts';

export function MarkupDialog({ target, node, onClose }: DialogProps) {
  const element = node.id;
  const [written, setWritten] = useState<Result<'GetElementMarkupRequest'>>();
  const [draft, setDraft] = useState<string>();
  const [fault, setFault] = useState<string>();
  useEffect(() => {
    target
      .request('GetElementMarkupRequest', { element, purpose: 'edit' })
      .then(setWritten, (error: unknown) => setFault(messageOf(error)));
  }, [target, element]);

  // What was typed meanwhile would stand in place of the markup, which would never show.
  const loading = !written && fault === undefined;
  useProgress(loading);
  const markup = draft ?? written?.markup ?? '';
  const apply = async () =>
    markup === written?.markup ? undefined : target.request('ReplaceElementRequest', { element, markup });
  const label = `Edit ${labelOf(node)} as markup`;
  return (
    <EditDialog
      target={target}
      label={label}
      verb="Apply"
      fault={fault}
      apply={markup.trim() ? apply : undefined}
      footer={<span class="dim">{chordText('Mod+Enter')} applies</span>}
      onClose={onClose}
    >
      <h2 class="bar">{label}</h2>
      <MarkupField
        value={markup}
        placeholder={loading ? 'Reading the element…' : 'Write the one element that takes its place.'}
        readOnly={loading}
        onInput={setDraft}
      />
      {written && written.notes.length > 0 && <p class="edit-dialog-note">{written.notes.slice(0, 3).join(' ')}</p>}
    </EditDialog>
  );
}
