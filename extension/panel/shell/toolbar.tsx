import { SquareDashedMousePointer } from 'lucide-preact';
import { AppCommands } from '../integrations/app-commands.tsx';
import type { Target } from '../model/target.ts';
import { ConnectionButton } from '../remote/connection-controls.tsx';
import { ScreenState } from '../screen/screen-state.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { useProgress } from '../ui/use-progress.ts';
import { useInspector } from './inspector-context.ts';

/** The start of the toolbar: the picker, the choice of frame, and the app's own commands. */
export function TargetControls() {
  const { targets, picking, view } = useInspector();
  const choices = targets.withApp.value;
  const current = targets.current.value;
  // A page can have commands and no framework that we know.
  const commanded = current ?? targets.all.value.find(({ document }) => document.top);
  return (
    <>
      <IconButton
        icon={SquareDashedMousePointer}
        label="Pick an element in the page"
        pressed={picking.value}
        disabled={!current}
        onClick={() => {
          if (current?.handshake.value?.picks === false) {
            current.model(ScreenState).mode.value = 'pick';
            view.value = 'screen';
          } else picking.value = !picking.value;
        }}
      />
      <ConnectionButton />
      {current && (
        <select
          class="target-chooser"
          aria-label="Inspected frame"
          title={current.document.url}
          value={current.document.key}
          onChange={({ currentTarget: { value } }) => {
            const chosen = choices.find(({ document }) => document.key === value);
            if (chosen) targets.choose(chosen);
          }}
        >
          {choices.map((target) => (
            <option key={target.document.key} value={target.document.key}>
              {labelOf(target, choices)}
            </option>
          ))}
        </select>
      )}
      {commanded && <AppCommands key={commanded.document.key} target={commanded} />}
    </>
  );
}

export function ElementCount({ target: { tree } }: { target: Target }) {
  const { size, full } = tree.view.value.store;
  const count = `${size.toLocaleString('en')} ${size === 1 ? 'element' : 'elements'}`;
  useProgress(tree.arriving.value);
  if (full) return <span class="element-count">Too large: stopped at {count}</span>;
  return tree.complete.value ? (
    <span class="element-count plain">{count}</span>
  ) : (
    <span class="element-count">Loading… {count}</span>
  );
}

function labelOf(target: Target, all: readonly Target[]): string {
  const { top, url } = target.document;
  const frameworks = target.handshake.value?.frameworks.map(({ name, version }) => `${name} ${version}`.trim());
  const twins = all.filter((each) => !each.document.top && each.document.url === url);
  const place = top ? 'top' : url.replace(/^\w+:\/\//, '').replace(/#.*/, '') || 'frame';
  const ordinal = !top && twins.length > 1 ? ` (${twins.indexOf(target) + 1})` : '';
  return `${frameworks?.join(', ')} · ${place}${ordinal}`;
}
