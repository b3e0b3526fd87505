const ROW = '.property, .property-group';

/** Up and Down go from row to row, as each has several stops for Tab. An editor keeps the arrows to itself. */
export function stepRows(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const focused = event.target as HTMLElement;
  if (!step || !focused.matches('.property, .property-toggle, .property > .row-actions button, .property-group button'))
    return;
  event.preventDefault();
  const rows = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(ROW)].filter(
    (row) => !row.matches('.property-group:has(:disabled)'),
  );
  const next = rows[rows.indexOf(focused.closest(ROW) as HTMLElement) + step];
  (next?.querySelector<HTMLElement>(':scope > button') ?? next)?.focus();
}
