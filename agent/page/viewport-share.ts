import { ProtocolError } from '../../protocol/errors.ts';

/** The node's box within the `outer` window, from 0 to 1, which holds at any zoom and pixel ratio. It does not scroll. */
export function viewportShareOf(node: Element, outer = window.top) {
  let { left, top, right, bottom } = node.getBoundingClientRect();
  const area = (right - left) * (bottom - top);
  let view: Window = window;
  for (;;) {
    [left, top] = [Math.max(0, left), Math.max(0, top)];
    [right, bottom] = [Math.min(view.innerWidth, right), Math.min(view.innerHeight, bottom)];
    if (view === outer || view === view.parent) break;
    const frame = view.frameElement;
    if (!frame) throw new ProtocolError('refused', 'A frame of another origin does not know its place on the page.');
    const { x, y } = frame.getBoundingClientRect();
    const [across, down] = [x + frame.clientLeft, y + frame.clientTop];
    [left, right, top, bottom] = [left + across, right + across, top + down, bottom + down];
    view = view.parent;
  }
  if (right <= left || bottom <= top) {
    throw new ProtocolError(
      'refused',
      area > 0 ? 'The element is out of sight. Scroll to it first.' : 'It has no size.',
    );
  }
  const { innerWidth: width, innerHeight: height } = view;
  return {
    box: { left: left / width, top: top / height, right: right / width, bottom: bottom / height },
    clipped: (right - left) * (bottom - top) < area * 0.99,
  };
}
