import { useEffect, useRef } from 'preact/hooks';
import type { ValueAddress } from '../../../protocol/values.ts';
import type { Target } from '../model/target.ts';
import './usages.css';

interface UsageCountProps {
  target: Target;
  address: ValueAddress;
  label: string;
  /** Until it is known its place is kept, so that the buttons beside it do not move from under the pointer. */
  count: number | undefined;
  listed: boolean;
  onToggle(): void;
}

/** How many bindings read a member. The pointer or the keyboard's focus outlines their elements in the page. */
export function UsageCount({ target, address, label, count, listed, onToggle }: UsageCountProps) {
  const outlining = useRef(false);
  const outline = (on: boolean) => {
    if (on || outlining.current) target.tell('OutlineUsagesRequest', { address: on ? address : null });
    outlining.current = on;
  };
  // A button that goes while the pointer is on it never hears the pointer leave.
  useEffect(() => () => outline(false), [target, !count]);

  if (count === undefined) return <span class="usage-count" />;
  const number = count.toLocaleString('en');
  if (count === 0) return <span class="usage-count" data-count="0" title={`No binding reads ${label}`} />;
  const name = `${number} ${count === 1 ? 'binding reads' : 'bindings read'} ${label}`;
  // The number is not the button's text, because the buttons of the rows that lack the focus are hidden.
  return (
    <span class={`usage-count used ${listed ? 'listed' : ''}`} data-count={number}>
      <button
        type="button"
        title={name}
        aria-label={name}
        aria-expanded={listed}
        onClick={onToggle}
        onPointerEnter={() => outline(true)}
        onPointerLeave={() => outline(false)}
        onFocus={(event) => event.currentTarget.matches(':focus-visible') && outline(true)}
        onBlur={() => outline(false)}
      />
    </span>
  );
}
