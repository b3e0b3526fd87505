import { isTextField } from '../ui/text-fields.ts';

const LIST = ':is([role=tree], [role=grid])[tabindex="0"]';

/**
 * When a key removes or disables the control that has the focus, a browser leaves the focus nowhere. This gives it to
 * what is left around the control, or to the list in there. Never to a button, which a held key would press.
 */
export function keepFocus(root: HTMLElement): () => void {
  /** The focused element and those around it, while the keyboard is what was used last. */
  let lineage: HTMLElement[] = [];
  // Not at once: a control may go on losing the focus, while that is on its way to the next.
  const observer = new MutationObserver(() => setTimeout(recover));

  function forget(): void {
    observer.disconnect();
    lineage = [];
  }

  function watch(focused: EventTarget | null): void {
    if (focused === lineage[0] || !(focused instanceof HTMLElement) || !root.contains(focused)) return;
    forget();
    for (let each: HTMLElement | null = focused; each && root.contains(each); each = each.parentElement) {
      lineage.push(each);
      observer.observe(each, { childList: true, attributeFilter: ['disabled'] });
    }
  }

  function recover(): void {
    const [lost] = lineage;
    const around = lineage.find((each) => each.isConnected && !each.matches(':disabled'));
    const { activeElement, body } = document;
    if (!lost || !around || around === lost || !document.hasFocus()) return;
    // The rest of a word must not reach a tree, where letters and Backspace are commands.
    if (activeElement === body || activeElement === lost) focusPart(around, !isTextField(lost));
  }

  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  addEventListener('keydown', ({ target }) => watch(target), options);
  addEventListener('keyup', ({ target }) => watch(target), options);
  addEventListener('focusin', ({ target }) => lineage.length > 0 && watch(target), options);
  addEventListener('pointerdown', forget, options);
  return () => {
    listening.abort();
    forget();
  };
}

/** With `orList`, the focus goes on to a list that is in the part, or that comes later, as the tree does after a reload. */
function focusPart(part: HTMLElement, orList: boolean): void {
  const focusList = () => part.querySelector<HTMLElement>(LIST)?.focus({ preventScroll: true });
  if (!part.hasAttribute('tabindex')) {
    const observer = new MutationObserver(focusList);
    if (orList) observer.observe(part, { childList: true, subtree: true });
    part.tabIndex = -1;
    part.dataset.keepsFocus = '';
    const release = () => {
      observer.disconnect();
      part.removeAttribute('tabindex');
      delete part.dataset.keepsFocus;
    };
    part.addEventListener('blur', release, { once: true });
  }
  part.focus({ preventScroll: true });
  if (orList) focusList();
}
