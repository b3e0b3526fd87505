import type { Params } from '../../../protocol/messages.ts';
import type { Notices } from './notices.ts';
import type { Target } from './target.ts';

/** Also tells what else the edit did, such as ending a binding. */
export async function setProperty(
  notices: Notices,
  target: Target,
  params: Params<'SetPropertyRequest'>,
): Promise<void> {
  const { note } = await target.request('SetPropertyRequest', params);
  if (note) notices.info(`Set ${params.property}. ${note}`);
}
