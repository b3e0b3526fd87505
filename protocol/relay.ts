import * as v from 'valibot';
import { MAX_MESSAGE_LENGTH } from './limits.ts';

export const DEFAULT_RELAY_PORT = 9098;

/** Bytes in a frame: the longest message, in characters of three bytes. */
export const MAX_FRAME_BYTES = MAX_MESSAGE_LENGTH * 3;
/** How long a pair waits for a side whose connection was cut. */
export const RESUME_WINDOW_MS = 120_000;
/** Between the relay's pings. */
export const BEAT_MS = 10_000;

/** Crockford's, which has no two characters that look alike. */
export const CODE_ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
export const CODE_LENGTH = 8;

/** A frame that starts so is from the relay or for it, and is never passed on. */
export const CONTROL_PREFIX = '{"action":"Relay';

export const RelayEvent = v.variant('action', [
  /** The first frame. The token resumes this side; a page that nobody has joined yet gets its code too. */
  v.object({ action: v.literal('RelayTicketEvent'), token: v.string(), code: v.optional(v.string()) }),
  /** Both sides are there, and the person at the device has yet to agree. */
  v.object({ action: v.literal('RelayWaitingEvent') }),
  /** From the page: that person has agreed. */
  v.object({ action: v.literal('RelayAcceptEvent') }),
  /** From here on frames pass, and the agent starts a new session. */
  v.object({ action: v.literal('RelayOpenEvent') }),
  /** Sent with each ping to a side that asked with `beat`, since a script in a browser cannot see pings. */
  v.object({ action: v.literal('RelayBeatEvent') }),
]);
export type RelayEvent = v.InferOutput<typeof RelayEvent>;

/** Closes a socket whose other side was cut, so that no frame of one session can turn up in the next. */
export const RESUME_CLOSE_CODE = 4000;

/** Why a pair ends, by the socket's close code. A sentence must fit the 123 bytes of a close frame. */
export const ENDINGS = {
  'bad-code': [4001, 'The code is wrong, was used already or has expired. Ask for the one that the page shows now.'],
  'too-many-guesses': [4002, 'Too many wrong codes were tried. Wait a minute, then try again.'],
  expired: [4003, 'The code expired before a connection was agreed to.'],
  declined: [4004, 'The person at the device declined.'],
  'page-ended': [4005, 'The person at the device ended the connection.'],
  'page-closed': [4006, 'The page was closed or reloaded.'],
  'client-left': [4007, 'The inspector has disconnected.'],
  lost: [4008, 'The connection was lost, and could not be resumed.'],
  full: [4009, 'The relay has no room for another page. Try again later.'],
  'bad-frame': [4010, 'A frame was not text, was too large, or was one too many before the connection opened.'],
  stopped: [4011, 'The relay was stopped.'],
  'foreign-origin': [
    4012,
    "The relay does not let this site join a page. Start it with --allow-host and the site's name.",
  ],
  unreachable: [4013, 'No relay answered. Check the address, and that "ui-sleuth serve" runs there.'],
} as const;
export type Ending = keyof typeof ENDINGS;

export function endingOf(closeCode: number): Ending | undefined {
  return (Object.keys(ENDINGS) as Ending[]).find((ending) => ENDINGS[ending][0] === closeCode);
}

/** As the relay issued it, from what a person typed. Undefined when it cannot be a code. */
export function readCode(typed: string): string | undefined {
  const code = typed.toUpperCase().replace(/[\s-]/g, '').replace(/O/g, '0').replace(/[IL]/g, '1');
  if (code.length !== CODE_LENGTH || [...code].some((character) => !CODE_ALPHABET.includes(character))) return;
  return `${code.slice(0, 4)}-${code.slice(4)}`;
}

/** The `ws:` or `wss:` URL, ending in a slash, for `host`, `host:port`, or a URL of the web or of a socket. */
export function relayUrl(address: string): string {
  const text = address.trim();
  const bare = !/^[a-z][a-z\d+.-]*:\/\//i.test(text);
  try {
    const url = new URL(bare ? `ws://${text}` : text.replace(/^http/i, 'ws'));
    if (bare && !/:\d+(\/|$)/.test(text)) url.port = String(DEFAULT_RELAY_PORT);
    if (/^wss?:$/.test(url.protocol) && !url.username) {
      return `${url.protocol}//${url.host}${url.pathname.replace(/\/?$/, '/')}`;
    }
  } catch {
    // Refused below, in words that say what an address looks like.
  }
  throw new Error(`"${text.slice(0, 80)}" is not a relay's address. Write it like localhost:${DEFAULT_RELAY_PORT}.`);
}
