import { useLayoutEffect, useRef } from 'preact/hooks';

/** For the list of cells. Results come late and push the prompt down, so the list follows while the prompt has the focus. */
export function useFollowEnd() {
  const ref = useRef<HTMLDivElement>(null);
  const following = useRef(true);
  useLayoutEffect(() => {
    const list = ref.current as HTMLDivElement;
    const observer = new ResizeObserver(() => {
      if (following.current && list.querySelector('.prompt:focus-within')) list.scrollTop = list.scrollHeight;
    });
    observer.observe(list);
    observer.observe(list.firstElementChild as Element);
    const stop = () => {
      following.current = false;
    };
    for (const type of ['wheel', 'pointerdown']) list.addEventListener(type, stop, { passive: true });
    return () => observer.disconnect();
  }, []);
  return {
    ref,
    follow() {
      following.current = true;
    },
    /** Scrolls to the cell, once it is drawn. */
    show(cell: number | undefined) {
      if (cell === undefined) return;
      following.current = false;
      requestAnimationFrame(() => {
        const list = ref.current;
        const top = list?.querySelector(`[data-cell="${cell}"]`)?.getBoundingClientRect().top;
        // `scrollIntoView` would move the panel around the list as well.
        if (list && top !== undefined) list.scrollTop += top - list.getBoundingClientRect().top;
      });
    },
  };
}
