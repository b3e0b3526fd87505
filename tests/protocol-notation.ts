import { requests } from '../protocol/messages.ts';
import { Cells } from '../protocol/tree.ts';

const modules = import.meta.glob(['../protocol/*.ts', '!../protocol/relay*.ts', '!**/*.test.ts'], { eager: true });
/** The name that each exported schema has. */
export const names = new Map();
for (const module of Object.values(modules)) {
  for (const [name, value] of Object.entries(module)) {
    if (value?.kind === 'schema' && !names.has(value)) names.set(value, name);
  }
}
export const MARKS = ['watchable', 'reads', 'edit', 'once'];
const WIDTH = 116;

/** Writes schemas as the manual does, and notes the named types that they use. */
export class Notation {
  readonly types = new Map<string, unknown>();

  request(name: string) {
    const request = requests[name];
    const marks = MARKS.filter((mark) => request[mark]);
    const head = `${name} ${this.#of(request.params)}`;
    const tail = `→ ${this.#of(request.result)}${marks.length > 0 ? ` [${marks.join(', ')}]` : ''}`;
    return head.length + tail.length < WIDTH ? `${head} ${tail}` : `${wrap(head)}\n${wrap(`  ${tail}`)}`;
  }

  definition(name: string, schema) {
    return wrap(`${name} = ${this.#spelled(schema)}`);
  }

  #of(schema) {
    const name = names.get(schema);
    if (!name) return this.#spelled(schema);
    this.types.set(name, schema);
    return name;
  }

  #spelled(schema) {
    const list = (schemas, separator) => schemas.map((each) => this.#of(each)).join(separator);
    if (schema === Cells) return '(Count | string)[]';
    switch (schema.type) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'unknown':
        return schema.type;
      case 'literal':
        return JSON.stringify(schema.literal);
      case 'picklist':
        return schema.options.map((option) => JSON.stringify(option)).join(' | ');
      case 'union':
      case 'variant':
        return list(schema.options, ' | ');
      case 'nullable':
        return `${this.#of(schema.wrapped)} | null`;
      case 'array': {
        const item = this.#of(schema.item);
        return /^[^{].* \| /.test(item) ? `(${item})[]` : `${item}[]`;
      }
      case 'tuple':
      case 'strict_tuple':
        return `[${list(schema.items, ', ')}]`;
      case 'record':
        return `{ [key]: ${this.#of(schema.value)} }`;
      case 'object':
      case 'strict_object': {
        const fields = Object.entries(schema.entries).map(([key, field]) =>
          field.type === 'optional' ? `${key}?: ${this.#of(field.wrapped)}` : `${key}: ${this.#of(field)}`,
        );
        return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
      }
      default:
        throw new Error(`There is no notation for a schema of the type ${schema.type}.`);
    }
  }
}

function wrap(text: string) {
  const lines = [''];
  for (const piece of text.split(/(?<=,| \|)(?= )/)) {
    if (lines.at(-1) && lines.at(-1).length + piece.length > WIDTH) lines.push('   ');
    lines[lines.length - 1] += piece;
  }
  return lines.join('\n');
}
