import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

/** The files of `tests/samples/` were written by a release, so they are never changed or made anew. */
export const samplePath = (name: string) => join(import.meta.dirname, '../samples', name);

export const readSample = (name: string) => readFileSync(samplePath(name), 'utf8');

/** For a format that is only written: a program that reads the sample finds each of its fields in `output` too. */
export function expectShapeOf(sample: string, output: unknown): void {
  const promised = JSON.parse(readSample(sample));
  expect(output).toMatchObject({ format: promised.format, version: promised.version });
  expect(fieldsMissing(promised, output), `Gone since ${sample}`).toEqual([]);
}

/** Each as its path and its type. An array has the fields of all its items. */
export function fieldsMissing(wanted: unknown, given: unknown): string[] {
  const present = new Set(fieldsOf(given, ''));
  return [...new Set(fieldsOf(wanted, ''))].filter((field) => !present.has(field));
}

function fieldsOf(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return [`${path}: array`, ...value.flatMap((item) => fieldsOf(item, `${path}[]`))];
  if (value === null) return [`${path}: null`];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, field]) => fieldsOf(field, `${path}.${key}`));
}
