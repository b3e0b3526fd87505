import { useMemo, useRef, useState } from 'preact/hooks';
import type { Framework, Property } from '../../../protocol/element.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { useLive } from '../ui/use-live.ts';
import { groupOf } from './groups.ts';
import { PropertyList, RANK } from './property-list.tsx';
import './properties.css';

export function PropertiesTab({
  target,
  element,
  framework,
}: {
  target: Target;
  element: number;
  framework: Framework;
}) {
  const { settings } = useInspector();
  const { showDefaults } = settings.values;
  const [filter, setFilter] = useState('');
  const { params, result, error } = useLive(target, 'GetPropertiesRequest', { element });
  const rankOf = useFirstRanks(params.element);

  const term = filter.trim().toLowerCase();
  const matches = (property: Property) =>
    groupOf(property).toLowerCase() === term ||
    [property.name, property.value.text, property.binding?.text].some((text) => text?.toLowerCase().includes(term));
  const sorted = () =>
    result?.properties
      .map((property) => ({ property, rank: rankOf(property) }))
      .filter(
        ({ property, rank }) =>
          matches(property) &&
          (showDefaults || property.state === 'unknown' || Math.min(rank, RANK[property.state]) < RANK.default),
      )
      .sort(
        (a, b) =>
          a.rank - b.rank ||
          +!!a.property.attached - +!!b.property.attached ||
          a.property.name.localeCompare(b.property.name, 'en'),
      );
  const shown = useMemo(sorted, [result, term, showDefaults]);
  // The same node is not drawn again, as it would be for a new selection whose properties have yet to come.
  const list = useMemo(
    () =>
      shown && (
        <PropertyList
          target={target}
          element={params.element}
          framework={framework}
          rows={shown}
          filtered={term !== ''}
        />
      ),
    [shown, target, params.element, framework],
  );

  const showAll = () => {
    setFilter('');
    settings.update({ showDefaults: true });
  };

  return (
    <>
      <div class="bar">
        <input
          type="search"
          aria-label="Filter properties"
          placeholder="Filter"
          spellcheck={false}
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
        {!result?.properties.some(({ state }) => state === 'unknown') && (
          <label title="Show the properties that are neither set nor bound">
            <input
              type="checkbox"
              checked={showDefaults}
              onChange={(event) => settings.update({ showDefaults: event.currentTarget.checked })}
            />
            Defaults
          </label>
        )}
      </div>
      {error !== undefined && <EmptyState title="The properties cannot be read">{error}</EmptyState>}
      {result?.properties.length === 0 ? (
        <EmptyState title="No properties">This element declares none. Select one inside it.</EmptyState>
      ) : shown?.length === 0 ? (
        <EmptyState
          title={term ? 'No property matches' : 'Nothing is bound or set'}
          action={{ label: 'Show all', run: showAll }}
        >
          {showDefaults ? 'Try a name, a value, a binding or a group.' : 'Those that have their default are hidden.'}
        </EmptyState>
      ) : (
        list
      )}
    </>
  );
}

/** Bound and set properties come first, as they were when the element was selected: an edit must not move its row. */
function useFirstRanks(element: number): (property: Property) => number {
  const first = useRef({ element, ranks: new Map<string, number>() });
  if (first.current.element !== element) first.current = { element, ranks: new Map() };
  const { ranks } = first.current;
  return ({ name, state }) => {
    const rank = ranks.get(name) ?? RANK[state];
    ranks.set(name, rank);
    return rank;
  };
}
