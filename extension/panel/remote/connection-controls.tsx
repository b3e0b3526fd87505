import { MonitorSmartphone } from 'lucide-preact';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { lazyView } from '../ui/lazy-view.tsx';

const ConnectionDialog = lazyView('The dialog', async () => (await import('./connection-dialog.tsx')).ConnectionDialog);

export function ConnectionButton() {
  const { remote, connectionsOpen } = useInspector();
  return (
    <button
      type="button"
      class="icon-button connection-button"
      title={remote ? `Remote connection: ${remote.label}` : 'Remote connection: inspect another device'}
      aria-label="Remote connection"
      aria-haspopup="dialog"
      data-remote={remote && ''}
      onClick={() => {
        connectionsOpen.value = true;
      }}
    >
      <MonitorSmartphone size={14} aria-hidden="true" />
    </button>
  );
}

/** Outside the toolbar, which is made anew whenever the app comes or goes. */
export function ConnectionLayer() {
  return useInspector().connectionsOpen.value ? <ConnectionDialog /> : null;
}

export function RemoteNotice({ target }: { target: Target }) {
  const { remote } = useInspector();
  if (!remote) return null;
  if (!target.client.value) {
    return <p class="notice error">Reconnecting to {remote.label}… What is shown may be out of date.</p>;
  }
  return target.viewOnly.value ? <p class="notice">View only, as the person at the device chose.</p> : null;
}
