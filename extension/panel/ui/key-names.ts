const IS_MAC = /Mac/.test(navigator.platform);

const NAMES: Record<string, string> = {
  Mod: IS_MAC ? 'Cmd' : 'Ctrl',
  Alt: IS_MAC ? 'Option' : 'Alt',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
};

/** A chord is `KeyboardEvent.key`s joined by `+`, with `Mod` for Ctrl, or for Cmd on macOS. */
export function chordText(chord: string): string {
  return chord
    .split('+')
    .map((key) => NAMES[key] ?? key.charAt(0).toUpperCase() + key.slice(1))
    .join('+');
}

export function ariaChord(chord: string): string {
  return chord.replace('Mod', IS_MAC ? 'Meta' : 'Control');
}
