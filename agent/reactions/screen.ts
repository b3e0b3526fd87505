import { ProtocolError } from '../../protocol/errors.ts';
import { Overlay } from '../page/overlay.ts';
import { viewportShareOf } from '../page/viewport-share.ts';
import { labelOf } from '../tree/label.ts';
import type { Reactions } from './reaction.ts';

function unsupported(): never {
  throw new ProtocolError('unsupported', 'Only a page that has joined a relay mirrors its screen.');
}

/** For a page in the browser's own tab. A remote agent has those of `agent/screen/` in their place. */
export const reactions = {
  ScreenShotRequest({ element: id }, session) {
    session.service(Overlay).hide();
    if (id === undefined) return { clipped: false };
    const subject = session.find(id);
    const node = subject.adapter.nodeOf(subject.element);
    if (!node) throw new ProtocolError('refused', `${labelOf(subject)} is not on the page.`);
    return viewportShareOf(node);
  },
  GetDisplayDimensionsRequest: unsupported,
  GetElementAtRequest: unsupported,
  GetElementBoxRequest: unsupported,
  TouchScreenRequest: unsupported,
  GestureRequest: unsupported,
  ScrollScreenRequest: unsupported,
  SendTextRequest: unsupported,
  SendKeyRequest: unsupported,
  SetDeviceOrientationRequest: unsupported,
} satisfies Partial<Reactions>;
