/** One undo of several. It is made out here, so that it shares no scope with the edit's elements. */
export function inTurn(...steps: ((() => void) | undefined)[]): () => void {
  return () => {
    for (const step of steps) step?.();
  };
}
