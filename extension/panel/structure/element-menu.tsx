import { Fragment } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { ariaChord, chordText } from '../ui/key-names.ts';
import type { Command } from './commands.ts';

interface MenuProps {
  label: string;
  groups: Command[][];
  x: number;
  y: number;
  onClose(): void;
}

export function ElementMenu({ label, groups, x, y, onClose }: MenuProps) {
  const menu = useRef<HTMLDivElement>(null);
  const opener = useRef(document.activeElement as HTMLElement | null);
  const items = () => [...(menu.current?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
  useLayoutEffect(() => {
    if (!menu.current) return;
    const { style, offsetWidth, offsetHeight } = menu.current;
    style.left = `${Math.max(0, Math.min(x, innerWidth - offsetWidth - 4))}px`;
    style.top = `${Math.max(0, Math.min(y, innerHeight - offsetHeight - 4))}px`;
    items()[0]?.focus();
  }, [x, y]);

  const close = () => {
    opener.current?.focus();
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const all = items();
    const index = all.indexOf(document.activeElement as HTMLElement);
    const moves: Record<string, number> = { ArrowDown: (index + 1) % all.length, ArrowUp: index - 1, Home: 0, End: -1 };
    const move = moves[event.key];
    if (move !== undefined) all.at(move)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <div
      ref={menu}
      role="menu"
      class="element-menu"
      aria-label={label}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => event.preventDefault()}
      onFocusOut={({ relatedTarget }) => !menu.current?.contains(relatedTarget as Node | null) && onClose()}
    >
      {groups.map((group, index) => (
        <Fragment key={index}>
          {index > 0 && <hr />}
          {group.map(({ label: name, key, modified, disabled, run }) => (
            <button
              key={name}
              type="button"
              role="menuitem"
              tabIndex={-1}
              disabled={disabled}
              aria-keyshortcuts={key && ariaChord(modified ? `Mod+${key}` : key)}
              onPointerMove={({ currentTarget }) => currentTarget.focus({ preventScroll: true })}
              onClick={() => {
                close();
                run();
              }}
            >
              {name}
              {key && (
                <span class="menu-keys" aria-hidden="true">
                  {chordText(modified ? `Mod+${key}` : key)}
                </span>
              )}
            </button>
          ))}
        </Fragment>
      ))}
    </div>
  );
}
