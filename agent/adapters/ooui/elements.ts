import { ElementFlag } from '../../../protocol/tree.ts';
import type { Description } from '../adapter.ts';
import { ID_MARK } from './client.ts';

const TYPE_BY_TAG: Record<string, string> = {
  span: 'Label',
  button: 'Button',
  select: 'Picker',
  textarea: 'Editor',
  img: 'Image',
  ul: 'ListView',
};
const TYPE_BY_INPUT: Record<string, string> = { text: 'Entry', password: 'Entry', range: 'Slider' };
/** What is within their controls is no element: options, a knob. */
const LEAVES = ['Label', 'Button', 'Picker', 'Switch'];

function isServers(node: Node | null | undefined): node is HTMLElement {
  return node instanceof HTMLElement && node.getAttribute('id')?.[0] === ID_MARK;
}

/** The `div` of a Forms element, which clips its content, and has its StyleId for a class. */
function isView(node: Node | null | undefined): boolean {
  if (!isServers(node) || node.localName !== 'div' || !node.style.overflow) return false;
  return node.hasAttribute('class') || node.style.position === 'absolute';
}

function isRow(node: HTMLElement): boolean {
  return node.localName === 'li' && isView(node.parentNode?.parentNode);
}

/** The `div` around the app's page. */
function isPlatform(node: Node | null): boolean {
  return isServers(node) && node.parentNode === body() && !isView(node) && isView(node.firstElementChild);
}

function body(): HTMLElement | null {
  return document.getElementById('ooui-body') ?? document.body;
}

/** The native control within a Forms element, or the cell within a row. It is part of that element. */
export function controlOf(element: HTMLElement): HTMLElement | undefined {
  const first = element.firstElementChild;
  return (isView(element) || isRow(element)) && isServers(first) && !isView(first) ? first : undefined;
}

/** The Forms type that the element looks like. Undefined for what an app made of plain Ooui elements. */
export function inferType(element: HTMLElement): string | undefined {
  if (isRow(element)) return 'Cell';
  if (!isView(element)) return undefined;
  const control = controlOf(element);
  if (!control) return isPlatform(element.parentNode) ? 'Page' : 'Layout';
  if (control instanceof HTMLInputElement) return TYPE_BY_INPUT[control.type] ?? 'View';
  const { localName, style } = control;
  if (localName === 'div' && style.borderRadius && style.cursor === 'pointer') return 'Switch';
  return TYPE_BY_TAG[localName] ?? 'View';
}

export function roots(): HTMLElement[] {
  return [...(body()?.children ?? [])].filter(isServers);
}

export function childrenOf(element: HTMLElement): HTMLElement[] {
  const control = controlOf(element);
  const inControl = control && !LEAVES.includes(inferType(element) ?? '') ? control.children : [];
  return [...inControl, ...element.children].filter(isServers).filter((child) => child !== control);
}

export function elementAround(start: Node): HTMLElement | null {
  if (!start.isConnected) return null;
  let found: HTMLElement | null = null;
  for (let node: Node | null = start; node; node = node.parentNode) {
    if (!isServers(node)) continue;
    const isPart = found && (found === controlOf(node) || LEAVES.includes(inferType(node) ?? ''));
    if (!found || (isPart && !isView(found))) found = node;
    if (isView(found)) break;
  }
  return found;
}

/** The one node that the server writes an element's text to. */
export function textNodeOf(node: HTMLElement | undefined): Text | undefined {
  const text = node?.firstChild;
  return text instanceof Text && !text.nextSibling ? text : undefined;
}

export function styleIdOf(element: HTMLElement): string | undefined {
  const name = isView(element) ? element.getAttribute('class') : null;
  // The client makes a text of the value that is missing.
  return name && name !== 'undefined' ? name : undefined;
}

export function isPassword(node: Node | undefined): boolean {
  return node instanceof HTMLInputElement && node.type === 'password';
}

export function isCheckBox(node: Node): node is HTMLInputElement & { type: 'checkbox' } {
  return node instanceof HTMLInputElement && node.type === 'checkbox';
}

export function describe(element: HTMLElement): Description {
  if (isPlatform(element)) return { type: 'Platform', flags: ElementFlag.internal };
  const type = inferType(element);
  return {
    type: type ? `${type}?` : element.localName,
    name: styleIdOf(element),
    text: textOf(type === 'Cell' ? element.querySelector('span, label') : (controlOf(element) ?? element)),
    flags: (element.hasAttribute('hidden') ? ElementFlag.invisible : 0) | (type === 'Cell' ? ElementFlag.folded : 0),
  };
}

export function isField(node: unknown): node is HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement {
  return node instanceof HTMLInputElement || node instanceof HTMLSelectElement || node instanceof HTMLTextAreaElement;
}

function textOf(node: HTMLElement | null): string | undefined {
  if (!node || isPassword(node) || isCheckBox(node)) return undefined;
  return isField(node) ? node.value : textNodeOf(node)?.data;
}
