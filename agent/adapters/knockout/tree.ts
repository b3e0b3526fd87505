import { ElementFlag } from '../../../protocol/tree.ts';
import type { Adapter, Description, TreeObserver } from '../adapter.ts';
import { watchMutations } from '../mutations.ts';
import type { Ko, KoNode } from './ko.ts';
import { childrenOf, componentOf, holdsOnlyText, isOpening, ownText, parentOf, sourceOf } from './nodes.ts';
import { pathText } from './paths.ts';
import { expressionOf, pairsOf, remembering } from './syntax.ts';

/** The rest after a search for roots, as a multiple of what it cost beyond the first two milliseconds. */
const REST = 50;

/**
 * Finds the outermost bound nodes. The search costs what the page has outside them, so a costly one is made seldom. It is
 * always made when watching starts, as clients take the first tree for the whole page.
 */
export function createTree(ko: Ko): Pick<Adapter<KoNode>, 'roots' | 'watch'> {
  let known: WeakRef<KoNode>[] = [];
  let next = 0;
  return {
    roots() {
      const start = performance.now();
      if (start >= next) {
        known = [];
        const waiting: KoNode[] = [document.documentElement];
        for (let node = waiting.pop(); node; node = waiting.pop()) {
          if (ko.contextFor(node)) known.push(new WeakRef(node));
          else for (const child of childrenOf(node).toReversed()) waiting.push(child);
        }
        const end = performance.now();
        next = end + (end - start - 2) * REST;
      }
      return known.flatMap((reference) => reference.deref() ?? []).filter((node) => node.isConnected);
    },
    watch(observer, fault) {
      next = 0;
      const options = { childList: true, characterData: true, attributes: true };
      return { stop: watchMutations(options, (records) => report(records, observer), fault) };
    },
  };
}

/** The same array for all the nodes that have the same binding string. */
const pathsIn = remembering((source): readonly string[] => {
  const paths = pairsOf(source).flatMap(({ text }) => expressionOf(text).paths.map((path) => pathText(text, path)));
  return [...new Set(paths)];
});

export function describe(ko: Ko, node: KoNode): Description {
  const source = sourceOf(node);
  const context = ko.contextFor(node);
  const parent = context && parentOf(node);
  const outer = parent ? ko.contextFor(parent) : undefined;
  const isRow = context !== outer && context?.$index !== undefined && context.$index !== outer?.$index;
  const text = holdsOnlyText(node, source) ? node.textContent.trim() : textOf(node);
  let flags = isRow ? ElementFlag.folded : 0;
  if (node instanceof Comment) {
    return { type: `ko ${pairsOf(source)[0]?.key ?? ''}`.trim(), text, paths: pathsIn(source), flags };
  }

  // Not `id`, which a form's field of that name would stand in for.
  const name = node.getAttribute('id') || undefined;
  const isComponent = componentOf(ko, node) !== undefined;
  const params = isComponent && node.getAttribute('params');
  if (!(source || (context && (name || isRow || !outer || isComponent)))) flags |= ElementFlag.internal;
  // Reading `style` makes an object for the node.
  const isHidden = node.hasAttribute('style') && (node as HTMLElement).style?.display === 'none';
  if (isHidden || node.hasAttribute('hidden')) flags |= ElementFlag.invisible;
  return { type: node.localName, name, text, paths: pathsIn(params ? `${source},${params}` : source), flags };
}

function textOf(node: KoNode): string | undefined {
  if (node instanceof HTMLInputElement) return /password|checkbox|radio/.test(node.type) ? undefined : node.value;
  return (node instanceof HTMLTextAreaElement ? node.value : ownText(node))?.trim() || undefined;
}

function* report(records: MutationRecord[], observer: TreeObserver<KoNode>): Generator {
  const parents = new Set<Element>();
  for (const { type, target } of records) {
    if (type === 'attributes' || target instanceof Comment) observer.changed(target as KoNode);
    else {
      const parent = target instanceof Element ? target : target.parentElement;
      if (type === 'childList' && parent) parents.add(parent);
      else if (target.previousSibling && isOpening(target.previousSibling)) observer.changed(target.previousSibling);
      else if (parent) observer.changed(parent);
    }
    yield;
  }
  for (const parent of parents) {
    const owners: KoNode[] = [parent];
    for (let node = parent.firstChild; node; node = node.nextSibling) if (isOpening(node)) owners.push(node);
    for (const owner of owners) {
      observer.childrenChanged(owner);
      yield observer.changed(owner);
    }
  }
}
