import { Cells } from '../../protocol/tree.ts';
import { names } from '../protocol-notation.ts';

/**
 * Writes schemas with a line for each field and for each of its alternatives, so that what may be added is a new line.
 * An object also has a line of the fields that it needs. One more of those is a break in either direction, since a
 * client, and the agent that an app bundles, may each be of an earlier release.
 */
export class SchemaOutline {
  readonly #named = new Set<unknown>();

  lines(schema, path = ''): string[] {
    if (!names.has(schema)) return this.#spelled(schema, path);
    this.#named.add(schema);
    return [`${path || 'is'}: ${names.get(schema)}`];
  }

  /** The named types that were met, and those that they name. */
  types(): [name: string, lines: string[]][] {
    const types = [];
    for (const schema of this.#named) types.push([`type ${names.get(schema)}`, this.#spelled(schema, '')]);
    return types;
  }

  #spelled(schema, path: string): string[] {
    const at = path || 'is';
    const checks = (schema.pipe ?? []).filter(({ kind }) => kind === 'validation');
    const limits = checks.map(({ type, requirement }) =>
      typeof requirement === 'function' || requirement === undefined ? type : `${type} ${requirement}`,
    );
    const lines = this.#parts(schema, path, at);
    return limits.length > 0 ? [...lines, `${at} within ${limits.join(', ')}`] : lines;
  }

  #parts(schema, path: string, at: string): string[] {
    if (schema === Cells) return ['[]: Count', '[]: string'];
    switch (schema.type) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'unknown':
        return [`${at}: ${schema.type}`];
      case 'literal':
        return [`${at}: ${JSON.stringify(schema.literal)}`];
      case 'picklist':
        return schema.options.map((option) => `${at}: ${JSON.stringify(option)}`);
      case 'union':
      case 'variant':
        return schema.options.flatMap((option) => this.lines(option, path + tagOf(option, schema.key)));
      case 'nullable':
        return [...this.lines(schema.wrapped, path), `${at}: null`];
      case 'array':
        return this.lines(schema.item, `${path}[]`);
      case 'tuple':
      case 'strict_tuple':
        return schema.items.flatMap((item, index) => this.lines(item, `${path}[${index}]`));
      case 'record':
        return this.lines(schema.value, `${path}[key]`);
      case 'object':
      case 'loose_object':
      case 'strict_object': {
        const entries = Object.entries(schema.entries);
        const needed = entries.filter(([, field]) => field.type !== 'optional').map(([key]) => key);
        const fields = entries.flatMap(([key, field]) => {
          const inner = path ? `${path}.${key}` : key;
          return needed.includes(key) ? this.lines(field, inner) : this.lines(field.wrapped, `${inner}?`);
        });
        return [`${path} needs ${needed.sort().join(', ') || 'nothing'}`.trim(), ...fields];
      }
      default:
        throw new Error(`There is no outline for a schema of the type ${schema.type}.`);
    }
  }
}

/** Tells an object or a tuple from the other alternatives, whatever their order. */
function tagOf(option, key: string | undefined): string {
  const tag = key ? option.entries[key] : option.items?.[0];
  const first = tag?.literal ?? tag?.options?.[0];
  return first === undefined ? '' : `(${first})`;
}
