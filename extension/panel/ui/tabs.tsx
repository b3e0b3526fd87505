import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';

interface TabsProps {
  label: string;
  tabs: readonly { id: string; label: ComponentChildren }[];
  selected: string;
  onSelect(id: string): void;
  barClass?: string;
  before?: ComponentChildren;
  /** Fills the rest of the tabs' bar. */
  beside?: ComponentChildren;
  children: ComponentChildren;
}

export function Tabs({ label, tabs, selected, onSelect, barClass = '', before, beside, children }: TabsProps) {
  const prefix = useId();
  const onKeyDown = (event: KeyboardEvent) => {
    const index = tabs.findIndex(({ id }) => id === selected);
    const moves: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    const move = moves[event.key];
    const next = move === undefined ? undefined : tabs.at(move);
    if (!next) return;
    event.preventDefault();
    onSelect(next.id);
    document.getElementById(prefix + next.id)?.focus();
  };
  return (
    <>
      <div class={`bar toolbar ${barClass}`}>
        {before}
        <div role="tablist" class="tab-list" aria-label={label} onKeyDown={onKeyDown}>
          {tabs.map((tab) => (
            <button
              key={tab.id}
              type="button"
              role="tab"
              class="tab"
              id={prefix + tab.id}
              aria-selected={tab.id === selected}
              tabIndex={tab.id === selected ? 0 : -1}
              onClick={() => onSelect(tab.id)}
            >
              {tab.label}
            </button>
          ))}
        </div>
        {beside}
      </div>
      <div role="tabpanel" class="pane" aria-labelledby={prefix + selected}>
        {children}
      </div>
    </>
  );
}
