import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Target } from '../model/target.ts';
import { Details } from '../shell/details.tsx';
import { useInspector } from '../shell/inspector-context.ts';
import { ElementName } from '../tree/element-name.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { Split } from '../ui/split.tsx';
import { useSize } from '../ui/use-size.ts';
import { Mirror } from './mirror.ts';
import { Picture } from './picture.tsx';
import { RemoteHand } from './remote-hand.ts';
import { ScreenBar } from './screen-bar.tsx';
import { ScreenState } from './screen-state.ts';
import './screen.css';

/** From this width the details fit beside the picture. */
const WIDE = 860;
/** Around the picture, on both sides together. */
const MARGIN = 8;

export function ScreenView({ target }: { target: Target }) {
  const inspector = useInspector();
  const container = useRef<HTMLDivElement>(null);
  const wide = useSize(container).width >= WIDE;
  const inSight = useDocumentVisible() && inspector.host.visible.value;
  useEffect(() => (inSight ? target.model(Mirror).run() : undefined), [target, inSight]);
  return (
    <div ref={container} class="pane">
      <Split
        label="Size of the picture"
        stackIf={() => false}
        setting="split"
        first={
          <>
            <Stage target={target} />
            {!wide && <Selection target={target} />}
          </>
        }
        second={
          wide && (
            <ErrorBoundary>
              <Details target={target} />
            </ErrorBoundary>
          )
        }
      />
    </div>
  );
}

function Stage({ target }: { target: Target }) {
  const inspector = useInspector();
  const hand = useMemo(() => new RemoteHand(inspector, target), [inspector, target]);
  const { mode, enlarged } = target.model(ScreenState);
  const mirror = target.model(Mirror);
  const [frame, failure] = [mirror.frame.value, mirror.failure.value];
  const stage = useRef<HTMLDivElement>(null);
  const room = useSize(stage);
  const touching = mode.value === 'touch' && hand.can('touch');

  const shape = frame ? frame.picture.width / frame.picture.height : 1;
  const natural = (frame && frame.display.width / frame.display.density) || room.width;
  const fitted = Math.min(natural, room.width - MARGIN, (room.height - MARGIN) * shape);
  // The display's size is the app's word, so it does not decide alone.
  const width = Math.max(1, enlarged.value ? Math.min(Math.max(natural, fitted * 1.5), 4000) : fitted);
  return (
    <>
      <ScreenBar target={target} hand={hand} display={frame?.display} touching={touching} />
      {frame && failure && (
        <p class="error-text" role="alert">
          This picture is out of date. {failure}
        </p>
      )}
      <div ref={stage} class={enlarged.value ? 'screen-stage enlarged' : 'screen-stage'}>
        {frame ? (
          <Picture target={target} frame={frame} hand={hand} touching={touching} width={width} />
        ) : failure ? (
          <EmptyState title="No picture of the app">{failure} The panel keeps trying.</EmptyState>
        ) : (
          <EmptyState title="Waiting for the first picture">Keep the app in front on its device.</EmptyState>
        )}
      </div>
    </>
  );
}

function Selection({ target }: { target: Target }) {
  const inspector = useInspector();
  // Nodes change in place, and the view is what announces it.
  target.tree.view.value;
  const node = target.tree.selected.value;
  return (
    <div class="bar screen-selection">
      <span aria-live="polite">
        {node ? <ElementName node={node} /> : <span class="dim">No element selected. Pick one on the picture.</span>}
      </span>
      {node && (
        <button type="button" class="text-button" onClick={() => inspector.show(target, node.id)}>
          Show details
        </button>
      )}
    </div>
  );
}

function useDocumentVisible(): boolean {
  const [visible, setVisible] = useState(!document.hidden);
  useEffect(() => {
    const follow = () => setVisible(!document.hidden);
    document.addEventListener('visibilitychange', follow);
    return () => document.removeEventListener('visibilitychange', follow);
  }, []);
  return visible;
}
