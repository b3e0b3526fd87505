import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Framework, Property } from '../../../protocol/element.ts';
import type { Problem } from '../../../protocol/problems.ts';
import { Problems } from '../model/problems.ts';
import type { Target } from '../model/target.ts';
import { ElementProblems } from '../problems/element-problems.tsx';
import { useInspector } from '../shell/inspector-context.ts';
import { Twisty } from '../ui/twisty.tsx';
import { GROUPS, groupOf } from './groups.ts';
import { PropertyRow } from './property-row.tsx';
import { stepRows } from './step-rows.ts';
import { useRowKeys } from './use-row-keys.ts';
import { useStagedRows } from './use-staged-rows.ts';

export const RANK = { bound: 0, set: 1, default: 2, unknown: 2 };
const IN_USE: string = 'Bound and set';

interface PropertyListProps {
  target: Target;
  element: number;
  framework: Framework;
  rows: { property: Property; rank: number }[];
  /** What a filter finds must show, so no group is closed then. */
  filtered: boolean;
}

export function PropertyList({ target, element, framework, rows, filtered }: PropertyListProps) {
  const { settings } = useInspector();
  const { closedGroups } = settings.values;
  const { keyOf, listeners } = useRowKeys(element);
  const scroller = useRef<HTMLDivElement>(null);
  const scrolled = useRef(false);
  useLayoutEffect(() => {
    // Setting it forces a layout.
    if (scrolled.current) scroller.current?.scrollTo(0, 0);
    scrolled.current = false;
  }, [element]);

  const groups = useMemo(
    () => Map.groupBy(rows, ({ property, rank }) => (rank < RANK.default ? IN_USE : groupOf(property))),
    [rows],
  );
  const { busy, stage } = useStagedRows(scroller, element, rows.length);
  const problems = framework.capabilities.includes('problems') ? target.model(Problems).of(element) : [];
  const focusRowOf = ({ property = '' }: Problem) =>
    scroller.current?.querySelector<HTMLElement>(`.property[aria-label="${CSS.escape(property)}"]`)?.focus();
  const rowOf = (group: string, property: Property) => {
    const key = keyOf(property.name);
    const severity = problems.find((each) => each.property === property.name)?.severity;
    const draw = () => (
      <PropertyRow
        key={key}
        target={target}
        element={element}
        property={property}
        framework={framework}
        severity={severity}
      />
    );
    return stage(`${group} ${key}`, draw);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys come from its rows
    <div
      ref={scroller}
      class="scroll properties"
      aria-busy={busy}
      onScroll={() => {
        scrolled.current = true;
      }}
      onKeyDown={stepRows}
      {...listeners}
    >
      <ElementProblems target={target} problems={problems} onFix={focusRowOf} />
      {[IN_USE, ...GROUPS].map((group) => {
        const members = groups.get(group);
        if (!members) return null;
        const open = filtered || !closedGroups.includes(group);
        const inUse = members.filter(({ property }) => RANK[property.state] < RANK.default).length;
        const others = closedGroups.filter((each) => each !== group);
        return (
          <div key={group}>
            <h3 class="property-group">
              <button
                type="button"
                aria-expanded={open}
                disabled={filtered}
                onClick={() => settings.update({ closedGroups: open ? [...others, group] : others })}
              >
                <Twisty open={open} />
                {group}
                {group !== IN_USE && inUse > 0 && <span class="dim">{inUse} set</span>}
              </button>
            </h3>
            {open && (
              <ul aria-label={`${group} properties`}>
                {members.flatMap(({ property }) => rowOf(group, property) ?? [])}
              </ul>
            )}
          </div>
        );
      })}
    </div>
  );
}
