import { decodeText } from '../decode-text.ts';

export interface CellText {
  kind: 'code' | 'note';
  text: string;
}

const VERSION = 1;
export const MAX_WORKBOOK_BYTES = 2_000_000;
export const MAX_CELLS = 500;
export const MAX_CELL_LENGTH = 100_000;

const HEADER = /^\s*<!--\s*ui-sleuth-workbook\b(.{0,40}?)-->\s*$/i;
const FENCE = /^( {0,3})(`{3,}(?=[^`]*$)|~{3,})(.*)$/s;
const COMMENT = /^ {0,3}<!--/;
const CODE_INFO = /^\s*(\{\s*\.?)?(js|javascript|mjs)(?![\w-])/i;
const NOTE_INFO = /^\s*markdown\s+note\s*$/i;

/** Throws unless the file would open again. */
export function writeWorkbook(cells: readonly CellText[]): string {
  const blocks = cells.map(({ kind, text }, index) => {
    if (kind === 'code') return fenced('js', text);
    // Bare, such a note would merge with the one before, or a part of it would be read as something else.
    const bare = cells[index - 1]?.kind !== 'note' && text !== '' && text === text.trim() && !/```|~~~|<!--/.test(text);
    return bare ? text : fenced('markdown note', text);
  });
  const file = `${[`<!-- ui-sleuth-workbook ${VERSION} -->`, ...blocks].join('\n\n')}\n`;
  checkSize(new TextEncoder().encode(file).length);
  return file;
}

function fenced(info: string, text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${info}\n${text}\n${fence}`;
}

export function checkSize(bytes: number): void {
  if (bytes > MAX_WORKBOOK_BYTES) throw new Error(`A workbook can have ${MAX_WORKBOOK_BYTES / 1e6} MB at most.`);
}

export function checkCells(cells: readonly CellText[]): void {
  if (cells.length > MAX_CELLS) throw new Error(`The console holds ${MAX_CELLS} cells at most.`);
  if (cells.some(({ text }) => text.length > MAX_CELL_LENGTH)) {
    throw new Error(`A cell can have ${MAX_CELL_LENGTH.toLocaleString('en')} characters at most.`);
  }
}

/** Throws an error that says what is wrong. Markdown without the header is read as the first version. */
export function readWorkbook(bytes: Uint8Array): CellText[] {
  checkSize(bytes.length);
  const lines = decodeText(bytes)
    .replace(/^\uFEFF+/, '')
    .split(/\r{0,2}\n|\r/);
  const cells: CellText[] = [];
  let prose: string[] = [];
  let hasHeader = false;
  let inComment = false;
  const endNote = () => {
    const text = prose.join('\n').trim();
    if (text) cells.push({ kind: 'note', text });
    prose = [];
  };

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    const header = !hasHeader && HEADER.exec(line);
    const fence = !inComment && FENCE.exec(line);
    if (header) {
      checkVersion(header[1]?.trim() ?? '');
      hasHeader = true;
    } else if (fence) {
      const [, indent = '', marks = '', info = ''] = fence;
      const end = closingLine(lines, index, marks);
      const kind = CODE_INFO.test(info) ? 'code' : NOTE_INFO.test(info) ? 'note' : undefined;
      if (kind) {
        endNote();
        const margin = new RegExp(`^ {0,${indent.length}}`);
        const inner = lines.slice(index + 1, end).map((each) => each.replace(margin, ''));
        cells.push({ kind, text: inner.join('\n') });
      } else prose.push(lines.slice(index, end + 1).join('\n'));
      index = end;
    } else {
      inComment = (inComment || COMMENT.test(line)) && !line.includes('-->');
      prose.push(line);
    }
  }
  endNote();

  if (!hasHeader && !cells.some(({ kind }) => kind === 'code')) {
    throw new Error(
      lines[0]?.includes('\0')
        ? 'Its text is neither UTF-8 nor UTF-16. Save it as UTF-8.'
        : 'It is not a workbook: it has neither the header nor a code fence marked js.',
    );
  }
  checkCells(cells);
  return cells;
}

function closingLine(lines: readonly string[], opening: number, marks: string): number {
  for (let index = opening + 1; index < lines.length; index++) {
    const [, , closing, rest] = FENCE.exec(lines[index] as string) ?? [];
    if (closing?.startsWith(marks) && !rest?.trim()) return index;
  }
  // Markdown would close it at the end of the file, but half a cell is not safe to run.
  throw new Error(`The code fence on line ${opening + 1} is never closed. The file may be cut short.`);
}

function checkVersion(version: string): void {
  if (!/^[1-9]\d*$/.test(version)) throw new Error(`Its header has "${version}" in place of a version.`);
  if (Number(version) > VERSION) {
    throw new Error(`It is in version ${version} of the format, and this UI Sleuth reads up to ${VERSION}. Update it.`);
  }
}
