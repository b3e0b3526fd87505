import { Cells } from '../../protocol/tree.ts';
import { names } from '../protocol-notation.ts';

/**
 * Writes schemas with a line for each field and for each of its alternatives, so that what may be added is a new line.
 * What a client sends also has a line of the fields that it needs, since one more of those is a break.
 */
export class SchemaOutline {
  /** The named types that were met, and whether a client sends them. */
  readonly #types = new Map<unknown, boolean>();

  lines(schema, sent: boolean, path = ''): string[] {
    if (!names.has(schema)) return this.#spelled(schema, sent, path);
    if (!this.#types.has(schema) || (sent && !this.#types.get(schema))) {
      this.#types.set(schema, sent);
      this.#spelled(schema, sent, '');
    }
    return [`${path || 'is'}: ${names.get(schema)}`];
  }

  types(): [name: string, lines: string[]][] {
    return [...this.#types].map(([schema, sent]) => [`type ${names.get(schema)}`, this.#spelled(schema, sent, '')]);
  }

  #spelled(schema, sent: boolean, path: string): string[] {
    const at = path || 'is';
    const checks = (schema.pipe ?? []).filter(({ kind }) => kind === 'validation');
    const limits = checks.map(({ type, requirement }) =>
      typeof requirement === 'function' || requirement === undefined ? type : `${type} ${requirement}`,
    );
    const lines = this.#parts(schema, sent, path, at);
    return limits.length > 0 ? [...lines, `${at} within ${limits.join(', ')}`] : lines;
  }

  #parts(schema, sent: boolean, path: string, at: string): string[] {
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
        return schema.options.flatMap((option) => this.lines(option, sent, path + tagOf(option, schema.key)));
      case 'nullable':
        return [...this.lines(schema.wrapped, sent, path), `${at}: null`];
      case 'array':
        return this.lines(schema.item, sent, `${path}[]`);
      case 'tuple':
      case 'strict_tuple':
        return schema.items.flatMap((item, index) => this.lines(item, sent, `${path}[${index}]`));
      case 'record':
        return this.lines(schema.value, sent, `${path}[key]`);
      case 'object':
      case 'loose_object':
      case 'strict_object': {
        const entries = Object.entries(schema.entries);
        const needed = entries.filter(([, field]) => field.type !== 'optional').map(([key]) => key);
        const fields = entries.flatMap(([key, field]) => {
          const inner = path ? `${path}.${key}` : key;
          return needed.includes(key) ? this.lines(field, sent, inner) : this.lines(field.wrapped, sent, `${inner}?`);
        });
        return sent ? [`${path} needs ${needed.sort().join(', ') || 'nothing'}`.trim(), ...fields] : fields;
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
