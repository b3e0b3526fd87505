/** The last is the picture of a remote screen in Touch mode, which sends characters to the app. */
const TEXT_FIELDS =
  'input:not([type=checkbox], [type=radio], [type=range]), textarea, [contenteditable], [role=application].touching';

/** Whether a character that is typed there is text, and not a command. */
export function isTextField(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches(TEXT_FIELDS);
}
