import { SquareTerminal } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useInspector } from '../shell/inspector-context.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { lazyView } from '../ui/lazy-view.tsx';
import { Split } from '../ui/split.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';

/** In a lower panel the drawer is at the side. */
const LOW = 340;

const ConsoleView = lazyView('The console', async () => (await import('./console-view.tsx')).ConsoleView);

/** Puts the drawer by the rest of the panel. This file is all of the console that loads before its first use. */
export function WithConsole({ children }: { children: ComponentChildren }) {
  const { consoleOpen } = useInspector();
  useShortcut(
    ({ ctrlKey, altKey, code, key }) => ctrlKey && !altKey && (code === 'Backquote' || key === '`'),
    () => {
      consoleOpen.value = !consoleOpen.peek();
    },
  );
  return (
    <Split
      label="Size of the panel beside the console"
      stackIf={(_, height) => height > LOW}
      setting="console"
      first={children}
      second={
        consoleOpen.value ? (
          <ErrorBoundary>
            <ConsoleView />
          </ErrorBoundary>
        ) : undefined
      }
    />
  );
}

export function ConsoleToggle() {
  const { consoleOpen, targets } = useInspector();
  const handshake = targets.current.value?.handshake.value;
  // A remote page could have a console, and the drawer tells how. Any other app without one never will.
  if (handshake?.console === false && !handshake.access && !consoleOpen.value) return null;
  return (
    <IconButton
      icon={SquareTerminal}
      label="Console (Ctrl+`)"
      pressed={consoleOpen.value}
      onClick={() => {
        consoleOpen.value = !consoleOpen.value;
      }}
    />
  );
}
