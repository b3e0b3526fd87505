import type { Scope } from '../../../protocol/element.ts';
import { ProtocolError } from '../../../protocol/errors.ts';
import { MAX_VALUE_LENGTH } from '../../../protocol/limits.ts';
import type { Params } from '../../../protocol/messages.ts';
import { parseInput } from '../../../protocol/parse-input.ts';
import type { Step, ValueAddress, ValueInput } from '../../../protocol/values.ts';
import type { App, Widget } from './app.ts';
import { assign, type Slot } from './assign.ts';
import { isWritable, jsonOf, parseGraph, previewOf, valueAt } from './json-values.ts';
import { checkReply } from './link.ts';
import { finite, plainText, refuse, type Scalar } from './notation.ts';
import { propertyValue } from './properties.ts';

const CONTEXT = 'BindingContext';

/** The server tells neither the view-model's type nor the element on which it was set. */
export async function scopesOf(app: App, widget: Widget): Promise<Scope[]> {
  const context = await contextOf(app, widget);
  if (context === undefined) return [];
  return [{ key: CONTEXT, kind: 'context', label: 'Binding context', type: '', path: '', value: previewOf(context) }];
}

export async function rootOf(app: App, { element, root, name }: ValueAddress): Promise<unknown> {
  const widget = app.widget(element);
  return root === 'property' ? propertyValue(app, widget, name) : contextOf(app, widget);
}

export async function textOf(app: App, { address, format }: Params<'GetValueTextRequest'>): Promise<string> {
  const root = await rootOf(app, address);
  const value = valueAt(root, address.steps);
  if (format === 'path') return pathOf(root, address.steps).join('.') || '.';
  const text = format === 'input' && typeof value === 'string' ? value : jsonOf(value);
  if (text.length <= MAX_VALUE_LENGTH) return text;
  throw new ProtocolError(
    'too-large',
    `This value is longer than ${MAX_VALUE_LENGTH} characters. Choose a part of it.`,
  );
}

export async function setMember(app: App, { address, value }: Params<'SetMemberRequest'>) {
  const { element, steps } = address;
  const root = await rootOf(app, address);
  const before = valueAt(root, steps);
  if (address.root !== 'scope' || steps.length === 0 || !isWritable(valueAt(root, steps.slice(0, -1)), before)) {
    refuse('The .NET server sets only a text, a number or a boolean that is a member of a view-model.');
  }
  const path = pathOf(root, steps);
  const slot: Slot = {
    name: path.join('.'),
    path: [CONTEXT, ...path],
    attached: false,
    async read(widget) {
      const now = valueAt(await contextOf(app, widget), steps);
      return now === null || typeof now !== 'object' ? (now as Scalar) : undefined;
    },
    writes: (_, wanted) => [{ value: wanted }],
    takes: (old) => old !== 'null',
  };
  if (slot.name.includes('Source')) refuse('The .NET server ignores a value for a member with Source in its name.');
  return assign(app, app.widget(element), slot, before as Scalar, scalarOf(value));
}

async function contextOf(app: App, { guid, isDatabound }: Widget): Promise<unknown> {
  const fields = { widgetId: guid };
  // The same bare reply comes for an element without one, and for one that is gone.
  const reply = await (isDatabound
    ? app.need('the view-model', 'GetBindingContextRequest', fields)
    : app.read('GetBindingContextRequest', fields));
  return reply && checkReply(() => parseGraph(reply.data));
}

/** As `['Lines[0]', 'Name']`. */
function pathOf(root: unknown, steps: readonly Step[]): string[] {
  const path: string[] = [];
  let owner = root;
  for (const step of steps) {
    if (typeof step !== 'string') break;
    path.push(Array.isArray(owner) ? `${path.pop() ?? ''}[${step}]` : step);
    owner = valueAt(owner, [step]);
  }
  return path;
}

function scalarOf(input: ValueInput): Scalar {
  if (input.type === 'string') return plainText(input.text);
  if (input.type === 'number') return finite(input.text);
  if (input.type === 'boolean' || input.type === 'null') return parseInput(input) as Scalar;
  return refuse('The .NET server takes a string, a number, a boolean or null.');
}
