import * as v from 'valibot';
import { messageOf } from '../../../protocol/errors.ts';
import { SavedChange } from '../../../protocol/history.ts';
import { MAX_CHANGES } from '../../../protocol/limits.ts';

const FORMAT = 'ui-sleuth-changes';
const VERSION = 1;
export const MAX_FILE_BYTES = 50_000_000;
/** In a file, and in a page's store, which holds those of several runs. */
export const MAX_STORED_CHANGES = 10 * MAX_CHANGES;
export const TOO_MANY_CHANGES = `A page can have ${MAX_STORED_CHANGES.toLocaleString('en')} saved changes at most.`;

const Header = v.object({ format: v.literal(FORMAT), version: v.pipe(v.number(), v.integer(), v.minValue(1)) });

/** `run` names the run of the app in which a change was made. Only stored changes have it. */
const Changes = v.array(v.object({ ...SavedChange.entries, run: v.optional(v.string()) }));
export type StoredChange = v.InferOutput<typeof Changes>[number];

/** The one format of an exported file and of the store. */
export function writeChanges(page: string, changes: readonly StoredChange[], indent = 0): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, page, changes }, undefined, indent);
}

/** Throws an error that says what is wrong. */
export function readChanges(text: string): StoredChange[] {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new Error(`It is damaged, or is not JSON: ${messageOf(error)}`);
  }
  if (!v.is(Header, json)) throw new Error('It is not a file of UI Sleuth changes.');
  if (json.version > VERSION) {
    throw new Error(
      `It is in version ${json.version} of the format, and this UI Sleuth reads up to ${VERSION}. Update it.`,
    );
  }
  if ('changes' in json && Array.isArray(json.changes) && json.changes.length > MAX_STORED_CHANGES) {
    throw new Error(TOO_MANY_CHANGES);
  }
  const parsed = v.safeParse(v.object({ changes: Changes }), json, { abortEarly: true });
  if (parsed.success) return parsed.output.changes;
  const [issue] = parsed.issues;
  throw new Error(`It is damaged at ${v.getDotPath(issue)}: ${issue.message.slice(0, 200)}.`);
}
