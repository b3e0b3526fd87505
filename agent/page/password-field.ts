/** Once a password field, always one: a button that shows the password changes only the field's type. */
const known = new WeakSet<Element>();

export function isPasswordField(field: HTMLInputElement | HTMLTextAreaElement): boolean {
  if (field.type === 'password' || /-password\b/i.test(field.getAttribute('autocomplete') ?? '')) known.add(field);
  return known.has(field);
}
