export interface ShortcutGroup {
  where: string;
  /** The chords, parted by spaces and written as `chordText` takes them, and what they do. */
  keys: [chords: string, does: string][];
}

/** Every key that the panel handles. A test holds the table in docs/panel.md, and the element menu, to this list. */
export const SHORTCUTS: ShortcutGroup[] = [
  {
    where: 'Anywhere',
    keys: [
      ['?', 'List the shortcuts, unless you are typing'],
      ['Mod+F', 'Go to the search or filter'],
      ['Mod+Z', 'Undo'],
      ['Mod+Shift+Z', 'Redo'],
      ['Ctrl+`', 'Open or close the console'],
      ['Escape', 'Stop picking or dragging; close a menu or dialog'],
    ],
  },
  {
    where: 'Trees and lists',
    keys: [
      ['ArrowUp ArrowDown', 'Previous or next row'],
      ['Home End', 'First or last row'],
      ['PageUp PageDown', 'A page up or down, except among values'],
      ['ArrowRight ArrowLeft', 'Open or close a row'],
    ],
  },
  {
    where: 'Element tree',
    keys: [
      ['Alt+ArrowRight Alt+ArrowLeft', 'Open or close the whole subtree'],
      ['Shift+F10', 'Open the element’s menu'],
      ['I Insert', 'Insert an element'],
      ['F2', 'Edit as markup'],
      ['Mod+C', 'Copy as markup'],
      ['Mod+V', 'Insert the clipboard’s markup'],
      ['Mod+D', 'Duplicate'],
      ['H', 'Hide or show'],
      ['Delete Backspace', 'Delete'],
      ['Mod+ArrowUp Mod+ArrowDown', 'Move up or down'],
      ['Mod+ArrowLeft', 'Move out of the parent'],
      ['Mod+ArrowRight', 'Move into the previous element'],
    ],
  },
  {
    where: 'Search',
    keys: [
      ['Enter Shift+Enter', 'Next or previous match'],
      ['Escape', 'Clear'],
    ],
  },
  {
    where: 'Editors',
    keys: [
      ['Enter', 'Commit; in an editor of lines, break the line'],
      ['Shift+Enter', 'Break the line'],
      ['Mod+Enter', 'Commit lines or markup'],
      ['Escape', 'Cancel'],
      ['ArrowUp ArrowDown', 'Step a number, or choose a completion'],
      ['Shift+ArrowUp Shift+ArrowDown', 'Step by 10'],
      ['Alt+ArrowUp Alt+ArrowDown', 'Step by 0.1'],
      ['Tab', 'Take the first or the chosen completion'],
    ],
  },
  {
    where: 'Properties',
    keys: [['ArrowUp ArrowDown', 'Previous or next row, from a row’s buttons']],
  },
  {
    where: 'View-model',
    keys: [
      ['Enter', 'Edit the value, or follow its link'],
      ['Escape', 'Back to the row'],
      ['Tab', 'To the row’s buttons'],
    ],
  },
  {
    where: 'Problems and Timeline',
    keys: [
      ['Enter', 'Go to the element'],
      ['Mod+Enter', 'Apply a problem’s fix'],
    ],
  },
  {
    where: 'Console',
    keys: [
      ['Enter', 'Run, or break the line of unfinished code'],
      ['Shift+Enter', 'Break the line'],
      ['Mod+Enter', 'Run, wherever the cursor is'],
      ['ArrowUp ArrowDown', 'Go through the history'],
      ['Ctrl+Space', 'List the completions'],
      ['Tab', 'Take the first or the chosen completion'],
      ['Escape', 'Close the list, or cancel the edit of a cell'],
    ],
  },
  {
    where: 'Screen',
    keys: [
      ['ArrowUp ArrowDown ArrowLeft ArrowRight', 'Move the cursor; far with Shift'],
      ['Enter', 'Pick or tap at the cursor'],
      ['PageUp PageDown', 'Scroll the app, in Touch mode'],
    ],
  },
  {
    where: 'Tabs and dividers',
    keys: [
      ['ArrowLeft ArrowRight', 'Previous or next tab'],
      ['ArrowUp ArrowDown ArrowLeft ArrowRight', 'Move the divider'],
      ['Home End', 'To either end'],
    ],
  },
];
