import type { Adapter, AdapterFactory } from '../adapter.ts';
import { createEvents } from './events.ts';
import { createAssist, createExplain } from './explain.ts';
import { isAtLeast, type Ko, type KoNode } from './ko.ts';
import { findKo, whyNotFound } from './library.ts';
import { childrenOf, firstElementIn } from './nodes.ts';
import { createLens } from './observables.ts';
import { createProblems } from './problems.ts';
import { canRewrite, createProperties } from './properties.ts';
import { createBindings } from './rewrite.ts';
import { createCollections, scopesOf } from './scopes.ts';
import { createTree, describe } from './tree.ts';
import { createUndo } from './undo.ts';

export const knockout: AdapterFactory = {
  name: 'Knockout',
  detect() {
    const ko = findKo();
    return ko ? createAdapter(ko) : null;
  },
  obstacle: whyNotFound,
};

function createAdapter(ko: Ko): Adapter<KoNode> {
  return {
    id: 'knockout',
    version: ko.version,
    note: canRewrite(ko) ? undefined : 'Changing bindings and the timeline need Knockout 3.5.',

    ...createTree(ko),
    children: childrenOf,
    describe: (node) => describe(ko, node),
    nodeOf(node) {
      if (!node.isConnected) return null;
      return node instanceof Element ? node : firstElementIn(node);
    },
    elementOf(node) {
      let bound: Element | null = node;
      while (bound && !ko.contextFor(bound)) bound = bound.parentElement;
      return bound;
    },

    properties: createProperties(ko),
    bindings: canRewrite(ko) ? createBindings(ko) : undefined,
    viewModel: { scopes: (node) => scopesOf(ko, node) },
    explain: createExplain(ko),
    assist: createAssist(ko),
    problems: createProblems(ko),
    events: createEvents(ko),
    undo: createUndo(ko),
    collections: createCollections(ko),
    lens: createLens(ko),
    deferred: isAtLeast(ko, '3.5') ? { timeline: async () => (await import('./timeline.ts')).createTimeline(ko) } : {},
  };
}
