import { Ellipsis } from 'lucide-preact';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { lazyView } from '../ui/lazy-view.tsx';
import { commandsFor } from './commands.ts';
import { ElementMenu } from './element-menu.tsx';
import { labelOf } from './places.ts';
import { canSaveScreenshot } from './screenshot.ts';
import { StructureState } from './structure-state.ts';
import './structure.css';

const InsertDialog = lazyView('The dialog', async () => (await import('./insert-dialog.tsx')).InsertDialog);
const MarkupDialog = lazyView('The dialog', async () => (await import('./markup-dialog.tsx')).MarkupDialog);

interface LayerProps {
  target: Target;
  onDone(): void;
}

/** The menu and the dialogs, while they are open. */
export function StructureLayer(props: LayerProps) {
  return (
    <ErrorBoundary compact>
      <Layer {...props} />
    </ErrorBoundary>
  );
}

function Layer({ target, onDone }: LayerProps) {
  const inspector = useInspector();
  const state = target.model(StructureState);
  const [menu, dialog] = [state.menu.value, state.dialog.value];

  const closeMenu = () => {
    state.menu.value = undefined;
  };
  const closeDialog = () => {
    state.dialog.value = undefined;
    onDone();
  };
  if (menu) {
    const groups = commandsFor(inspector, target, menu.node);
    return <ElementMenu label={labelOf(menu.node)} groups={groups} x={menu.x} y={menu.y} onClose={closeMenu} />;
  }
  if (!dialog) return null;
  const Dialog = dialog.kind === 'insert' ? InsertDialog : MarkupDialog;
  return <Dialog target={target} node={dialog.node} pasted={dialog.pasted} onClose={closeDialog} />;
}

export function ActionsButton({ target }: { target: Target }) {
  const inspector = useInspector();
  const { menu } = target.model(StructureState);
  const node = target.tree.selected.value;
  const takesPictures = canSaveScreenshot(inspector, target);
  if (!target.can('structure') && !takesPictures) return null;
  return (
    <button
      type="button"
      class="icon-button"
      title={node ? 'Element actions' : 'Select an element for its actions'}
      aria-label="Element actions"
      aria-haspopup="menu"
      aria-expanded={menu.value !== undefined}
      disabled={!node || !(takesPictures || target.can('structure', node.id))}
      // Taking the focus would close the menu, and the click would then open it again.
      onMouseDown={(event) => menu.peek() && event.preventDefault()}
      onClick={({ currentTarget }) => {
        const { left, bottom } = currentTarget.getBoundingClientRect();
        menu.value = node && !menu.peek() ? { node, x: left, y: bottom } : undefined;
        currentTarget.focus();
      }}
    >
      <Ellipsis size={14} aria-hidden="true" />
    </button>
  );
}
