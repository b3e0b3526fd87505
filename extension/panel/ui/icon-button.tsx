import type { LucideIcon } from 'lucide-preact';
import { useMemo, useState } from 'preact/hooks';

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  pressed?: boolean;
  disabled?: boolean;
  onClick(): void;
}

export function IconButton({ icon: Icon, label, pressed, disabled, onClick }: IconButtonProps) {
  // Hundreds are on show, and the same node is not drawn again.
  const picture = useMemo(() => <Icon size={14} aria-hidden="true" />, [Icon]);
  // A button that its own key disables, as the last Undo does, must not drop the focus.
  const [hasKeys, setHasKeys] = useState(false);
  return (
    <button
      type="button"
      class="icon-button"
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      aria-disabled={(disabled && hasKeys) || undefined}
      disabled={disabled && !hasKeys}
      onClick={() => disabled || onClick()}
      onKeyDown={() => setHasKeys(true)}
      onBlur={() => setHasKeys(false)}
    >
      {picture}
    </button>
  );
}
