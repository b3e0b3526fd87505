import { Copy, Route } from 'lucide-preact';
import type { ValueAddress } from '../../../protocol/values.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { copyText } from '../ui/clipboard.ts';
import { IconButton } from '../ui/icon-button.tsx';

export function CopyButtons({ target, address, label }: { target: Target; address: ValueAddress; label: string }) {
  const { notices } = useInspector();
  const copy = async (format: 'json' | 'path') => {
    const { text } = await target.request('GetValueTextRequest', { address, format });
    await copyText(text);
    notices.info(format === 'json' ? `Copied ${label} as JSON.` : `Copied the path ${text}`);
  };
  return (
    <>
      <IconButton icon={Copy} label={`Copy ${label} as JSON`} onClick={() => notices.report(copy('json'))} />
      {address.root !== 'result' && (
        <IconButton icon={Route} label={`Copy the path of ${label}`} onClick={() => notices.report(copy('path'))} />
      )}
    </>
  );
}
