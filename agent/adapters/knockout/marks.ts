const NODES_PER_LOOK = 200;
/** A query that finds nothing reads the whole page, so a rest follows it: this many times its cost, up to a limit. */
const REST = 300;
const MAX_REST_MS = 3000;

/** Where the last look stopped, so that a large page is covered a little at a time. */
let place: WeakRef<Node> | undefined;
let nextQuery = 0;

/** The name of the member in which Knockout keeps its data on a node. */
export function markOf(node: Node): string | undefined {
  return Object.keys(node).find((key) => key.startsWith('__ko__'));
}

/** A node that some copy of Knockout has bound, which is the only sign of a bundled one. */
export function markedNode(): Node | undefined {
  const start = performance.now();
  if (start >= nextQuery) {
    const likely = document.querySelector('[data-bind]');
    if (likely && markOf(likely)) return likely;
    nextQuery = start + Math.min(MAX_REST_MS, (performance.now() - start) * REST);
  }
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT);
  const last = place?.deref();
  if (last?.isConnected) walker.currentNode = last;
  place = undefined;
  for (let count = 0; count < NODES_PER_LOOK; count++) {
    const node = walker.nextNode();
    if (!node) return undefined;
    if (!markOf(node)) continue;
    // Knockout also marks templates, which lead nowhere, so the next look goes on from here.
    place = new WeakRef(node);
    return node;
  }
  place = new WeakRef(walker.currentNode);
  return undefined;
}
