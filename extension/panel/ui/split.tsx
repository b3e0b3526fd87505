import type { ComponentChildren } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useInspector } from '../shell/inspector-context.ts';
import { useSize } from './use-size.ts';

/** Narrower than this, the panes are stacked, unless there is even less height to share. */
const NARROW = 680;
const LOW = 340;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -0.05,
  ArrowUp: -0.05,
  ArrowRight: 0.05,
  ArrowDown: 0.05,
  Home: -1,
  End: 1,
};

interface SplitProps {
  first: ComponentChildren;
  /** Without it the first pane has all the room. */
  second: ComponentChildren;
  label: string;
  stackIf?(width: number, height: number): boolean;
  /** Names the two settings that keep the first pane's share, one for each arrangement. */
  setting: 'split' | 'changes' | 'console';
}

const isNarrow = (width: number, height: number) => width < NARROW && height > LOW;

export function Split({ first, second, label, stackIf = isNarrow, setting }: SplitProps) {
  const { settings } = useInspector();
  const container = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(container);
  const [dragged, setDragged] = useState<number>();
  const stacked = stackIf(width, height);
  const key = `${setting}${stacked ? 'Stacked' : 'Beside'}` as const;
  const share = dragged ?? settings.values[key];
  const keep = (value: number) => settings.update({ [key]: value });

  const onPointerMove = (event: PointerEvent) => {
    const box = container.current?.getBoundingClientRect();
    if (dragged === undefined || !box) return;
    setDragged(clamp(stacked ? (event.clientY - box.top) / box.height : (event.clientX - box.left) / box.width));
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    keep(clamp(share + step));
  };

  return (
    <div ref={container} class={stacked ? 'split stacked' : 'split'}>
      <div class="pane" style={{ flexGrow: second ? share : 1 }}>
        {first}
      </div>
      {second && (
        <>
          {/* biome-ignore lint/a11y/useSemanticElements: an <hr> cannot be moved */}
          <div
            role="separator"
            class="splitter"
            tabIndex={0}
            aria-label={label}
            aria-orientation={stacked ? 'horizontal' : 'vertical'}
            aria-valuenow={Math.round(share * 100)}
            onKeyDown={onKeyDown}
            onPointerDown={(event) => {
              event.preventDefault();
              event.currentTarget.setPointerCapture(event.pointerId);
              setDragged(share);
            }}
            onPointerMove={onPointerMove}
            onLostPointerCapture={() => {
              keep(share);
              setDragged(undefined);
            }}
          />
          <div class="pane" style={{ flexGrow: 1 - share }}>
            {second}
          </div>
        </>
      )}
    </div>
  );
}

function clamp(share: number): number {
  return Math.min(0.9, Math.max(0.1, share));
}
