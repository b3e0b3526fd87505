import type { ComponentChildren } from 'preact';
import type { ChangeSummary } from '../../../protocol/history.ts';

interface ChangeTextProps {
  change: Pick<ChangeSummary, 'title' | 'subject' | 'detail'>;
  /** Stands for the subject, as a link to it does. */
  children?: ComponentChildren;
}

export function ChangeText({ change: { title, subject, detail }, children = subject }: ChangeTextProps) {
  return (
    <span class="change-text" title={`${title}, ${subject}: ${detail}`}>
      <b>{title}</b> {children} <span class="change-detail">{detail}</span>
    </span>
  );
}
