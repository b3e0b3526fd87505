import type { Element } from '../core/element.ts';
import { classOf, eventsOf, findProperty } from '../core/type-info.ts';
import type { ICommand } from '../data/command.ts';
import { descriptorOf } from './descriptor.ts';
import type { EventDiagnostics } from './event-contract.ts';
import { handlerMethods } from './event-methods.ts';

export const eventDiagnostics: EventDiagnostics = {
  events: (element) =>
    [...eventsOf(classOf(element))].map(([name, event]) => ({
      name,
      handlers: event.handlersOf(element).map((callback) => handlerMethods.get(callback) ?? { callback }),
    })),

  commandOf: (value) =>
    hasMethod(value, 'execute') && hasMethod(value, 'canExecute') ? (value as ICommand) : undefined,

  lastCanExecute(element: Element, command) {
    const slotOf = (...names: string[]) => {
      const property = names.map((name) => findProperty(classOf(element), name)).find(Boolean);
      return property && element.slots.get(property);
    };
    const enabled = slotOf('IsEnabled');
    const isGated = slotOf('Command', 'SearchCommand')?.value === command && enabled?.writer === 'control';
    return isGated ? Boolean(enabled.value) : undefined;
  },
};

function hasMethod(value: object, name: string): boolean {
  return typeof descriptorOf(value, name)?.value === 'function';
}
