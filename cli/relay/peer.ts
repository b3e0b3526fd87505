import type { WebSocket } from 'ws';
import { CONTROL_PREFIX, ENDINGS, type Ending, type RelayEvent } from '../../protocol/relay.ts';
import type { RelayLimits } from './limits.ts';

const MISSED_BEATS = 2;
const PREFIX = Buffer.from(CONTROL_PREFIX);

export interface PeerListener {
  frame(frame: Buffer): void;
  control(text: string): void;
  badFrame(): void;
  closed(code: number): void;
}

/** One socket. It is slowed down by not being read, so that no frame is ever dropped. */
export class Peer {
  listener: PeerListener | undefined;
  readonly #socket: WebSocket;
  readonly #limits: RelayLimits;
  readonly #wantsBeats: boolean;
  readonly #holds = new Set<'rate' | 'buffer'>();
  #second = { start: performance.now(), frames: 0, bytes: 0 };
  #missed = 0;
  /** Bytes since the last whole frame. */
  #arriving = 0;
  #isCut = false;

  constructor(socket: WebSocket, limits: RelayLimits, wantsBeats: boolean) {
    this.#socket = socket;
    this.#limits = limits;
    this.#wantsBeats = wantsBeats;
    socket.on('pong', () => {
      this.#missed = 0;
    });
    socket.on('ping', (data) => this.#meter(data.length));
    socket.on('error', (error) => 'code' in error && /^WS_ERR_/.test(String(error.code)) && this.listener?.badFrame());
    socket.on('close', (code) => this.listener?.closed(code));
    socket.on('message', (frame: Buffer, binary) => {
      this.#missed = 0;
      this.#arriving = 0;
      this.#meter(frame.length);
      if (binary) this.listener?.badFrame();
      else if (PREFIX.equals(frame.subarray(0, PREFIX.length))) this.listener?.control(frame.toString());
      else this.listener?.frame(frame);
    });
  }

  /** What the relay keeps in memory for it: the part of a frame that has come, and what it has yet to take. */
  get heldBytes(): number {
    return this.#isCut ? 0 : this.#arriving + this.#socket.bufferedAmount;
  }

  /** From below the WebSocket, which tells of a frame only when it is whole. */
  received(bytes: number): void {
    this.#arriving += bytes;
  }

  tell(event: RelayEvent): void {
    this.#socket.send(JSON.stringify(event));
  }

  forward(frame: Buffer, to: Peer): void {
    const full = () => to.#socket.bufferedAmount > this.#limits.bufferBytes;
    to.#socket.send(frame, { binary: false }, () => full() || this.#release('buffer'));
    if (full()) this.#hold('buffer');
  }

  beat(): void {
    // Its answer cannot be heard while it is not read.
    if (this.#holds.size === 0 && this.#missed++ >= MISSED_BEATS) {
      this.cut();
      return;
    }
    this.#socket.ping();
    if (this.#wantsBeats) this.tell({ action: 'RelayBeatEvent' });
  }

  cut(): void {
    this.#isCut = true;
    this.#socket.terminate();
  }

  end(ending: Ending): void {
    const [code, sentence] = ENDINGS[ending];
    this.close(code, sentence);
  }

  close(code: number, sentence: string): void {
    this.listener = undefined;
    this.#release('buffer');
    this.#socket.close(code, sentence);
  }

  #meter(bytes: number): void {
    const now = performance.now();
    if (now - this.#second.start >= 1000) this.#second = { start: now, frames: 0, bytes: 0 };
    const second = this.#second;
    second.frames++;
    second.bytes += bytes;
    const over = second.frames >= this.#limits.framesPerSecond || second.bytes >= this.#limits.bytesPerSecond;
    if (!over || this.#holds.has('rate')) return;
    this.#hold('rate');
    setTimeout(() => this.#release('rate'), second.start + 1000 - now).unref();
  }

  #hold(reason: 'rate' | 'buffer'): void {
    this.#holds.add(reason);
    this.#socket.pause();
  }

  #release(reason: 'rate' | 'buffer'): void {
    if (this.#holds.delete(reason) && this.#holds.size === 0) this.#socket.resume();
  }
}
