import { Keyboard } from 'lucide-preact';
import { IconButton } from '../ui/icon-button.tsx';
import { lazyView } from '../ui/lazy-view.tsx';
import { isTextField } from '../ui/text-fields.ts';
import { useShortcut } from '../ui/use-shortcut.ts';
import { useInspector } from './inspector-context.ts';

const ShortcutsDialog = lazyView('The dialog', async () => (await import('./shortcuts-dialog.tsx')).ShortcutsDialog);

export function ShortcutsButton() {
  const { shortcutsOpen } = useInspector();
  const open = () => {
    shortcutsOpen.value = true;
  };
  return <IconButton icon={Keyboard} label="Keyboard shortcuts (?)" onClick={open} />;
}

/** Outside the toolbar, which is made anew whenever the app comes or goes. */
export function ShortcutsLayer() {
  const { shortcutsOpen } = useInspector();
  const show = (open: boolean) => () => {
    shortcutsOpen.value = open;
  };
  useShortcut(
    // AltGr, by which some layouts make the character, counts as both Control and Alt.
    ({ key, ctrlKey, altKey, metaKey, target }) =>
      key === '?' && !metaKey && (!ctrlKey || altKey) && !isTextField(target),
    show(true),
  );
  return shortcutsOpen.value ? <ShortcutsDialog onClose={show(false)} /> : null;
}
