import { useEffect, useId, useLayoutEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../protocol/errors.ts';
import { CODE_LENGTH, DEFAULT_RELAY_PORT, readCode } from '../../../protocol/relay.ts';
import { dotNetSource } from '../dotnet/source.ts';
import type { RemoteSource } from '../host.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { useModal } from '../ui/use-modal.ts';
import { stateOf } from './connection-state.ts';
import { RecentAddresses } from './recent-addresses.tsx';
import { relaySource } from './relay-source.ts';
import './remote.css';

const REMEMBERED = 6;

const KINDS = {
  relay: { label: 'Web page', setting: 'relayAddresses', example: `localhost:${DEFAULT_RELAY_PORT}` },
  dotNet: { label: 'Xamarin.Forms app', setting: 'dotNetAddresses', example: 'ws://device:9099' },
} as const;
type Kind = keyof typeof KINDS;

/** Stays open, with what was typed, until the connection is made. */
export function ConnectionDialog() {
  const inspector = useInspector();
  const { settings, host, remote, connectionsOpen } = inspector;
  const firstAddress = (of: Kind) => (of === 'relay' && host.relay) || (settings.values[KINDS[of].setting][0] ?? '');
  const [kind, setKind] = useState<Kind>(settings.values.connectionKind);
  const [address, setAddress] = useState(firstAddress(kind));
  const [code, setCode] = useState('');
  const [refusal, setRefusal] = useState<string>();
  const [attempt, setAttempt] = useState<{ source: RemoteSource; kind: Kind; address: string }>();
  const { dialog, close, modal } = useModal(() => {
    connectionsOpen.value = false;
    // Who gives up after a failed attempt wants the tab back, and not the same failure again.
    if (attempt?.source === remote && state === 'ended' && !host.relay) inspector.connectTo(undefined);
  });
  const id = useId();
  const { setting, example } = KINDS[kind];
  const { state, text } = stateOf(inspector);

  useLayoutEffect(() => {
    const fields = [...(dialog.current?.querySelectorAll<HTMLInputElement>('input[type=text]') ?? [])];
    (fields.find(({ value }) => !value) ?? fields[0])?.focus();
  }, []);
  useEffect(() => {
    if (!attempt || attempt.source !== remote || (state !== 'waiting' && state !== 'connected')) return;
    const list = KINDS[attempt.kind].setting;
    const addresses = [...new Set([attempt.address, ...settings.values[list]])].slice(0, REMEMBERED);
    settings.update({ [list]: addresses, connectionKind: attempt.kind });
    if (state === 'connected') close();
  }, [attempt, remote, state]);

  const submit = (event: Event) => {
    event.preventDefault();
    try {
      const typed = address.trim();
      if (!typed) throw new Error(`Enter the address, such as ${example}.`);
      const source = kind === 'relay' ? relaySource(typed, code) : dotNetSource(typed);
      if (kind === 'relay' && !readCode(code)) {
        throw new Error(`Enter the ${CODE_LENGTH} letters and digits that the page shows.`);
      }
      setRefusal(undefined);
      setAttempt({ source, kind, address: typed });
      inspector.connectTo(source);
    } catch (error) {
      setRefusal(messageOf(error));
    }
  };
  const textField = (value: string, set: (text: string) => void) => ({
    type: 'text' as const,
    value,
    spellcheck: false,
    autocomplete: 'off',
    onInput({ currentTarget }: { currentTarget: HTMLInputElement }) {
      set(currentTarget.value);
      setRefusal(undefined);
    },
  });
  const problem = refusal ?? (state === 'ended' ? text : undefined);
  // A second press would end the pairing that the first has used the code for.
  const busy = attempt?.source === remote && (state === 'connecting' || state === 'waiting');

  return (
    <dialog {...modal} class="connection-dialog" aria-labelledby={id}>
      <form onSubmit={submit}>
        <header>
          <h2 id={id}>Remote connection</h2>
          {(Object.keys(KINDS) as Kind[]).map((each) => (
            <label key={each}>
              <input
                type="radio"
                name="kind"
                checked={each === kind}
                onChange={() => {
                  setKind(each);
                  setAddress(firstAddress(each));
                  setRefusal(undefined);
                }}
              />
              {KINDS[each].label}
            </label>
          ))}
        </header>
        <div class="connection-fields">
          <label>
            {kind === 'relay' ? 'Relay address' : 'App address'}
            <input {...textField(address, setAddress)} placeholder={example} />
          </label>
          {kind === 'relay' && (
            <label class="connection-code">
              Pairing code
              <input {...textField(code, setCode)} placeholder="XXXX-XXXX" />
            </label>
          )}
        </div>
        <RecentAddresses
          addresses={settings.values[setting]}
          onChoose={setAddress}
          onChange={(addresses) => settings.update({ [setting]: addresses })}
        />
        {problem ? (
          <p role="alert" class="error-text">
            {problem}
          </p>
        ) : (
          <p aria-live="polite" class={text ? '' : 'dim'}>
            {text || <Hint kind={kind} relay={host.relay} />}
          </p>
        )}
        <footer>
          {remote && (
            <button
              type="button"
              class="text-button"
              onClick={() => {
                inspector.connectTo(undefined);
                if (!host.relay) close();
              }}
            >
              {host.relay ? 'Disconnect' : 'Back to this tab'}
            </button>
          )}
          <span class="bar-space" />
          <button type="button" class="text-button" onClick={close}>
            Close
          </button>
          <button type="submit" class="text-button primary" disabled={busy}>
            Connect
          </button>
        </footer>
      </form>
    </dialog>
  );
}

function Hint({ kind, relay }: { kind: Kind; relay: string | undefined }) {
  if (kind === 'dotNet') return <>The app must run the original UI Sleuth server for .NET.</>;
  return relay ? (
    <>
      Add this to the page, which then shows a code:{' '}
      <code class="script-tag">{`<script src="${relay}connect.js"></script>`}</code>
    </>
  ) : (
    <>
      Run <code>ui-sleuth serve</code>, and add the script tag that it prints to the page. The page then shows a code.
    </>
  );
}
