/** A proxy can make a prototype chain endless. */
const MAX_PROTOTYPES = 50;

/** An own or inherited member, found without running a getter. */
export function descriptorOf(holder: unknown, name: string): PropertyDescriptor | undefined {
  let level = holder;
  for (let depth = 0; typeof level === 'object' && level && depth < MAX_PROTOTYPES; depth++) {
    const descriptor = Object.getOwnPropertyDescriptor(level, name);
    if (descriptor) return descriptor;
    level = Object.getPrototypeOf(level);
  }
  return undefined;
}
