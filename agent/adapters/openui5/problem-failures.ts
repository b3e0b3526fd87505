import { messageOf } from '../../../protocol/errors.ts';
import type { Finding } from '../problem-capability.ts';
import { ownValue } from './own-values.ts';
import { type LiveBinding, loaded, type ManagedObject } from './ui5.ts';
import { Wrappers } from './wrappers.ts';

type Failure = Pick<Finding, 'kind' | 'message'>;

const BINDING_CLASSES = ['sap/ui/model/PropertyBinding', 'sap/ui/model/CompositeBinding'];
const LOGGED = /^FormatException in property '(.+?)' of '.*?#(.+?)': (.*)/;

/** The bindings whose last formatting is known to have failed. */
let failures = new WeakMap<LiveBinding, Failure>();

export function failureOf(binding: LiveBinding): Failure | undefined {
  return failures.get(binding);
}

/** OpenUI5 keeps no record of a formatter or a type that threw, so they are caught in the act. */
export function listenForFailures() {
  const wrappers = new Wrappers();
  readLog();
  return {
    renew() {
      for (const name of BINDING_CLASSES) wrappers.wrap(name, 'getExternalValue', noteFailure);
    },
    stop() {
      wrappers.undo();
      // What happens from here on is not seen, so a failure that was kept could be long over.
      failures = new WeakMap();
    },
  };
}

function noteFailure(binding: LiveBinding, _args: unknown, proceed: () => unknown): unknown {
  try {
    const value = proceed();
    failures.delete(binding);
    return value;
  } catch (error) {
    const message = messageOf(error);
    failures.set(
      binding,
      (error as Error | null)?.name === 'FormatException'
        ? { kind: 'cannot-convert', message }
        : { kind: 'converter-threw', message: `The formatter threw: ${message}` },
    );
    throw error;
  }
}

/** A type that failed earlier was logged, and its property was reset. One that has a value again has recovered. */
function readLog(): void {
  const log = loaded('sap/base/Log') as { getLogEntries(): { message: unknown }[] } | undefined;
  for (const entry of log?.getLogEntries() ?? []) {
    const [, property = '', id, message = ''] = LOGGED.exec(String(entry.message)) ?? [];
    const object: ManagedObject | undefined = id ? loaded('sap/ui/core/ElementRegistry')?.get(id) : undefined;
    const binding = object?.mBindingInfos[property]?.binding;
    if (binding && !ownValue(object, property)?.value) failures.set(binding, { kind: 'cannot-convert', message });
  }
}
