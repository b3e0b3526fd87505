import { X } from 'lucide-preact';
import { Fragment } from 'preact';
import { useId } from 'preact/hooks';
import { IconButton } from '../ui/icon-button.tsx';
import { chordText } from '../ui/key-names.ts';
import { useModal } from '../ui/use-modal.ts';
import { SHORTCUTS } from './shortcuts.ts';
import './shortcuts.css';

export function ShortcutsDialog({ onClose }: { onClose(): void }) {
  const { close, modal } = useModal(onClose);
  const id = useId();
  return (
    <dialog class="shortcuts" aria-labelledby={id} {...modal}>
      <div class="bar toolbar">
        <h2 id={id}>Keyboard shortcuts</h2>
        <IconButton icon={X} label="Close" onClick={close} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the arrows scroll it */}
      <section class="scroll" aria-label="Shortcuts" tabIndex={0} autofocus>
        <div class="shortcut-groups">
          {SHORTCUTS.map(({ where, keys }) => (
            <div key={where}>
              <h3>{where}</h3>
              <dl>
                {keys.map(([chords, does]) => (
                  <Fragment key={chords}>
                    <dt>
                      {chords.split(' ').map((chord) => (
                        <Fragment key={chord}>
                          <kbd>{chordText(chord)}</kbd>{' '}
                        </Fragment>
                      ))}
                    </dt>
                    <dd>{does}</dd>
                  </Fragment>
                ))}
              </dl>
            </div>
          ))}
        </div>
      </section>
    </dialog>
  );
}
