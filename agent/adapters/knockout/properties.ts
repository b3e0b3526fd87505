import type { PropertyCapability, PropertyInfo } from '../adapter.ts';
import { DOM_PROPERTIES, domPropertyOf, isSetByHand, markSetByHand, TWO_WAY } from './dom-properties.ts';
import { isAtLeast, type Ko, type KoNode } from './ko.ts';
import { bindingOf, bindingsOf, componentOf } from './nodes.ts';
import { isObservable } from './observables.ts';
import { evaluate, targetOf } from './paths.ts';
import { createBindings } from './rewrite.ts';
import { expressionOf, type Pair, pairsOf } from './syntax.ts';
import { onUndo, writeMember } from './undo.ts';

/** Offered on every element besides those that can be read from it. */
const ADDABLE = ['attr', 'css', 'style', 'click'];

export const canRewrite = (ko: Ko): boolean => isAtLeast(ko, '3.5');

/** A custom element's `params`, as bindings named `params.name`. */
export function paramsOf(ko: Ko, node: KoNode): Pair[] {
  const source = componentOf(ko, node) && (node as Element).getAttribute('params');
  return source ? pairsOf(source).map((pair) => ({ ...pair, key: `params.${pair.key}` })) : [];
}

/** `value: name()` gives Knockout the value alone, and so nothing to write to. */
export function isTwoWay({ key, text }: Pair): boolean {
  if (!TWO_WAY.has(key)) return false;
  const { isPath, paths } = expressionOf(text);
  return isPath && !paths[0]?.steps.at(-1)?.called;
}

export const modeOf = (pair: Pair): string => (isTwoWay(pair) ? 'TwoWay' : 'OneWay');

function readProperty(ko: Ko, node: KoNode, key: string, text: string | undefined): unknown {
  return domPropertyOf(ko, node, key)?.read(node) ?? (text === undefined ? undefined : evaluate(ko, node, text));
}

export function createProperties(ko: Ko): PropertyCapability<KoNode> {
  return {
    list(node) {
      const pairs = new Map([...bindingsOf(node), ...paramsOf(ko, node)].map((pair) => [pair.key, pair]));
      const offered = [...DOM_PROPERTIES.keys()].filter((key) => domPropertyOf(ko, node, key));
      const names = new Set([...pairs.keys(), ...offered, ...(node instanceof Element ? ADDABLE : [])]);
      return Array.from(names, (name) => describe(ko, node, name, pairs.get(name)));
    },

    set(node, key, value) {
      const property = domPropertyOf(ko, node, key);
      if (!property) throw new Error(`${key} cannot be set from here.`);
      if (typeof property.default === 'boolean' && typeof value !== 'boolean') {
        throw new Error(`${key} takes true or false.`);
      }
      const pair = bindingOf(node, key);
      const target = pair && isTwoWay(pair) ? targetOf(ko, node, pair.text) : undefined;
      if (target && node instanceof HTMLSelectElement) throw new Error('Set the member that this list is bound to.');
      const member = target?.keys.at(-1);
      if (target && member !== undefined) {
        writeMember(ko, target.values.at(-2) as object, member, value);
        if (isObservable(target.member)) return;
      }
      setOnNode(node, key, value, pair !== undefined && !target);
    },

    reset(node, key) {
      if (bindingOf(node, key)) {
        if (!canRewrite(ko)) throw new Error(`Bindings cannot be changed on Knockout ${ko.version}.`);
        createBindings(ko).remove(node, key);
      }
      const property = domPropertyOf(ko, node, key);
      if (property) setOnNode(node, key, property.default, false);
    },
  };
}

function describe(ko: Ko, node: KoNode, name: string, pair: Pair | undefined): PropertyInfo {
  const property = domPropertyOf(ko, node, name);
  const isParameter = name.startsWith('params.');
  const twoWay = pair && isTwoWay(pair) ? targetOf(ko, node, pair.text) : undefined;
  // A radio button, a list and a box among several write an item or a choice, and not what the node shows.
  const writesOther =
    twoWay && (name === 'checked' ? typeof twoWay.values.at(-1) !== 'boolean' : node instanceof HTMLSelectElement);
  const kind = typeof property?.default === 'boolean' ? 'boolean' : 'text';
  return {
    name,
    type: property ? typeof property.default : 'any',
    declaredBy: isParameter ? 'Component' : node instanceof Element ? node.localName : 'Comment',
    editor: { kind: property && !writesOther ? kind : 'none' },
    state: pair ? 'bound' : property && property.read(node) !== property.default ? 'set' : 'default',
    source: pair && isSetByHand(node, name) ? 'local' : undefined,
    read: () => readProperty(ko, node, name, pair?.text),
    default: property && { value: property.default },
    bindable: !isParameter && canRewrite(ko) && ko.contextFor(node) !== undefined,
    binding: pair && {
      text: pair.text,
      mode: modeOf(pair),
      whenSet: twoWay
        ? 'The value is written to the view-model.'
        : 'The binding stays, and overwrites the value when its source next changes.',
    },
  };
}

function setOnNode(node: KoNode, key: string, value: unknown, overBinding: boolean): void {
  const property = DOM_PROPERTIES.get(key);
  onUndo(restoring(new WeakRef(node), key, property?.read(node), isSetByHand(node, key), overBinding));
  property?.write(node, value);
  markSetByHand(node, key, overBinding);
}

/** Made out here, so that it shares no scope with the node. */
function restoring(reference: WeakRef<KoNode>, key: string, value: unknown, wasByHand: boolean, overBinding: boolean) {
  return () => {
    const node = reference.deref();
    // A binding that has written since then has the newer value.
    if (!node || (overBinding && !isSetByHand(node, key))) return;
    DOM_PROPERTIES.get(key)?.write(node, value);
    markSetByHand(node, key, wasByHand);
  };
}
