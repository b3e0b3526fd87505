import { BEAT_MS, MAX_FRAME_BYTES, RESUME_WINDOW_MS } from '../../protocol/relay.ts';

export const RELAY_LIMITS = {
  pairs: 10_000,
  /** Pages of one address that nobody has been allowed into yet. */
  offersPerAddress: 2000,
  /** From the making of a code until the person at the device agrees. */
  codeLifeMs: 600_000,
  resumeWindowMs: RESUME_WINDOW_MS,
  beatMs: BEAT_MS,

  guessWindowMs: 60_000,
  guessesPerAddress: 10,
  guessesInAll: 1000,

  frameBytes: MAX_FRAME_BYTES,
  /** Past either rate, the socket is not read until the second is over. */
  framesPerSecond: 2000,
  bytesPerSecond: 16_000_000,
  /** While more than this waits for one side, the other is not read. */
  bufferBytes: 1_000_000,
  /** Frames that are half received or wait for their receiver, over all sockets. */
  backlogBytes: 256_000_000,
  /** What a client may send before the connection opens. */
  earlyFrames: 100,
  earlyBytes: 64_000,
};
export type RelayLimits = typeof RELAY_LIMITS;
