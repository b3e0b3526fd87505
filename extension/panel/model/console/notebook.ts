import { batch, signal } from '@preact/signals';
import type { Inspector } from '../inspector.ts';
import type { Target } from '../target.ts';
import { Cell } from './cell.ts';
import { evaluatorOf } from './evaluator.ts';
import { type CellText, checkCells } from './workbook.ts';

/** Each result is kept live, and takes one of the agent's watches. */
const MAX_RESULTS = 100;
const MAX_HISTORY = 100;
/** A longer entry would crowd the settings out of their storage. */
const MAX_HISTORY_ENTRY_LENGTH = 5000;

const notebooks = new WeakMap<Inspector, Notebook>();

export function notebookOf(inspector: Inspector): Notebook {
  const notebook = notebooks.get(inspector) ?? new Notebook(inspector);
  notebooks.set(inspector, notebook);
  return notebook;
}

/** The console's cells. They belong to the panel, and so outlast a reload of the page and the choice of a frame. */
export class Notebook {
  readonly cells = signal<readonly Cell[]>([]);
  /** What the last clearing took away. */
  readonly cleared = signal<readonly CellText[]>([]);
  /** What stands at the prompt while the drawer is closed. */
  draft = '';
  readonly #inspector: Inspector;
  /** The cells that have run, the latest last. */
  readonly #ran = new Set<Cell>();

  constructor(inspector: Inspector) {
    this.#inspector = inspector;
  }

  get texts(): CellText[] {
    return this.cells.value.map(({ kind, text }) => ({ kind, text: text.value }));
  }

  /** Adds all, or throws and adds none. Nothing runs. */
  add(texts: readonly CellText[]): Cell[] {
    checkCells([...this.texts, ...texts]);
    const added = texts.map((text) => new Cell(text));
    this.cells.value = [...this.cells.peek(), ...added];
    return added;
  }

  /** Adds a cell and runs it, or throws. */
  submit(code: string, target: Target): void {
    for (const cell of this.add([{ kind: 'code', text: code }])) this.run(cell, target);
    if (code.length > MAX_HISTORY_ENTRY_LENGTH) return;
    const { settings } = this.#inspector;
    const earlier = settings.values.consoleHistory.filter((entry) => entry !== code);
    settings.update({ consoleHistory: [...earlier, code].slice(-MAX_HISTORY) });
  }

  edit(cell: Cell, text: string): void {
    checkCells([{ kind: cell.kind, text }]);
    if (!text.trim()) this.remove(cell);
    else if (text !== cell.text.peek()) {
      cell.text.value = text;
      cell.release('idle');
    }
  }

  async run(cell: Cell, target: Target): Promise<boolean> {
    const evaluate = evaluatorOf(this.#inspector.tab, target);
    if (!evaluate || !this.cells.peek().includes(cell)) return false;
    this.#ran.delete(cell);
    this.#ran.add(cell);
    for (const oldest of this.#ran) {
      if (this.#ran.size <= MAX_RESULTS) break;
      this.#ran.delete(oldest);
      oldest.release('released');
    }
    return cell.run(target, evaluate);
  }

  /** Stops at the first cell that fails, and gives that. */
  async runAll(target: Target): Promise<Cell | undefined> {
    for (const cell of this.cells.peek()) if (cell.kind === 'code' && !(await this.run(cell, target))) return cell;
    return undefined;
  }

  remove(cell: Cell): void {
    cell.release('idle');
    this.#ran.delete(cell);
    this.cells.value = this.cells.peek().filter((each) => each !== cell);
  }

  clear(): void {
    batch(() => {
      // A second press must not lose what the first took away.
      if (this.cells.peek().length > 0) this.cleared.value = this.texts;
      for (const cell of this.cells.peek()) this.remove(cell);
    });
    for (const target of this.#inspector.targets.all.peek()) {
      if (target.handshake.peek()?.console !== false) target.tell('ClearConsoleRequest', {});
    }
  }
}
