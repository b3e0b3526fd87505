import { parseInput } from '../../protocol/parse-input.ts';
import { capability } from '../reactions/reaction.ts';
import { open } from '../values/address.ts';
import { preview } from '../values/preview.ts';
import { writeMember } from '../values/write.ts';
import type { Edits } from './edit.ts';
import { inTurn } from './in-turn.ts';
import { briefly } from './properties.ts';

export const IN_VIEW_MODEL = {
  kind: 'unplaced',
  reason: 'It changes the view-model, which is not in the markup.',
} as const;

export const memberEdits = {
  SetMemberRequest({ address, value: input }, session) {
    const { steps } = address;
    const step = steps.at(-1);
    if (step === undefined) throw new Error('Only a member can be set, not the whole view-model.');
    const value = parseInput(input);
    const subject = session.find(address.element);
    const { trail, scope } = open(session, { ...address, steps: steps.slice(0, -1) });
    if (!scope) throw new Error("A part of a property's value cannot be set. Set the whole property.");

    let written: ReturnType<typeof writeMember> | undefined;
    const undoRecorded = capability(subject.adapter, 'undo').record(subject.element, () => {
      written = writeMember(scope, steps, trail.at(-1), value);
    });
    session.getters.forget(trail.at(-1), step);
    return {
      title: `Set ${steps.map((each) => (typeof each === 'string' ? each : `[${each[1]}]`)).join('.')} in the view-model`,
      detail: `${written?.before ? briefly(written.before) : '…'} → ${briefly(preview(value))}`,
      subject,
      effect: IN_VIEW_MODEL,
      result: {},
      undo: inTurn(written?.undo, undoRecorded),
    };
  },
} satisfies Partial<Edits>;
