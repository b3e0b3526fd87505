import type { ComponentType } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Capability } from '../../../protocol/element.ts';
import { ChangeCount, UndoButtons } from '../changes/history-controls.tsx';
import { ConsoleToggle } from '../console/console-drawer.tsx';
import type { Target } from '../model/target.ts';
import { ProblemCount } from '../problems/problem-marks.tsx';
import { FlashToggle, RecordingMark } from '../timeline/controls.tsx';
import { Breadcrumbs } from '../tree/breadcrumbs.tsx';
import { SearchBar } from '../tree/search-bar.tsx';
import { TreeView } from '../tree/tree-view.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { lazyView } from '../ui/lazy-view.tsx';
import { Split } from '../ui/split.tsx';
import { Tabs } from '../ui/tabs.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';
import { Details } from './details.tsx';
import { useInspector } from './inspector-context.ts';
import { ShortcutsButton } from './shortcuts-controls.tsx';
import { ElementCount, TargetControls } from './toolbar.tsx';

interface MainView {
  id: string;
  label: string;
  needs?: Capability | 'screen';
  view: ComponentType<{ target: Target }>;
  /** Follows the label, as a count does. */
  badge?: ComponentType<{ target: Target }>;
}

const ProblemsView = lazyView('Problems', async () => (await import('../problems/problems-view.tsx')).ProblemsView);
const TimelineView = lazyView('Timeline', async () => (await import('../timeline/timeline-view.tsx')).TimelineView);
const ChangesView = lazyView('Changes', async () => (await import('../changes/changes-view.tsx')).ChangesView);
const ScreenView = lazyView('Screen', async () => (await import('../screen/screen-view.tsx')).ScreenView);

const ELEMENTS: MainView = { id: 'elements', label: 'Elements', view: Elements };
const VIEWS: MainView[] = [
  ELEMENTS,
  { id: 'problems', label: 'Problems', needs: 'problems', view: ProblemsView, badge: ProblemCount },
  { id: 'timeline', label: 'Timeline', needs: 'timeline', view: TimelineView, badge: RecordingMark },
  { id: 'changes', label: 'Changes', needs: 'undo', view: ChangesView, badge: ChangeCount },
  { id: 'screen', label: 'Screen', needs: 'screen', view: ScreenView },
];

/** The toolbar with the main tabs, and the chosen one's view. */
export function Views({ target }: { target: Target }) {
  const { view } = useInspector();
  const views = VIEWS.filter(
    ({ needs }) => !needs || (needs === 'screen' ? target.handshake.value?.screen : target.can(needs)),
  );
  const current = views.find(({ id }) => id === view.value) ?? ELEMENTS;
  useSearchKey();
  return (
    <Tabs
      label="Views"
      barClass="main-bar"
      tabs={views.map(({ id, label, badge: Badge }) => ({
        id,
        label: (
          <>
            {label}
            {Badge && <Badge target={target} />}
          </>
        ),
      }))}
      selected={current.id}
      onSelect={(id) => {
        view.value = id;
      }}
      before={<TargetControls />}
      beside={
        <>
          <ElementCount target={target} />
          <FlashToggle target={target} />
          {target.can('undo') && <UndoButtons target={target} />}
          <ConsoleToggle />
          <ShortcutsButton />
        </>
      }
    >
      <ErrorBoundary key={`${current.id} ${target.document.key}`}>
        <current.view target={target} />
      </ErrorBoundary>
    </Tabs>
  );
}

/** DevTools would open its own search bar, which cannot see into this panel. */
function useSearchKey(): void {
  const { view } = useInspector();
  const [presses, setPresses] = useState(0);
  const searchField = () => document.querySelector<HTMLInputElement>('[role=tabpanel] input[type=search]');
  useShortcut(
    ({ key, ctrlKey, metaKey, shiftKey }) => key.toLowerCase() === 'f' && (ctrlKey || metaKey) && !shiftKey,
    () => {
      if (!searchField()) view.value = ELEMENTS.id;
      setPresses(presses + 1);
    },
  );
  useLayoutEffect(() => {
    if (presses === 0) return;
    searchField()?.focus();
    searchField()?.select();
  }, [presses]);
}

function Elements({ target }: { target: Target }) {
  return (
    <Split
      label="Size of the tree"
      setting="split"
      first={
        <ErrorBoundary>
          <SearchBar target={target} />
          <TreeView target={target} />
          <Breadcrumbs target={target} />
        </ErrorBoundary>
      }
      second={
        <ErrorBoundary>
          <Details target={target} />
        </ErrorBoundary>
      }
    />
  );
}
