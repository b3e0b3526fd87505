import type { EditParams } from '../../../protocol/edit-params.ts';
import type { Framework } from '../../../protocol/element.ts';
import type { Envelope } from '../../../protocol/envelope.ts';
import { messageOf, ProtocolError } from '../../../protocol/errors.ts';
import { type Params, PROTOCOL_VERSION, type RequestAction, type Result } from '../../../protocol/messages.ts';
import type { App } from './app.ts';
import { applySaved, edit, isEdit } from './edits.ts';
import type { History } from './history.ts';
import { membersOf, previewOf, valueAt } from './json-values.ts';
import { listProperties, propertyValue } from './properties.ts';
import { screenReactions } from './screen.ts';
import { offerFor, planMove } from './structure.ts';
import { FRAMEWORK_ID } from './tree-feed.ts';
import { rootOf, scopesOf, textOf } from './view-model.ts';

export interface Context {
  readonly app: App;
  readonly history: History;
  emit(message: Envelope): void;
  unwatch(request: number): void;
  streamTree(on: boolean): Promise<void>;
}

export type Reactions = {
  [A in RequestAction]?: (params: Params<A>, context: Context) => Result<A> | Promise<Result<A>>;
};

const FRAMEWORK: Framework = {
  id: FRAMEWORK_ID,
  name: 'Xamarin.Forms',
  version: '(.NET)',
  capabilities: ['properties', 'viewModel', 'events', 'undo', 'structure'],
  resets: false,
  note: 'The .NET server gives no bindings or defaults, and cannot undo a deletion.',
};

const reactions: Reactions = {
  HandshakeRequest({ version }, { app }) {
    if (version !== PROTOCOL_VERSION) throw new ProtocolError('version', `This is version ${PROTOCOL_VERSION}.`);
    return {
      version,
      agent: app.agent,
      supported: [FRAMEWORK.name],
      frameworks: [FRAMEWORK],
      screen: ['touch', 'rotate'],
      picks: false,
      console: false,
    };
  },
  UnwatchRequest({ request }, context) {
    context.unwatch(request);
    return {};
  },
  GetVisualTreeRequest: (_, context) => context.streamTree(true).then(() => ({})),
  ReleaseVisualTreeRequest: (_, context) => context.streamTree(false).then(() => ({})),
  // The server draws nothing on the device, and the panel asks whenever the pointer crosses a row.
  HighlightRequest: () => ({}),
  GetAppCommandsRequest: () => ({ commands: [] }),

  GetPropertiesRequest: async ({ element }, { app }) => ({
    properties: await listProperties(app, app.widget(element)),
  }),
  async GetEventsRequest({ element }, { app }) {
    const { events } = await app.need('the events', 'GetWidgetEventsRequest', { widgetId: app.widget(element).guid });
    // Its count of subscribers is 0 whatever there is.
    const names = [...new Set(events.map(({ name }) => name))].sort();
    return { events: names.map((name) => ({ name, handlers: [], total: 0 })), namesOnly: true };
  },

  GetBindingContextRequest: async ({ element }, { app }) => ({ scopes: await scopesOf(app, app.widget(element)) }),
  GetValueRequest: async ({ address }, { app }) => ({
    value: previewOf(valueAt(await rootOf(app, address), address.steps)),
  }),
  GetMembersRequest: async ({ address, offset }, { app }) =>
    membersOf(valueAt(await rootOf(app, address), address.steps), offset, address.root === 'scope'),
  GetValueTextRequest: async (params, { app }) => ({ text: await textOf(app, params) }),

  GetElementTypesRequest: ({ element }, { app }) => offerFor(app, app.widget(element)),
  GetVisibilityRequest: async ({ element }, { app }) => ({
    property: 'IsVisible',
    visible: (await propertyValue(app, app.widget(element), 'IsVisible')) !== false,
  }),
  CheckMoveRequest(params, { app }) {
    try {
      planMove(app, params);
      return {};
    } catch (error) {
      return { refusal: messageOf(error) };
    }
  },

  GetHistoryRequest: (_, { history }) => history.overview,
  GetChangeRequest: ({ change }, { history }) => ({
    saved: history.saved(change),
    source: { kind: 'unplaced', reason: 'The .NET server does not tell where an element is in the markup.' },
  }),
  TravelRequest: ({ applied }, { history }) => history.travel(applied).then(() => ({})),
  ApplyChangeRequest: ({ saved }, context) => applySaved(saved, context).then(() => ({})),

  ...screenReactions,
};

export async function react(action: RequestAction, params: object, context: Context): Promise<object> {
  if (isEdit(action)) return edit(action, params as EditParams, context);
  const reaction = reactions[action] as ((params: object, context: Context) => object) | undefined;
  if (reaction) return reaction(params, context);
  throw new ProtocolError('unsupported', 'The .NET UI Sleuth server has no way to do this.');
}
