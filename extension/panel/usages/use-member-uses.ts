import { useLayoutEffect, useState } from 'preact/hooks';
import type { MemberUse } from '../../../protocol/usages.ts';
import type { Step, ValueAddress } from '../../../protocol/values.ts';
import type { Target } from '../model/target.ts';

/** How each of a page of members is used, kept current. It knows nothing of the parts of a property's value. */
export function useMemberUses(target: Target, address: ValueAddress, steps: Step[]) {
  const [uses, setUses] = useState(new Map<string, MemberUse | undefined>());
  const wanted = address.root === 'scope' && steps.length > 0 && target.can('explain');
  // Not by element: when the selection moves, the old counts stay until the new ones come, and nothing flickers.
  const keyOf = (step: Step) => JSON.stringify([address.name, address.steps, step]);
  useLayoutEffect(() => {
    if (!wanted) return;
    return target.watch(
      'GetMemberUsesRequest',
      { address, steps },
      ({ members }) => setUses(new Map(steps.map((step, index) => [keyOf(step), members[index]]))),
      // The request for the members themselves fails likewise, and its row gives the reason.
      () => setUses(new Map()),
    );
  }, [target, wanted, JSON.stringify([address, steps])]);
  return (step: Step): MemberUse | undefined => (wanted ? (uses.get(keyOf(step)) ?? {}) : undefined);
}
