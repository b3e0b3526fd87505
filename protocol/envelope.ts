import * as v from 'valibot';
import { ERROR_CODES, messageOf, ProtocolError } from './errors.ts';
import { MAX_MESSAGE_LENGTH } from './limits.ts';
import type { RequestAction } from './messages.ts';
import { Count } from './tree.ts';

export const Envelope = v.looseObject({
  action: v.string(),
  /** On a request, and on every reply to it. Events have none. */
  id: v.optional(Count),
  watch: v.optional(v.boolean()),
  /** Names what a request does. Sent again under that name, it gets the first outcome and is not done again. */
  operation: v.optional(v.pipe(v.string(), v.maxLength(100, 'An operation can have 100 characters at most'))),
});
export type Envelope = v.InferOutput<typeof Envelope>;

export const ErrorResponse = v.object({
  code: v.fallback(v.picklist(ERROR_CODES), 'failed'),
  message: v.string(),
  /** The request that would get the sender further. */
  suggest: v.optional(v.string()),
});

export function responseAction(action: RequestAction): string {
  return action.replace(/Request$/, 'Response');
}

export function errorResponse(id: number, error: unknown): Envelope {
  const code = error instanceof ProtocolError ? error.code : 'failed';
  const suggest = code === 'not-found' ? 'GetVisualTreeRequest' : undefined;
  return { action: 'ErrorResponse', id, code, message: messageOf(error), suggest };
}

export function encode(message: Envelope): string {
  return withinLimit(JSON.stringify(message));
}

export function decode(text: string): Envelope {
  withinLimit(text);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new ProtocolError('bad-request', `The message is not JSON: ${messageOf(error)}`);
  }
  return check(Envelope, json);
}

/** Like valibot's `parse`, but the error names the field. */
export function check<S extends v.GenericSchema>(schema: S, input: unknown): v.InferOutput<S> {
  const parsed = v.safeParse(schema, input, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  if (issue.type === 'max_length') throw new ProtocolError('too-large', `${issue.message}.`);
  throw new ProtocolError('bad-request', `${v.getDotPath(issue) ?? 'message'}: ${issue.message.slice(0, 200)}`);
}

function withinLimit(text: string): string {
  if (text.length <= MAX_MESSAGE_LENGTH) return text;
  throw new ProtocolError(
    'too-large',
    `A message can have ${MAX_MESSAGE_LENGTH} characters, and this has ${text.length}.`,
  );
}
