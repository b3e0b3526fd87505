import type { Inspector } from '../model/inspector.ts';

/** How far the remote connection has come, and the sentence that says so. */
export function stateOf({ remote, targets }: Inspector) {
  const [target] = targets.all.value;
  const reason = targets.endReason.value;
  if (!remote) return { state: 'local', text: '' } as const;
  if (reason) return { state: 'ended', text: reason } as const;
  if (target?.client.value) {
    const text = `Connected${target.viewOnly.value ? ', view only,' : ''} to ${target.document.url || remote.label}`;
    return { state: 'connected', text } as const;
  }
  if (target?.handshake.value) return { state: 'reconnecting', text: `Reconnecting to ${remote.label}…` } as const;
  return remote.awaitsConsent?.value
    ? ({ state: 'waiting', text: 'Waiting for the person at the device to agree…' } as const)
    : ({ state: 'connecting', text: `Connecting to ${remote.label}…` } as const);
}
