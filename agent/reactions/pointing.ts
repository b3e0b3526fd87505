import type { Inspected } from '../element-ids.ts';
import { Overlay } from '../page/overlay.ts';
import { Picker } from '../page/picker.ts';
import type { Reactions } from './reaction.ts';

export const reactions = {
  HighlightRequest({ element }, session) {
    const overlay = session.service(Overlay);
    let target: Inspected | undefined;
    try {
      if (element !== null) target = session.find(element);
    } finally {
      // To take it out of the page between two elements would have the page laid out, and wake the browser's own tools.
      if (target) overlay.show(target);
      else overlay.hide();
    }
  },
  StartPickingRequest: ({ internal }, session) => session.service(Picker).start(internal),
  StopPickingRequest: (_, session) => session.service(Picker).stop(),
} satisfies Partial<Reactions>;
