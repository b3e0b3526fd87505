import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../protocol/errors.ts';
import { MAX_VALUE_LENGTH } from '../../../protocol/limits.ts';
import type { Preview } from '../../../protocol/values.ts';
import { useFileChooser } from '../ui/use-file-chooser.tsx';
import { Refusal } from '../values/refusal.tsx';
import type { LiveEdit } from './use-live-edit.ts';

/** As a data URL, three bytes take four characters, after a short heading. */
const MAX_FILE_KB = Math.floor(((MAX_VALUE_LENGTH - 100) * 3) / 4 / 1000);

interface ImageFieldProps {
  name: string;
  value: Preview;
  edit: LiveEdit;
  pageUrl: string;
  loadText(): Promise<string>;
}

/** The address is the page's word, so the panel loads it only when asked, and each new one only when asked again. */
export function ImageField({ name, value, edit, pageUrl, loadText }: ImageFieldProps) {
  const [shown, setShown] = useState<{ text: string; url: string }>();
  const [size, setSize] = useState('');
  const [problem, setProblem] = useState<string>();
  const chooser = useFileChooser('image/*', (file) => attempt(takeFile(file)));
  const id = useId();
  useLayoutEffect(() => setProblem(undefined), [value.text]);
  const isCurrent = value.expandable ? shown?.text.startsWith(value.text) : shown?.text === value.text;

  const attempt = (work: Promise<void>) => {
    setProblem(undefined);
    work.catch((error: unknown) => setProblem(messageOf(error)));
  };
  const preview = async () => {
    const text = value.expandable ? await loadText() : value.text;
    const url = URL.canParse(text, pageUrl) ? new URL(text, pageUrl) : undefined;
    if (!url || !/^(https?|data):$/.test(url.protocol))
      throw new Error('Only an http, https or data address can be previewed.');
    setShown({ text, url: url.href });
  };
  const takeFile = async (file: File) => {
    if (!file.type.startsWith('image/')) throw new Error(`${file.name} is not an image.`);
    if (file.size > MAX_FILE_KB * 1000) {
      throw new Error(`${file.name} is larger than ${MAX_FILE_KB} kB. Serve it with the app, and type its address.`);
    }
    const url = await dataUrlOf(file);
    await edit.commit(url);
    setShown({ text: url, url });
  };

  return (
    <>
      {shown && isCurrent && (
        <>
          <img
            class="image-preview"
            alt={`Preview of ${name}`}
            src={shown.url}
            referrerpolicy="no-referrer"
            onLoad={({ currentTarget }) => setSize(`${currentTarget.naturalWidth} × ${currentTarget.naturalHeight}`)}
            onError={() => {
              setShown(undefined);
              setProblem('The panel could not load this as an image.');
            }}
          />
          <span class="dim">{size}</span>
        </>
      )}
      <button type="button" class="text-button" disabled={edit.text === ''} onClick={() => attempt(preview())}>
        Load preview
      </button>
      <button type="button" class="text-button" onClick={chooser.open}>
        Choose file…
      </button>
      {chooser.input}
      {problem !== undefined && <Refusal id={id} reason={problem} />}
    </>
  );
}

function dataUrlOf(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
