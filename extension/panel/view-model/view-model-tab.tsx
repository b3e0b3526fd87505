import type { Scope } from '../../../protocol/element.ts';
import type { ValueAddress } from '../../../protocol/values.ts';
import { AddListItem } from '../collections/list-actions.tsx';
import type { Target } from '../model/target.ts';
import { FormSwitch } from '../representations/form-switch.tsx';
import { Represented } from '../representations/represented.tsx';
import { useValueView } from '../representations/use-value-view.ts';
import { ElementLink } from '../tree/element-link.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { useLive } from '../ui/use-live.ts';
import { CopyButtons } from '../values/copy-buttons.tsx';
import { MemberRows } from '../values/member-rows.tsx';
import { StoreButton } from '../values/store-button.tsx';
import { ValueText } from '../values/value-text.tsx';
import { ValueRow, ValueTree } from '../values/value-tree.tsx';
import './view-model.css';

export function ViewModelTab({ target, element }: { target: Target; element: number }) {
  const { params, result, error } = useLive(target, 'GetBindingContextRequest', { element });
  if (error !== undefined) return <EmptyState title="The view-model cannot be read">{error}</EmptyState>;
  if (!result) return null;
  if (result.scopes.length === 0) {
    return (
      <EmptyState title="No view-model">
        Neither this element nor any around it has a binding context or a model, so its bindings have nothing to read.
      </EmptyState>
    );
  }
  const hasContext = result.scopes.some(({ kind }) => kind === 'context');
  return (
    // Firefox would stop here on the way to the tree.
    <div class="scroll" tabIndex={-1}>
      {!hasContext && <p class="scope-note">No binding context here, so only absolute paths resolve.</p>}
      <ValueTree label="View-model">
        {result.scopes.map((scope, index) => (
          <ScopeRows
            // A list row can be given another record, and a draft for the old one must not be written to that.
            key={`${scope.key} ${scope.path}`}
            target={target}
            scope={scope}
            address={{ element: params.element, root: 'scope', name: scope.key, steps: [] }}
            openAtFirst={index === 0 || scope.kind === 'context'}
          />
        ))}
      </ValueTree>
    </div>
  );
}

interface ScopeRowsProps {
  target: Target;
  scope: Scope;
  address: ValueAddress;
  openAtFirst: boolean;
}

function ScopeRows({ target, scope, address, openAtFirst }: ScopeRowsProps) {
  const { label, type, path, owner, value } = scope;
  const extras = useLive(target, 'GetValueRequest', { address }).result;
  const view = useValueView(address, { value, offers: extras?.offers }, openAtFirst);
  const isList = value.kind === 'array';
  return (
    <>
      <ValueRow class="scope" level={1} open={view.open} onToggle={view.setOpen}>
        <span class="scope-title">
          <b>{label}</b> {path && <span class="scope-path">{path}</span>} <span class="dim">{type}</span>{' '}
          {!value.expandable && <ValueText value={value} />}
          {extras?.link && <ElementLink target={target} element={extras.link.element} label={extras.link.label} />}
          <span class="scope-owner">
            {owner?.element === address.element && 'set here'}
            {owner && owner.element !== address.element && (
              <>
                inherited from <ElementLink target={target} element={owner.element} label={owner.label} />
              </>
            )}
          </span>
        </span>
        <span class="row-actions">
          {isList && target.canEdit('collections', address.element) && (
            <AddListItem target={target} address={address} label={label} onAdded={() => view.show(undefined)} />
          )}
          <CopyButtons target={target} address={address} label={label} />
          <StoreButton target={target} address={address} label={label} />
        </span>
        <FormSwitch label={label} view={view} />
      </ValueRow>
      <Represented target={target} address={address} label={label} level={2} view={view}>
        <MemberRows target={target} address={address} level={2} isList={isList} />
      </Represented>
    </>
  );
}
