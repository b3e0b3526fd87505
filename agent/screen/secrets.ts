import { isPasswordField } from '../page/password-field.ts';
import { conceal } from '../values/conceal.ts';

/** The same for every password, so that it tells nothing of the length. */
const DOTS = '••••••••';

/** An element's text as a picture may show it: without any password that it repeats, or that its style hides. */
export function shownText(text: string, style: CSSStyleDeclaration): string {
  if (text.trim() === '') return text;
  if (!/^(none)?$/.test(style.getPropertyValue('-webkit-text-security'))) return DOTS;
  // A very short password is known only as a whole text, which markup may have indented.
  return conceal(text.replace(/^(\s*)(.*\S)/s, (_, space, words) => space + conceal(words)));
}

export function shownValue(field: HTMLInputElement | HTMLTextAreaElement): string {
  // Asked of an empty field too, which may be revealed before it is filled in.
  const isPassword = isPasswordField(field);
  if (field.value === '' || field.type === 'file') return '';
  return isPassword ? DOTS : shownText(field.value, getComputedStyle(field));
}
