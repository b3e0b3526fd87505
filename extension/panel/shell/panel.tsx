import { useLayoutEffect, useRef } from 'preact/hooks';
import { ConsoleToggle, WithConsole } from '../console/console-drawer.tsx';
import { ConnectionLayer } from '../remote/connection-controls.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';
import { useInspector } from './inspector-context.ts';
import { keepFocus } from './keep-focus.ts';
import { NoApp } from './no-app.tsx';
import { ShortcutsButton, ShortcutsLayer } from './shortcuts-controls.tsx';
import { StatusBar } from './status-bar.tsx';
import { TargetControls } from './toolbar.tsx';
import { Views } from './views.tsx';
import './shell.css';

export function Panel() {
  const { targets, picking } = useInspector();
  const target = targets.current.value;
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => (panel.current ? keepFocus(panel.current) : undefined), []);
  useShortcut(
    ({ key }) => key === 'Escape' && picking.peek(),
    () => {
      picking.value = false;
    },
  );

  return (
    <main ref={panel} class="panel">
      <h1 class="visually-hidden">UI Sleuth</h1>
      <ProgressBar />
      <WithConsole>
        <ErrorBoundary>
          {target ? (
            <Views target={target} />
          ) : (
            <>
              <div class="bar toolbar">
                <TargetControls />
                <span class="bar-space" />
                <ConsoleToggle />
                <ShortcutsButton />
              </div>
              <NoApp />
            </>
          )}
        </ErrorBoundary>
      </WithConsole>
      <ErrorBoundary compact>
        <StatusBar />
      </ErrorBoundary>
      <ErrorBoundary compact>
        <ConnectionLayer />
      </ErrorBoundary>
      <ErrorBoundary compact>
        <ShortcutsLayer />
      </ErrorBoundary>
    </main>
  );
}

function ProgressBar() {
  return useInspector().progress.busy.value ? <div role="progressbar" class="progress" aria-label="Working" /> : null;
}
