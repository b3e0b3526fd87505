import type { Target } from '../model/target.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { useLive } from '../ui/use-live.ts';
import { HandlerRow } from './handler-row.tsx';
import './events.css';

export function EventsTab({ target, element: wanted }: { target: Target; element: number }) {
  const { params, result, error } = useLive(target, 'GetEventsRequest', { element: wanted });
  const { element } = params;
  if (error !== undefined) return <EmptyState title="The events cannot be read">{error}</EmptyState>;
  if (!result) return null;
  if (result.events.length === 0) {
    return (
      <EmptyState title="No events">None is known of this element. Select a control, such as a button.</EmptyState>
    );
  }
  // A framework's own handlers tend to have no name, and must not bury the app's.
  const isNamed = ({ handlers }: (typeof result.events)[number]) => +handlers.some(({ name }) => name);
  const handled = result.events.filter(({ total }) => total > 0).sort((a, b) => isNamed(b) - isNamed(a));
  const others = result.events.filter(({ total }) => total === 0);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: without handlers there is no other way to scroll it by keyboard
    <section class="scroll events" aria-label="Events" tabIndex={0}>
      {handled.length === 0 && (
        <p class="events-note">
          {result.namesOnly
            ? 'The app tells which events this element has, but not what handles them.'
            : 'Nothing handles this element’s events. Look at the elements around it, or for a command in its properties.'}
        </p>
      )}
      {handled.map(({ name, handlers, total }) => (
        <div key={`${element} ${name}`} class="event">
          <h3>{name}</h3>
          <ul aria-label={`Handlers of ${name}`}>
            {handlers.map((handler, index) => (
              <HandlerRow key={`${index} ${handler.id}`} target={target} element={element} handler={handler} />
            ))}
            {total > handlers.length && <li class="dim">and {(total - handlers.length).toLocaleString('en')} more</li>}
          </ul>
        </div>
      ))}
      {others.length > 0 && (
        <>
          <h3 class="section-title">{result.namesOnly ? 'Declared' : 'Without handlers'}</h3>
          <ul class="unhandled" aria-label={result.namesOnly ? 'Declared events' : 'Events without handlers'}>
            {others.map(({ name }) => (
              <li key={name}>{name}</li>
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
