import * as v from 'valibot';
import { collectionRequests } from './collections.ts';
import { consoleRequests } from './console.ts';
import { BindingText, Framework, Position, Property, RendererDetails, Scope } from './element.ts';
import { eventRequests } from './element-events.ts';
import { explanationRequests } from './explanation.ts';
import { historyRequests } from './history.ts';
import { integrationRequests } from './integrations.ts';
import { layoutRequests } from './layout.ts';
import { problemRequests } from './problems.ts';
import { ScreenAbilities, screenRequests } from './screen.ts';
import { sourceRequests } from './source-edits.ts';
import { structureRequests } from './structure.ts';
import { timelineEvents, timelineRequests } from './timeline.ts';
import { Count, ElementId, TreePatch } from './tree.ts';
import { usageRequests } from './usages.ts';
import { MemberPage, ValueAddress, ValueInput } from './values.ts';

/** Goes up only when a message changes so that an older peer would misread it. */
export const PROTOCOL_VERSION = 1;

export const Access = v.picklist(['view', 'edit']);
export type Access = v.InferOutput<typeof Access>;

const Nothing = v.object({});
export const Tally = v.object({ patches: Count, frameworks: Count });
const property = { element: ElementId, property: v.string() };

export const elementRequests = {
  GetPropertiesRequest: {
    params: v.object({ element: ElementId }),
    result: v.object({ properties: v.array(Property) }),
    watchable: true,
    reads: true,
  },
  SetPropertyRequest: {
    /** Requests in a row with the same `gesture`, as those of one drag, are one change. */
    params: v.object({ ...property, value: ValueInput, gesture: v.optional(v.string()) }),
    edit: true,
    /** `note` says what became of the binding. */
    result: v.object({ note: v.optional(v.string()) }),
  },
  ResetPropertyRequest: { params: v.object(property), result: Nothing, edit: true },
  SetBindingRequest: { params: v.object({ ...property, binding: BindingText }), result: Nothing, edit: true },
  RemoveBindingRequest: { params: v.object(property), result: Nothing, edit: true },

  GetSourceRequest: {
    params: v.object({ element: ElementId }),
    /** Absent for an element that code made. */
    result: v.object({ position: v.optional(Position) }),
    watchable: true,
    reads: true,
  },
  GetRendererRequest: {
    params: v.object({ element: ElementId }),
    result: RendererDetails,
    watchable: true,
    reads: true,
  },
} as const;

export const valueRequests = {
  GetBindingContextRequest: {
    params: v.object({ element: ElementId }),
    result: v.object({ scopes: v.array(Scope) }),
    watchable: true,
    reads: true,
  },
  GetMembersRequest: {
    params: v.object({ address: ValueAddress, offset: Count }),
    result: MemberPage,
    watchable: true,
    reads: true,
  },
  SetMemberRequest: {
    params: v.object({ address: ValueAddress, value: ValueInput, gesture: v.optional(v.string()) }),
    result: Nothing,
    edit: true,
  },
  RunGetterRequest: { params: v.object({ address: ValueAddress }), result: Nothing, once: true },
  /** `input` is the text for an editor, and is refused where it would lose something; `path` is as a binding writes it. */
  GetValueTextRequest: {
    params: v.object({ address: ValueAddress, format: v.picklist(['input', 'json', 'path']) }),
    result: v.object({ text: v.string() }),
    reads: true,
  },
} as const;

export const pointingRequests = {
  HighlightRequest: { params: v.object({ element: v.nullable(ElementId) }), result: Nothing, reads: true },
  StartPickingRequest: { params: v.object({ internal: v.boolean() }), result: Nothing },
  StopPickingRequest: { params: Nothing, result: Nothing, reads: true },
} as const;

/**
 * Every request, with its result. `XRequest` is answered by `XResponse` or by `ErrorResponse`.
 * One that is `watchable` only reads, and when sent with `watch: true` is answered again whenever its result changes.
 * One marked `edit` becomes a change in the history.
 * One marked `once` does harm when done twice. If its reply is lost, it may be sent again only with its `operation`.
 * One marked `reads` leaves the app as it is and runs none of its code by name. View-only access allows no others.
 */
export const requests = {
  HandshakeRequest: {
    params: v.object({ version: Count, tally: v.optional(v.boolean()) }),
    result: v.object({
      version: Count,
      /** Names this agent. While it stays the same, so do element ids. */
      agent: v.pipe(v.string(), v.regex(/^[a-z0-9]{1,40}$/)),
      /** The names of the frameworks that the agent looks for. */
      supported: v.array(v.string()),
      /** Those that it has found so far. */
      frameworks: v.array(Framework),
      /** A sentence for each that the page has and that cannot be inspected, such as a version that is too old. */
      obstacles: v.optional(v.array(v.string())),
      /** Present when the target gives pictures of itself, with what else its screen can do. */
      screen: v.optional(ScreenAbilities),
      /** False when the target cannot pick an element in its own page, but only on a picture. */
      picks: v.optional(v.boolean()),
      /** True when the target carries out an `operation` once, however often and over whichever connection it is sent. */
      operations: v.optional(v.boolean()),
      /** True when the target sends the `TallyEvent`s that were asked for. */
      tally: v.optional(v.boolean()),
      /** From a remote page: what the person at the device allows. */
      access: v.optional(Access),
      /** From a frame: its address. From a remote page: its address, without the query and the fragment. */
      url: v.optional(v.string()),
      /** From a remote target: whether it takes the console's requests. */
      console: v.optional(v.boolean()),
    }),
    watchable: true,
    reads: true,
  },
  ConfirmTallyRequest: { params: Tally, result: Nothing, reads: true },
  UnwatchRequest: { params: v.object({ request: Count }), result: Nothing, reads: true },

  /** Starts `TreePatchEvent`s from patch 0, or starts them over. */
  GetVisualTreeRequest: { params: Nothing, result: Nothing, reads: true },
  ReleaseVisualTreeRequest: { params: Nothing, result: Nothing, reads: true },

  ...elementRequests,
  ...valueRequests,
  ...pointingRequests,
  ...explanationRequests,
  ...problemRequests,
  ...usageRequests,
  ...eventRequests,
  ...timelineRequests,
  ...historyRequests,
  ...collectionRequests,
  ...layoutRequests,
  ...structureRequests,
  ...screenRequests,
  ...sourceRequests,
  ...integrationRequests,
  ...consoleRequests,
} as const;

/** What the agent sends unasked. */
export const events = {
  TreePatchEvent: TreePatch,
  /** How many patches this connection has been sent, and how many frameworks are found. Repeated until confirmed. */
  TallyEvent: Tally,
  /** Picking has ended, with an element or by Escape. */
  ElementPickedEvent: v.object({ element: v.nullable(ElementId) }),
  /** An adapter threw outside any request. The agent goes on without what it could not read. */
  FaultEvent: v.object({ message: v.string() }),
  ...timelineEvents,
} as const;

export type RequestAction = keyof typeof requests;
export type Params<A extends RequestAction> = v.InferOutput<(typeof requests)[A]['params']>;
export type Result<A extends RequestAction> = v.InferOutput<(typeof requests)[A]['result']>;
export type WatchableAction = {
  [A in RequestAction]: (typeof requests)[A] extends { watchable: true } ? A : never;
}[RequestAction];

export type EditAction = {
  [A in RequestAction]: (typeof requests)[A] extends { edit: true } ? A : never;
}[RequestAction];

export type EventAction = keyof typeof events;
export type EventBody<A extends EventAction> = v.InferOutput<(typeof events)[A]>;
