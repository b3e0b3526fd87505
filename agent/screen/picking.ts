import { ProtocolError } from '../../protocol/errors.ts';
import type { Params, Result } from '../../protocol/messages.ts';
import type { Box } from '../../protocol/screen.ts';
import type { Inspected } from '../element-ids.ts';
import { elementAt } from '../page/element-at.ts';
import { viewportShareOf } from '../page/viewport-share.ts';
import type { Session } from '../session.ts';
import { inCssPixels } from './display.ts';
import { FlatTree } from './flat-tree.ts';

export function elementAtPoint(params: Params<'GetElementAtRequest'>, session: Session): Result<'GetElementAtRequest'> {
  const node = new FlatTree(session).at(inCssPixels(params));
  const found = node && elementAt(node, session.frameworks.adapters, params.internal ?? false);
  return found ? { element: session.ids.remember(found), box: boxOf(found) } : {};
}

export function boxOf({ adapter, element }: Inspected): Box | undefined {
  const node = adapter.nodeOf(element);
  try {
    return node ? viewportShareOf(node, window).box : undefined;
  } catch (error) {
    // It is out of sight, or has no size.
    if (error instanceof ProtocolError) return undefined;
    throw error;
  }
}
