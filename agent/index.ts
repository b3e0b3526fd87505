export { ElementFlag } from '../protocol/tree.ts';
export type {
  Description,
  PropertyInfo,
  PublicAdapter as Adapter,
  ScopeInfo,
  TreeObserver,
  Watcher,
} from './adapters/adapter.ts';
export type { EventInfo } from './adapters/event-capability.ts';
export type { Activity, BeginActivity, Observation } from './adapters/timeline-capability.ts';
export { type AdapterFactory, registerAdapter } from './integrations/adapters.ts';
export { type Reaction, registerReaction } from './integrations/reactions.ts';
export {
  type Representation,
  type RepresentationProvider,
  registerRepresentation,
} from './integrations/representations.ts';
export { type Connection, type ConnectOptions, connect } from './remote/connect.ts';
