import { MAX_MESSAGE_LENGTH } from './limits.ts';
import type { Transport } from './transport.ts';

/**
 * The agent and whoever injected it talk through DOM events on the agent's own script element, which both hold and
 * which has left the document. So nothing is added to `window` or `document`, and two agents never hear each other.
 */
export const OPEN_EVENT = 'ui-sleuth:open';
export const CLOSE_EVENT = 'ui-sleuth:close';
/** The agent asks for one of its parts by file name, and the part answers on its own script element. */
export const WANT_PART_EVENT = 'ui-sleuth:want-part';
export const PART_EVENT = 'ui-sleuth:part';

export function messageEvent(to: 'agent' | 'host'): string {
  return `ui-sleuth:to-${to}`;
}

export function scriptTransport(script: EventTarget, side: 'agent' | 'host'): Transport {
  const incoming = messageEvent(side);
  const outgoing = messageEvent(side === 'agent' ? 'host' : 'agent');
  return {
    // Only a string detail crosses between a content script's world and the page's in both browsers.
    send: (detail) => script.dispatchEvent(new CustomEvent(outgoing, { detail })),
    subscribe(listener) {
      const receive = (event: Event) => {
        const { detail } = event as CustomEvent<unknown>;
        if (typeof detail === 'string' && detail.length <= MAX_MESSAGE_LENGTH) listener(detail);
      };
      script.addEventListener(incoming, receive);
      return () => script.removeEventListener(incoming, receive);
    },
  };
}

export interface InjectedAgent extends Transport {
  /** Starts a session. */
  open(): void;
  /** Ends it: the agent undoes everything that it did to the page, and waits. */
  close(): void;
}

export function injectAgent(into: Document, url: string): Promise<InjectedAgent> {
  return new Promise((resolve, reject) => {
    const script = addScript(into, url);
    script.addEventListener(WANT_PART_EVENT, (event) => {
      event.preventDefault();
      const { detail } = event as CustomEvent<unknown>;
      if (typeof detail === 'string' && /^agent-[\w-]+\.js$/.test(detail)) addPart(script, detail, url);
    });
    script.onload = () =>
      resolve({
        ...scriptTransport(script, 'host'),
        open: () => script.dispatchEvent(new Event(OPEN_EVENT)),
        close: () => script.dispatchEvent(new Event(CLOSE_EVENT)),
      });
    script.onerror = () => reject(new Error('The page did not let the agent load.'));
  });
}

/** The part's element becomes the last child of the agent's, where the agent finds it. */
export function addPart(agent: HTMLScriptElement, name: string, base = agent.src): void {
  agent.append(addScript(agent.ownerDocument, new URL(name, new URL(base, agent.baseURI)).href));
}

function addScript(into: Document, url: string): HTMLScriptElement {
  // In our own document: the side-by-side page is not bound by its frame's Trusted Types, as a content script is not.
  const script = document.createElementNS('http://www.w3.org/1999/xhtml', 'script') as HTMLScriptElement;
  script.src = url;
  into.documentElement.append(script);
  // A script that has started to load runs even when it is no longer in the document.
  script.remove();
  return script;
}
