import { useLayoutEffect, useRef } from 'preact/hooks';

/** Shows a `<dialog>` for as long as it is rendered. On closing, the browser gives the focus back to where it was. */
export function useModal(onClose: () => void) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);

  const close = () => {
    dialog.current?.close();
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    // DevTools would open its drawer on Escape, and its settings on a question mark.
    event.stopPropagation();
    if (event.key !== 'Escape' || event.isComposing) return;
    event.preventDefault();
    close();
  };
  return { dialog, close, modal: { ref: dialog, onKeyDown, onCancel: close } };
}
