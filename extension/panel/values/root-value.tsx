import { useSignal } from '@preact/signals';
import type { Extras, Preview, ValueAddress } from '../../../protocol/values.ts';
import type { Target } from '../model/target.ts';
import { FormSwitch } from '../representations/form-switch.tsx';
import { Represented } from '../representations/represented.tsx';
import { useValueView } from '../representations/use-value-view.ts';
import { useLive } from '../ui/use-live.ts';
import { CopyButtons } from './copy-buttons.tsx';
import { LinkedValue } from './linked-value.tsx';
import { MemberRows } from './member-rows.tsx';
import { OwnToggles } from './open-values.ts';
import { StoreButton } from './store-button.tsx';
import { ValueRow } from './value-tree.tsx';

interface RootValueProps {
  target: Target;
  address: ValueAddress;
  label?: string;
}

/** The rows, for a `ValueTree`, of the value at any address. What is open in it is its own affair. */
export function RootValue(props: RootValueProps) {
  return <LiveValue key={JSON.stringify([props.target.document.key, props.address])} {...props} />;
}

function LiveValue(props: RootValueProps) {
  const toggles = useSignal<ReadonlyMap<string, boolean>>(new Map());
  const { result, error } = useLive(props.target, 'GetValueRequest', { address: props.address });
  if (error !== undefined) {
    return (
      <ValueRow level={1}>
        <span class="value-thrown">{error}</span>
      </ValueRow>
    );
  }
  return <OwnToggles.Provider value={toggles}>{result && <Rows {...props} shown={result} />}</OwnToggles.Provider>;
}

function Rows({ target, address, label, shown }: RootValueProps & { shown: Extras & { value: Preview } }) {
  const view = useValueView(address, shown, false);
  const subject = { target, address, label: label ?? 'the result' };
  return (
    <>
      <ValueRow level={1} open={view.open} onToggle={view.setOpen}>
        {label !== undefined && <span class="member-name">{label}</span>}
        <LinkedValue target={target} value={shown.value} link={shown.link} />
        <span class="row-actions">
          <CopyButtons {...subject} />
          <StoreButton {...subject} />
        </span>
        <FormSwitch label={subject.label} view={view} />
      </ValueRow>
      <Represented {...subject} level={2} view={view}>
        <MemberRows target={target} address={address} level={2} />
      </Represented>
    </>
  );
}
