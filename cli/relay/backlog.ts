import type { Peer } from './peer.ts';

/** The backlog is added up this often while its limit's worth of bytes comes in. */
const CHECKS = 16;

/** Bounds what the relay holds for all sockets together, as the limits of one still allow each a frame of 12 MB. */
export class Backlog {
  readonly #peers: ReadonlySet<Peer>;
  readonly #limit: number;
  #unchecked = 0;

  constructor(peers: ReadonlySet<Peer>, limit: number) {
    this.#peers = peers;
    this.#limit = limit;
  }

  received(bytes: number): void {
    this.#unchecked += bytes;
    if (this.#unchecked < this.#limit / CHECKS) return;
    this.#unchecked = 0;
    let total = 0;
    for (const { heldBytes } of this.#peers) total += heldBytes;
    if (total <= this.#limit) return;
    // A pair resumes after a cut, so an honest one loses only time.
    for (const peer of [...this.#peers].sort((a, b) => b.heldBytes - a.heldBytes)) {
      total -= peer.heldBytes;
      peer.cut();
      if (total <= this.#limit) return;
    }
  }
}
