import { Ban, CircleDot, CircleStop, Download } from 'lucide-preact';
import { ActivityKind } from '../../../protocol/timeline.ts';
import type { Target } from '../model/target.ts';
import { MAX_LINES, Timeline } from '../model/timeline.ts';
import { type Filter, NO_FILTER } from '../model/timeline-rows.ts';
import { download } from '../ui/download.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { BreakpointList } from './breakpoint-list.tsx';
import { EntryList } from './entry-list.tsx';
import { KIND_NAMES } from './entry-row.tsx';
import './timeline.css';

export function TimelineView({ target }: { target: Target }) {
  const timeline = target.model(Timeline);
  const { lines, skipped, dropped } = timeline.log.value;
  const recording = timeline.recording.value;
  const filter = timeline.filter.value;
  const setFilter = (change: Partial<Filter>) => {
    timeline.filter.value = { ...filter, ...change };
  };
  const toggle = () => {
    timeline.recording.value = !recording;
  };
  const empty = lines.length === 0;

  return (
    <>
      <div class="bar timeline-bar">
        <IconButton icon={recording ? CircleStop : CircleDot} label="Record" pressed={recording} onClick={toggle} />
        <IconButton icon={Ban} label="Clear the timeline" disabled={empty} onClick={() => timeline.clear()} />
        {(['element', 'member'] as const).map((part) => (
          <input
            key={part}
            type="search"
            aria-label={`Filter by ${part}`}
            placeholder={`Filter by ${part}`}
            spellcheck={false}
            value={filter[part]}
            onInput={({ currentTarget }) => setFilter({ [part]: currentTarget.value })}
          />
        ))}
        <select
          aria-label="Filter by kind"
          value={filter.kind}
          onChange={({ currentTarget }) => setFilter({ kind: currentTarget.value as Filter['kind'] })}
        >
          <option value="">All kinds</option>
          {ActivityKind.options.map((kind) => (
            <option key={kind} value={kind}>
              {KIND_NAMES[kind]}
            </option>
          ))}
        </select>
        <IconButton icon={Download} label="Export as JSON" disabled={empty} onClick={() => save(timeline.toJson())} />
      </div>
      <BreakpointList target={target} />
      {timeline.rows.value.length > 0 ? (
        <EntryList target={target} />
      ) : !empty ? (
        <EmptyState title="No entry matches" action={{ label: 'Clear the filters', run: () => setFilter(NO_FILTER) }}>
          Type a part of an element’s type or name, or of the name of a member, a property or an event.
        </EmptyState>
      ) : recording ? (
        <EmptyState title="Recording">Use the app. Its changes will show here, each under its cause.</EmptyState>
      ) : (
        <EmptyState title="Nothing is recorded" action={{ label: 'Start recording', run: toggle }}>
          Record, then use the app, to see its changes, events, commands and passes, each under its cause.
        </EmptyState>
      )}
      {skipped + dropped > 0 && (
        <p class="omitted">
          {skipped > 0 && `Skipped ${count(skipped)} entries that came too fast. `}
          {dropped > 0 && `Dropped the oldest ${count(dropped)}, to keep at most ${count(MAX_LINES)}.`}
        </p>
      )}
    </>
  );
}

function count(value: number): string {
  return value.toLocaleString('en');
}

function save(json: string): void {
  download('ui-sleuth-timeline.json', new Blob([json], { type: 'application/json' }));
}
