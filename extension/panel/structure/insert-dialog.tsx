import { useEffect, useMemo, useState } from 'preact/hooks';
import { messageOf } from '../../../protocol/errors.ts';
import type { Result } from '../../../protocol/messages.ts';
import { chordText } from '../ui/key-names.ts';
import { Tabs } from '../ui/tabs.tsx';
import { useProgress } from '../ui/use-progress.ts';
import { type DialogProps, EditDialog, MarkupField } from './edit-dialog.tsx';
import { gridMarkup, MAX_TRACKS } from './grid-markup.ts';
import { appParentOf, destinationAt, labelOf, type Side } from './places.ts';
import { matchingTypes, TypeList } from './type-list.tsx';

const TABS = [
  { id: 'type', label: 'Type' },
  { id: 'markup', label: 'Markup' },
  { id: 'grid', label: 'Grid' },
];
const SIDES = { inside: 'Inside', before: 'Before', after: 'After' };

export function InsertDialog({ target, node, pasted, onClose }: DialogProps) {
  const [offer, setOffer] = useState<Result<'GetElementTypesRequest'>>();
  const [fault, setFault] = useState<string>();
  const [tab, setTab] = useState(pasted === undefined ? 'type' : 'markup');
  const [chosenSide, setSide] = useState<Side>();
  const [{ query, active }, setSearch] = useState({ query: '', active: 0 });
  const [text, setText] = useState(pasted ?? '');
  const [grid, setGrid] = useState({ Rows: '2', Columns: '2', filled: true });
  useEffect(() => {
    target
      .request('GetElementTypesRequest', { element: node.id })
      .then(setOffer, (error: unknown) => setFault(messageOf(error)));
  }, [target, node.id]);

  useProgress(!offer && fault === undefined);

  const matches = useMemo(() => offer && matchingTypes(offer.types, query), [offer, query]);
  const sides: Side[] = appParentOf(node) ? ['inside', 'before', 'after'] : ['inside'];
  const side = chosenSide ?? (offer?.hasRoom === false && sides.includes('after') ? 'after' : 'inside');
  const [rows = 0, columns = 0] = [grid.Rows, grid.Columns].map(Number);
  const isGrid = [rows, columns].every((count) => Number.isInteger(count) && count >= 1 && count <= MAX_TRACKS);
  const markups: Record<string, string | false | undefined> = {
    type: matches?.[active]?.markup,
    markup: text.trim(),
    grid: offer && isGrid && gridMarkup(offer.grid, rows, columns, grid.filled),
  };
  const markup = markups[tab];
  const destination = offer && destinationAt(node, side);

  const position = (
    <select aria-label="Position" value={side} onChange={({ currentTarget }) => setSide(currentTarget.value as Side)}>
      {sides.map((each) => (
        <option key={each} value={each}>
          {SIDES[each]} {labelOf(node)}
        </option>
      ))}
    </select>
  );
  return (
    <EditDialog
      target={target}
      label="Insert an element"
      verb="Insert"
      fault={fault ?? (tab === 'grid' && !isGrid ? `Rows and columns go from 1 to ${MAX_TRACKS}.` : undefined)}
      apply={
        markup && destination ? () => target.request('InsertElementRequest', { ...destination, markup }) : undefined
      }
      footer={position}
      onClose={onClose}
    >
      <Tabs label="Insert from" tabs={TABS} selected={tab} onSelect={setTab}>
        {tab === 'type' && (
          <TypeList
            matches={matches}
            query={query}
            active={active}
            onQuery={(typed) => setSearch({ query: typed, active: 0 })}
            onActive={(index) => setSearch({ query, active: index })}
          />
        )}
        {tab === 'markup' && (
          <MarkupField
            value={text}
            placeholder={`Paste or write one element. ${chordText('Mod+Enter')} inserts it.`}
            onInput={setText}
          />
        )}
        {tab === 'grid' && (
          <div class="grid-fields">
            {(['Rows', 'Columns'] as const).map((name) => (
              <label key={name}>
                {name}
                <input
                  type="number"
                  min={1}
                  max={MAX_TRACKS}
                  value={grid[name]}
                  onInput={({ currentTarget }) => setGrid({ ...grid, [name]: currentTarget.value })}
                />
              </label>
            ))}
            {offer?.grid.cell !== '' && (
              <label>
                <input
                  type="checkbox"
                  checked={grid.filled}
                  onChange={({ currentTarget }) => setGrid({ ...grid, filled: currentTarget.checked })}
                />
                A label in each cell
              </label>
            )}
          </div>
        )}
      </Tabs>
    </EditDialog>
  );
}
