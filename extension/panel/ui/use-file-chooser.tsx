import { useRef } from 'preact/hooks';

/** The browser's file dialog behind a button of ours. `input` must be rendered for `open` to work. */
export function useFileChooser(accept: string, onChoose: (file: File) => void) {
  const ref = useRef<HTMLInputElement>(null);
  return {
    open: () => ref.current?.click(),
    input: (
      <input
        ref={ref}
        type="file"
        accept={accept}
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          // Or the same file could not be chosen twice.
          currentTarget.value = '';
          if (file) onChoose(file);
        }}
      />
    ),
  };
}
