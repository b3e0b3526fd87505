import { clip } from '../../protocol/clip.ts';
import { messageOf, ProtocolError } from '../../protocol/errors.ts';
import { OUTCOME_LENGTH, type Outcome } from '../../protocol/integrations.ts';
import { toJson } from '../values/json.ts';
import { preview } from '../values/preview.ts';

const KEPT_OUTCOMES = 50;

/** They outlast a connection, as a command can end while the panel is behind another tab. */
const outcomes = new Map<number, Outcome>();
let lastRun = 0;

/** Returns the number by which to ask for the outcome. */
export function startRun(work: () => unknown, onEnd: () => void): number {
  const run = ++lastRun;
  outcomes.set(run, { state: 'running', text: '' });
  outcomes.delete(run - KEPT_OUTCOMES);
  const end = (state: Outcome['state'], text: string) => {
    if (outcomes.has(run)) outcomes.set(run, { state, text: clip(text, OUTCOME_LENGTH) });
    onEnd();
  };
  new Promise((resolve) => resolve(work())).then(
    (result) => end('done', textOf(result)),
    (error: unknown) => end('failed', messageOf(error)),
  );
  return run;
}

export function outcomeOf(run: number): Outcome {
  const outcome = outcomes.get(run);
  if (outcome) return outcome;
  throw new ProtocolError('not-found', `Only the outcomes of the last ${KEPT_OUTCOMES} commands are kept.`);
}

function textOf(result: unknown): string {
  if (result === undefined) return '';
  if (typeof result === 'string') return result;
  try {
    return toJson(result).replace(/\n */g, ' ');
  } catch {
    // Too large as JSON, but the command has succeeded all the same.
    return preview(result).text;
  }
}
