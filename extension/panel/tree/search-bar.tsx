import { ChevronDown, ChevronUp } from 'lucide-preact';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { ActionsButton } from '../structure/structure-layer.tsx';
import { IconButton } from '../ui/icon-button.tsx';

export function SearchBar({ target }: { target: Target }) {
  const { search } = target;
  const { settings } = useInspector();
  const count = search.matches.value.length;
  const position = search.position.value;

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === 'Enter') search.step(event.shiftKey ? -1 : 1);
    else if (event.key === 'Escape' && search.query.peek()) search.find('');
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const total = count.toLocaleString('en');
  const none = target.tree.complete.value ? 'No match' : 'No match yet';
  return (
    <div class="bar">
      <input
        type="search"
        aria-label="Search elements"
        placeholder="Search by type, #name, text or {path"
        spellcheck={false}
        value={search.query.value}
        onInput={(event) => search.find(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onFocus={() => search.prepare()}
        onBlur={() => search.release()}
      />
      {search.term.value && (
        <>
          <output class="dim" aria-label="Matches">
            {count === 0 ? none : `${position < 0 ? '–' : (position + 1).toLocaleString('en')} of ${total}`}
          </output>
          <IconButton icon={ChevronUp} label="Previous match" disabled={!count} onClick={() => search.step(-1)} />
          <IconButton icon={ChevronDown} label="Next match" disabled={!count} onClick={() => search.step(1)} />
        </>
      )}
      <label title="Show the elements that the framework makes for its own use">
        <input
          type="checkbox"
          checked={settings.values.showInternal}
          onChange={(event) => settings.update({ showInternal: event.currentTarget.checked })}
        />
        Internal
      </label>
      <ActionsButton target={target} />
    </div>
  );
}
