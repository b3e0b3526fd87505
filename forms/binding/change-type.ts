import { assign, type ValueType } from '../core/value-type.ts';
import { EnumMember } from '../values/enum.ts';
import { types } from '../values/types.ts';

/** A binding converts more than a plain set does: among text, numbers and booleans. Undefined when it cannot. */
export function changeType(value: unknown, type: ValueType): unknown {
  const assigned = assign(type, value);
  if (assigned !== undefined) return assigned;
  const isFraction = type === types.Double || type === types.Single;
  if (!isFraction && type !== types.Int32 && type !== types.Boolean && type !== types.DateTime) return undefined;

  if (typeof value === 'string') {
    // These are on the way to "2.5" and "-0.5". Taking them as numbers would rewrite the text under the user's hands.
    if (isFraction && (value.endsWith('.') || value === '-0')) return undefined;
    try {
      return type.parse?.(value);
    } catch {
      return undefined;
    }
  }
  const number = value instanceof EnumMember ? value.value : typeof value === 'boolean' ? Number(value) : value;
  if (typeof number !== 'number') return undefined;
  return assign(type, type === types.Boolean ? number !== 0 : isFraction ? number : roundHalfToEven(number));
}

function roundHalfToEven(value: number): number {
  const rounded = Math.round(value);
  return (rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded) + 0;
}
