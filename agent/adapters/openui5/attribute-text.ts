import type { DataType } from './ui5.ts';

/** A plain value as a view writes it: an enum's member by its key, a list with commas, and braces escaped. */
export function attributeText(value: unknown, type: DataType | undefined): string {
  const key = Object.entries(type?.getEnumValues() ?? {}).find(([, each]) => each === value)?.[0];
  const isJson = typeof value === 'object' && !(Array.isArray(value) && type?.isArrayType());
  return (key ?? (isJson ? JSON.stringify(value) : String(value))).replace(/[\\{}]/g, '\\$&');
}
