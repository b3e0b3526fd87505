import { Braces, Play } from 'lucide-preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { MemberUse } from '../../../protocol/usages.ts';
import type { Member, ValueAddress, ValueKind } from '../../../protocol/values.ts';
import { AddListItem, ListItemActions } from '../collections/list-actions.tsx';
import type { Target } from '../model/target.ts';
import { FormSwitch } from '../representations/form-switch.tsx';
import { Represented } from '../representations/represented.tsx';
import { useValueView } from '../representations/use-value-view.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { BreakButton } from '../timeline/controls.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { useLive } from '../ui/use-live.ts';
import { CommandForm, CommandStatus } from '../usages/command-rows.tsx';
import { UsageCount } from '../usages/usage-count.tsx';
import { UsageRows } from '../usages/usage-rows.tsx';
import { useMemberUses } from '../usages/use-member-uses.ts';
import { CopyButtons } from './copy-buttons.tsx';
import { LinkedValue } from './linked-value.tsx';
import { useOpenValue } from './open-values.ts';
import { Pager } from './pager.tsx';
import { StoreButton } from './store-button.tsx';
import { ValueEditor } from './value-editor.tsx';
import { ValueRow } from './value-tree.tsx';

const EDITED_IN_PLACE = new Set<ValueKind>(['string', 'number', 'boolean', 'bigint', 'date', 'null', 'undefined']);

interface MembersProps {
  target: Target;
  address: ValueAddress;
  level: number;
}

/** The rows of an open value, one page at a time. */
export function MemberRows({ target, address: wanted, level, isList }: MembersProps & { isList?: boolean }) {
  const [offset, setOffset] = useState(0);
  const { params, result, error } = useLive(target, 'GetMembersRequest', { address: wanted, offset });
  const { address } = params;
  const usageOf = useMemberUses(target, address, result?.members.map(({ step }) => step) ?? []);
  if (error !== undefined || result?.total === 0) {
    return (
      <ValueRow level={level}>
        <span class={error ? 'value-thrown' : 'dim'}>{error ?? 'No members'}</span>
      </ValueRow>
    );
  }
  if (!result) return null;
  const editsItems = isList && target.canEdit('collections', address.element);
  return (
    <>
      {result.members.length < result.total && <Pager level={level} page={result} onOffset={setOffset} />}
      {result.members.map((member) => (
        <MemberRow
          key={JSON.stringify(member.step)}
          target={target}
          address={{ ...address, steps: [...address.steps, member.step] }}
          level={level}
          member={member}
          use={usageOf(member.step)}
          listLength={editsItems && member.writable ? result.total : undefined}
        />
      ))}
    </>
  );
}

interface MemberRowProps extends MembersProps {
  member: Member;
  use?: MemberUse;
  /** For an item of a list that can be edited. */
  listLength?: number;
}

/** It stays when the selection moves, and so does what is open below it. Only what was being entered goes. */
function MemberRow({ target, address, level, member, use, listLength }: MemberRowProps) {
  const { notices } = useInspector();
  const { label, value, onRequest } = member;
  const viewOnly = target.viewOnly.value;
  const writable = member.writable && !viewOnly;
  const view = useValueView(address, member, false);
  const [editingJson, setEditingJson] = useFlagFor(address.element);
  // Stays open as the selection moves, so that the elements can be visited one after another.
  const [listed, setListed] = useOpenValue(address, false, 'usages');
  const [running, setRunning] = useFlagFor(address.element);
  const inPlace = writable && EDITED_IN_PLACE.has(value.kind);
  const isList = value.kind === 'array' && address.root === 'scope';
  const runGetter = () => notices.report(target.request('RunGetterRequest', { address }));
  return (
    <>
      <ValueRow level={level} class={use?.count === 0 ? 'unbound' : ''} open={view.open} onToggle={view.setOpen}>
        <span class="member-name">{label}</span>
        {inPlace || editingJson ? (
          <ValueEditor
            key={address.element}
            name={label}
            value={value}
            editor={{ kind: 'any' }}
            tabIndex={-1}
            autoFocus={editingJson}
            loadText={async () => (await target.request('GetValueTextRequest', { address, format: 'input' })).text}
            send={(input) => target.request('SetMemberRequest', { address, value: input })}
            onClose={() => setEditingJson(false)}
          />
        ) : value.kind === 'getter' ? (
          <button
            type="button"
            class="run-getter"
            title="Run the getter"
            aria-label={`Run getter ${label}`}
            disabled={viewOnly}
            onClick={runGetter}
          >
            {value.text}
          </button>
        ) : use?.command ? (
          <CommandStatus
            state={use.command}
            label={label}
            open={running}
            onToggle={viewOnly ? undefined : () => setRunning(!running)}
          />
        ) : (
          <LinkedValue target={target} value={value} link={member.link} />
        )}
        <span class="row-actions" hidden={editingJson}>
          {isList && target.canEdit('collections', address.element) && (
            <AddListItem target={target} address={address} label={label} onAdded={() => view.show(undefined)} />
          )}
          {listLength !== undefined && <ListItemActions target={target} address={address} length={listLength} />}
          {onRequest && value.kind !== 'getter' && (
            <IconButton icon={Play} label={`Run getter ${label} again`} onClick={runGetter} />
          )}
          {writable && !use?.command && !inPlace && value.kind !== 'getter' && value.kind !== 'thrown' && (
            <IconButton icon={Braces} label={`Edit ${label} as JSON`} onClick={() => setEditingJson(true)} />
          )}
          {address.root === 'scope' && <BreakButton target={target} address={address} label={label} />}
          <CopyButtons target={target} address={address} label={label} />
          <StoreButton target={target} address={address} label={label} />
        </span>
        <FormSwitch label={label} view={view} />
        {use && (
          <UsageCount
            target={target}
            address={address}
            label={label}
            count={use.count}
            listed={listed}
            onToggle={() => setListed(!listed)}
          />
        )}
      </ValueRow>
      {running && use?.command && <CommandForm target={target} address={address} label={label} level={level + 1} />}
      {listed && !!use?.count && <UsageRows target={target} address={address} level={level + 1} />}
      <Represented target={target} address={address} label={label} level={level + 1} view={view}>
        <MemberRows target={target} address={address} level={level + 1} isList={isList} />
      </Represented>
    </>
  );
}

/** A switch that goes off when the element is another. */
function useFlagFor(element: number) {
  const [owner, setOwner] = useState<number>();
  useLayoutEffect(() => setOwner(undefined), [element]);
  return [owner === element, (on: boolean) => setOwner(on ? element : undefined)] as const;
}
