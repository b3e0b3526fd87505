import { useLayoutEffect, useRef } from 'preact/hooks';

/** Takes a key wherever the focus is, except in a dialog. */
export function useShortcut(matches: (event: KeyboardEvent) => boolean, run: (event: KeyboardEvent) => void): void {
  const latest = useRef({ matches, run });
  latest.current = { matches, run };
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      if (!latest.current.matches(event) || document.querySelector('dialog[open]')) return;
      // DevTools has uses of its own for these keys, and Chrome's listens on the panel's document.
      event.preventDefault();
      event.stopPropagation();
      latest.current.run(event);
    };
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, []);
}
