import { ProtocolError } from '../../protocol/errors.ts';
import type { ValueAddress } from '../../protocol/values.ts';
import type { ScopeInfo } from '../adapters/adapter.ts';
import { Results } from '../console/results.ts';
import type { Inspected } from '../element-ids.ts';
import { capability } from '../reactions/reaction.ts';
import type { Session } from '../session.ts';
import { follow, type Trail } from './members.ts';
import { propertyOf } from './property.ts';

export function open(session: Session, address: ValueAddress): { trail: Trail; scope?: ScopeInfo<object> } {
  if (address.root === 'result') {
    return { trail: follow(session.service(Results).get(address.name).value, address.steps, session.getters) };
  }
  const target = session.find(address.element);
  session.getters.keepFor(address.element);
  const scope = address.root === 'scope' ? scopeOf(target, address.name) : undefined;
  const root = (scope ?? propertyOf(target, address.name)).read();
  return { trail: follow(root, address.steps, session.getters), scope };
}

export function scopeOf({ adapter, element }: Inspected, key: string): ScopeInfo<object> {
  const scopes = capability(adapter, 'viewModel').scopes(element);
  const found = scopes.find((scope) => scope.key === key);
  if (found) return found;
  throw new ProtocolError('not-found', 'This view-model is no longer in scope.');
}
