import { addRule } from './style-sheet.ts';

/** Everything about a text's look that decides its size. */
export interface TextStyle {
  /** In pixels. */
  fontSize: number;
  /** A CSS list of families. By default the system's font. */
  fontFamily?: string | null;
  /** A CSS weight. By default 400. */
  fontWeight?: number;
  italic?: boolean;
  /** In pixels. */
  letterSpacing?: number;
  /** A multiple of the font size. By default `LINE_HEIGHT`. */
  lineHeight?: number;
}

export interface TextRun {
  text: string;
  style: TextStyle;
}

/** Whether lines break between words, anywhere, or only at line feeds. */
export type Wrapping = 'word' | 'character' | 'none';

/** A stated line height, unlike `normal`, does not depend on which fonts a line's characters come from. */
const LINE_HEIGHT = 1.3;
export const SYSTEM_FONT = 'system-ui, sans-serif';

const familyLists = new Map<string, string>();

/** An app's family may be any name, such as `Lobster-Regular.ttf#Lobster`, which CSS would refuse unquoted. */
function familiesOf(family: string): string {
  let list = familyLists.get(family);
  if (!list) {
    list = `${CSS.supports('font', `1px ${family}, serif`) ? family : `"${CSS.escape(family)}"`}, ${SYSTEM_FONT}`;
    familyLists.set(family, list);
  }
  return list;
}

/** In whole pixels, so that lines add up to exactly what was measured. */
export function lineHeightOf({ fontSize, lineHeight = LINE_HEIGHT }: TextStyle): number {
  return Math.round(fontSize * lineHeight);
}

let last: { style: TextStyle; font: string } | undefined;

/** A value of the CSS `font` shorthand. Neighbours mostly share it, and the same string need not be hashed again. */
export function fontOf(style: TextStyle): string {
  const { italic, fontWeight, fontSize, fontFamily, lineHeight } = style;
  const old = last?.style;
  const sameFace = old?.italic === italic && old?.fontWeight === fontWeight && old?.fontFamily === fontFamily;
  if (last && sameFace && old?.fontSize === fontSize && old.lineHeight === lineHeight) return last.font;
  const size = `${Math.max(0, fontSize)}px/${lineHeightOf(style)}px`;
  const font = `${italic ? 'italic ' : ''}${fontWeight ?? 400} ${size} ${fontFamily ? familiesOf(fontFamily) : SYSTEM_FONT}`;
  last = { style: { ...style }, font };
  return font;
}

/** Further fonts, as those of an animated size, are set on the node. */
const MAX_FONT_RULES = 64;
const fontRules = new Map<string, string>();

/** Makes a node's text look as `measureText` takes it to. */
export function applyTextStyle(node: HTMLElement, style: TextStyle): void {
  const font = fontOf(style);
  const spacing = style.letterSpacing ? `${style.letterSpacing}px` : '';
  // Parsing the shorthand again for each of many labels is a good part of a mount, so a new node gets a shared rule.
  const rule = spacing || node.hasAttribute('data-font') ? undefined : ruleFor(font);
  node.setAttribute('data-font', rule ?? '');
  if (rule) return;
  node.style.font = font;
  node.style.letterSpacing = spacing || 'normal';
}

function ruleFor(font: string): string | undefined {
  let rule = fontRules.get(font);
  if (!rule && fontRules.size < MAX_FONT_RULES) {
    rule = `${fontRules.size}`;
    fontRules.set(font, rule);
    // Twice, to win over a renderer's own styles. The family is the app's text, so it is never part of a rule's.
    const { style } = addRule(`[data-font="${rule}"][data-font]`);
    Object.assign(style, { font, letterSpacing: 'normal' });
  }
  return rule;
}

/** Makes a node's text wrap as `measureText` takes it to. */
export function applyWrapping({ style }: HTMLElement, wrapping: Wrapping): void {
  style.whiteSpace = wrapping === 'none' ? 'pre' : 'pre-wrap';
  style.overflowWrap = wrapping === 'none' ? '' : 'break-word';
  style.wordBreak = wrapping === 'character' ? 'break-all' : '';
}
