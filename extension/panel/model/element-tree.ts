import { batch, computed, type Signal, signal } from '@preact/signals';
import type { TreePatch } from '../../../protocol/tree.ts';
import { type TreeNode, TreeStore } from '../../../protocol/tree-store.ts';
import { type Locator, locate, locatorOf } from './locator.ts';
import { TreeRows } from './tree-rows.ts';

export interface TreeView {
  store: TreeStore;
  rows: TreeRows;
}

/** Where the selection is kept for the next document at the same address. */
export interface SelectionMemory {
  get(): Locator | undefined;
  set(locator: Locator): void;
}

/** One document's tree as the user has it: the elements, the open rows and the selection. */
export class ElementTree {
  /** The store and the rows change in place; a new wrapper announces it. */
  readonly view: Signal<TreeView>;
  readonly complete = signal(false);
  /** Whether more is on its way, as it also is when a complete tree grows by much or is read again. */
  readonly arriving = signal(true);
  /** May name an element that has not arrived yet, or that has left. */
  readonly selectedId = signal<number | undefined>(undefined);
  readonly selected = computed(() => {
    const id = this.selectedId.value;
    return id === undefined ? undefined : this.view.value.store.get(id);
  });
  /** Counts the times that the selection should be scrolled into view. */
  readonly reveals = signal(0);

  readonly #toggled = new Map<number, boolean>();
  readonly #memory: SelectionMemory;
  #showInternal = false;
  /** Fills out of sight while a complete tree is on show, so that a resynchronisation does not flicker. */
  #receiving: TreeStore | undefined;
  #awaitingSelection = false;

  constructor(memory: SelectionMemory) {
    this.#memory = memory;
    this.view = signal(this.#viewOf(new TreeStore()));
  }

  /** False when the patch does not follow or does not fit, and the tree must be asked for again. */
  receive(patch: TreePatch): boolean {
    if (patch.sequence === 0) this.#receiving = new TreeStore();
    const store = this.#receiving;
    // The rest of a run that has been given up on.
    if (!store) return true;
    const fits = store.apply(patch);
    if (!fits) this.#receiving = undefined;
    // A tree that is too large would be so again, so what has arrived stays and is not asked for anew.
    const applied = fits || store.full;
    const complete = patch.complete || store.full;
    this.arriving.value = !complete;

    const view = this.view.peek();
    const replaces = store !== view.store && applied && (complete || !this.complete.peek());
    if (store !== view.store && !replaces) return applied;
    batch(() => {
      this.view.value = replaces ? this.#viewOf(store) : { ...view };
      if (complete) this.complete.value = true;
      this.#settleSelection();
    });
    return applied;
  }

  select(id: number): void {
    batch(() => {
      this.selectedId.value = id;
      this.#awaitingSelection = true;
      this.#settleSelection();
    });
  }

  setOpen(node: TreeNode, open: boolean, wholeSubtree = false): void {
    const view = this.view.peek();
    view.rows.setOpen(node, open, wholeSubtree);
    this.view.value = { ...view };
  }

  setShowInternal(show: boolean): void {
    if (show === this.#showInternal) return;
    this.#showInternal = show;
    const view = this.view.peek();
    view.rows.setShowInternal(show);
    this.view.value = { ...view };
    const selected = this.selected.peek();
    if (selected) this.select(selected.id);
  }

  #viewOf(store: TreeStore): TreeView {
    return { store, rows: new TreeRows(store, this.#toggled, this.#showInternal) };
  }

  /** Shows a selection once its element is there. One that is gone is replaced by whatever now stands in its place. */
  #settleSelection(): void {
    const view = this.view.peek();
    let node = this.selected.peek();
    if (node && !this.#awaitingSelection) return;
    if (!node && !this.#awaitingSelection) {
      const locator = this.#memory.get();
      node = locator && locate(view.store.root, locator);
    }
    if (!node) return;
    node = view.rows.nearestShown(node) ?? node;
    this.#awaitingSelection = false;
    this.#memory.set(locatorOf(node));
    view.rows.reveal(node);
    this.selectedId.value = node.id;
    this.view.value = { ...view };
    this.reveals.value = this.reveals.peek() + 1;
  }
}
