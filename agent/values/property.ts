import { ProtocolError } from '../../protocol/errors.ts';
import type { PropertyInfo } from '../adapters/adapter.ts';
import type { Inspected } from '../element-ids.ts';
import { capability } from '../reactions/reaction.ts';

export function propertyOf({ adapter, element }: Inspected, name: string): PropertyInfo {
  const properties = capability(adapter, 'properties').list(element);
  const found = properties.find((property) => property.name === name);
  if (found) return found;
  throw new ProtocolError('not-found', `${adapter.describe(element).type} has no property "${name}".`);
}
