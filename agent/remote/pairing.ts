import { messageOf } from '../../protocol/errors.ts';
import type { Access } from '../../protocol/messages.ts';
import { type Ending, relayUrl } from '../../protocol/relay.ts';
import { RelayLink } from '../../protocol/relay-link.ts';
import { builtInAdapters } from '../adapters/index.ts';
import { Agent } from '../agent.ts';
import { setConcealer } from '../values/conceal.ts';
import { Banner } from './banner.ts';
import { maskedTransport } from './masked-transport.ts';
import { PasswordFields } from './password-fields.ts';
import { relaxedTransport } from './relaxed-transport.ts';
import { type Evaluate, remoteReactions } from './remote-reactions.ts';
import { Secrets } from './secrets.ts';

/** One for all pairings, so that the next inspector can undo what the last one did. */
const agent = new Agent(builtInAdapters);
const secrets = new Secrets();
let current: Pairing | undefined;

export function offerPage(address: string, evaluate: Evaluate | undefined): { close(): void } {
  const url = relayUrl(address);
  current?.close();
  const pairing = new Pairing(url, evaluate);
  current = pairing;
  return { close: () => pairing.close() };
}

/** From the code to the end, as the person at the device sees it. */
class Pairing {
  readonly #url: string;
  readonly #evaluate: Evaluate | undefined;
  readonly #banner = new Banner();
  readonly #fields = new PasswordFields(secrets, () => agent.frameworks.adapters);
  #link: RelayLink | undefined;
  #disconnect: (() => void) | undefined;

  constructor(url: string, evaluate: Evaluate | undefined) {
    this.#url = url;
    this.#evaluate = evaluate;
    setConcealer(this.#mask);
    this.#offer();
  }

  close(ending: Ending = 'page-ended'): void {
    if (current !== this) return;
    current = undefined;
    this.#endSession();
    this.#link?.end(ending);
    this.#banner.remove();
    this.#fields.stop();
    setConcealer(undefined);
  }

  readonly #mask = (text: string): string => {
    this.#fields.read();
    return secrets.mask(text);
  };

  #offer(): void {
    const banner = this.#banner;
    const relay = new URL(this.#url).host;
    const cancel = { label: 'Cancel', run: () => this.close() };
    const end = { label: 'End', run: () => this.close() };
    /** Kept here and nowhere else: a relay cannot claim that the person has agreed. */
    let access: Access | undefined;
    const agree = (chosen: Access) => () => {
      access = chosen;
      banner.show({ text: 'Connecting to the inspector…', actions: [end] });
      this.#link?.accept();
    };

    banner.show({ text: `UI Sleuth is connecting to ${relay}…`, actions: [cancel] });
    try {
      this.#link = RelayLink.offer(WebSocket, this.#url, {
        code: (code) => banner.show({ text: 'UI Sleuth pairing code', code, actions: [cancel] }),
        waiting: () =>
          banner.show({
            question: 'Let someone inspect this page?',
            text:
              `Someone has entered your code at ${relay}. They will see this page and its data, with passwords masked. ` +
              `With editing they can also change it${this.#evaluate ? ', run code in it' : ''} and act in it as you.`,
            actions: [
              { label: 'View only', run: agree('view') },
              { label: 'Allow editing', run: agree('edit') },
              { label: 'Decline', run: () => this.close('declined') },
            ],
          }),
        opened: (transport) => {
          if (!access) return;
          const text = `Someone can ${access === 'edit' ? 'see and edit' : 'see'} this page`;
          banner.show({ text, live: true, actions: [end] });
          this.#disconnect = agent.connect(
            relaxedTransport(maskedTransport(transport, this.#mask)),
            remoteReactions(access, this.#evaluate),
          );
        },
        interrupted: () => {
          this.#endSession();
          banner.show({ text: 'UI Sleuth is reconnecting…', actions: [access ? end : cancel] });
        },
        ended: (sentence) => this.#ended(sentence),
      });
    } catch (error) {
      // As for a `ws:` address on an `https:` page.
      this.#ended(`The browser does not allow the connection. ${messageOf(error)}`);
    }
  }

  #ended(text: string): void {
    this.#endSession();
    this.#banner.show({
      text,
      actions: [
        { label: 'New code', run: () => this.#offer() },
        { label: 'Close', run: () => this.close() },
      ],
    });
  }

  #endSession(): void {
    this.#disconnect?.();
    this.#disconnect = undefined;
  }
}
