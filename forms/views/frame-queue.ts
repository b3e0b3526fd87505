import { probe } from '../diagnostics/probe.ts';

/** Layout and rendering that keep causing each other are stopped after this many rounds in one frame. */
export const MAX_ROUNDS = 100;

/** The work of a frame, in its order. Each step returns whether it had anything to do. */
export const frameSteps: Record<'layOut' | 'render', () => boolean> = { layOut: () => false, render: () => false };

let requested = false;
let flushing = false;

export function requestFrame(): void {
  if (requested) return;
  requested = true;
  if (typeof requestAnimationFrame === 'function') requestAnimationFrame(runFrame);
  else queueMicrotask(runFrame);
}

function runFrame(): void {
  try {
    flush();
  } finally {
    requested = false;
  }
}

/** Lays out and writes to the DOM now what would otherwise wait for the next frame. For tests and tools. */
export function flush(): void {
  if (flushing) return;
  flushing = true;
  try {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      runPass('layout', frameSteps.layOut);
      if (!runPass('render', frameSteps.render)) return;
    }
    reportFailure(new RangeError('Renderers keep changing the properties that they render.'));
  } finally {
    flushing = false;
  }
}

function runPass(kind: 'layout' | 'render', step: () => boolean): boolean {
  const end = probe.activity?.pass(kind);
  let hadWork = true;
  try {
    hadWork = step();
    return hadWork;
  } finally {
    end?.(hadWork);
  }
}

/** Shows an error as an uncaught one, while the frame goes on for the other elements. */
export function reportFailure(error: unknown): void {
  if (typeof reportError === 'function') reportError(error);
  else console.error(error);
}

/** Runs the app's code, and reports what it throws. */
export function guarded(step: () => void): void {
  try {
    step();
  } catch (error) {
    reportFailure(error);
  }
}
