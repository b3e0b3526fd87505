import { useState } from 'preact/hooks';
import { PAGE_SIZE } from '../../../protocol/limits.ts';
import type { ValueAddress } from '../../../protocol/values.ts';
import type { Target } from '../model/target.ts';
import { ElementLink } from '../tree/element-link.tsx';
import { useLive } from '../ui/use-live.ts';
import { Pager } from '../values/pager.tsx';
import { ValueRow } from '../values/value-tree.tsx';

/** The bindings that read a member, one page at a time. */
export function UsageRows({ target, address, level }: { target: Target; address: ValueAddress; level: number }) {
  const [wanted, setOffset] = useState(0);
  const { result, error } = useLive(target, 'GetUsagesRequest', { address, offset: wanted });
  if (error !== undefined) {
    return (
      <ValueRow level={level} class="usage">
        <span class="value-thrown">{error}</span>
      </ValueRow>
    );
  }
  if (!result?.total) return null;
  const { offset, total, usages } = result;
  return (
    <>
      {total > PAGE_SIZE && <Pager level={level} noun="binding" page={{ offset, total }} onOffset={setOffset} />}
      {usages.map(({ element, label, text, property }, index) => (
        <ValueRow key={`${index} ${element}`} level={level} class="usage">
          <span class="usage-line">
            <ElementLink target={target} element={element} label={label} />{' '}
            <span class="value-binding">{property}</span> {text && <span class="dim">"{text}"</span>}
          </span>
        </ValueRow>
      ))}
    </>
  );
}
