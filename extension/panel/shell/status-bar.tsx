import { X } from 'lucide-preact';
import { SavedChangesOffer } from '../changes/history-controls.tsx';
import { RemoteNotice } from '../remote/connection-controls.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { EarlyAttachNotice } from './early-attach-notice.tsx';
import { useInspector } from './inspector-context.ts';

export function StatusBar() {
  const { notices, targets } = useInspector();
  const target = targets.current.value;
  const notice = notices.current.value;
  const skipped = notices.skippedPerSecond.value;
  const dropped = notices.dropped.value;
  return (
    <div role="status" class="status-bar">
      {target && <RemoteNotice target={target} />}
      {target?.can('undo') && <SavedChangesOffer target={target} />}
      {target && <EarlyAttachNotice key={target.document.key} target={target} />}
      {skipped > 0 && (
        <p class="notice">
          The page is changing fast. Showing the latest values; {skipped.toLocaleString('en')} changes in the last
          second were skipped.
        </p>
      )}
      {dropped.count > 0 && (
        <p class="notice">
          <span>
            Dropped {dropped.count.toLocaleString('en')} bad {dropped.count === 1 ? 'message' : 'messages'} from the
            page. The last: {dropped.reason}
          </span>
          <IconButton icon={X} label="Reset the count" onClick={() => notices.resetDropped()} />
        </p>
      )}
      {notice && (
        <p class={`notice ${notice.tone}`}>
          <span>{notice.text}</span>
          <span class="notice-actions">
            {notice.action && (
              <button
                type="button"
                class="text-button"
                onClick={() => {
                  notices.dismiss();
                  notice.action?.run();
                }}
              >
                {notice.action.label}
              </button>
            )}
            <IconButton icon={X} label="Dismiss" onClick={() => notices.dismiss()} />
          </span>
        </p>
      )}
    </div>
  );
}
