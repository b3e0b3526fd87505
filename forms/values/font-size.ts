import { readPlainNumber } from './numbers.ts';
import { refuse } from './refusal.ts';

/** Each platform has its own. These suit a browser. */
const NAMED_FONT_SIZES = {
  Default: 14,
  Micro: 10,
  Small: 12,
  Medium: 17,
  Large: 22,
  Body: 16,
  Header: 32,
  Title: 24,
  Subtitle: 18,
  Caption: 12,
};

export function parseFontSize(text: string): number {
  return (
    readPlainNumber(text) ??
    Object.entries(NAMED_FONT_SIZES).find(([name]) => name === text.trim())?.[1] ??
    refuse(text, 'font size', `It can be a number, or ${Object.keys(NAMED_FONT_SIZES).join(', ')}.`)
  );
}
