import { BindableProperty } from '../core/bindable-property.ts';
import type { Element } from '../core/element.ts';
import { equals } from '../core/value-type.ts';
import { DataTemplate } from '../templates/templates.ts';
import { ScrollBarVisibility } from '../values/enums.ts';
import { types } from '../values/types.ts';
import { type SizeRequest, sizeRequest } from '../views/size-request.ts';
import { View } from '../views/view.ts';
import { PARTS, type Part } from './list-parts.ts';
import type { Row } from './row-source.ts';
import { RowWindow, type ShownRow } from './row-window.ts';
import { ScrollToPosition } from './scroll-to-position.ts';

/** Never set. A renderer is told of it when the rows have been laid out. */
export const ROWS = BindableProperty.createHidden('Rows', types.Object, null, {});

const MIN_SIZE = 40;
const ALIGNMENTS = new Map<ScrollToPosition, number>([
  [ScrollToPosition.Start, 0],
  [ScrollToPosition.Center, 0.5],
  [ScrollToPosition.End, 1],
]);

/**
 * A vertical list that has elements only for the rows in view. They are its logical children, in item order, between
 * the header and the footer. Each view's bounds count from its own row.
 */
export abstract class ItemsView extends View {
  static override readonly typeName: string = 'ItemsView';

  static readonly ItemsSourceProperty: BindableProperty<Iterable<unknown> | null> = BindableProperty.create(
    ItemsView,
    'ItemsSource',
    types.IEnumerable,
    null,
    { changed: (list) => list.reload() },
  );
  declare ItemsSource: Iterable<unknown> | null;
  static readonly ItemTemplateProperty: BindableProperty<DataTemplate | null> = BindableProperty.create(
    ItemsView,
    'ItemTemplate',
    DataTemplate.type,
    null,
    { changed: (list) => list.templatesChanged() },
  );
  declare ItemTemplate: DataTemplate | null;

  abstract SelectedItem: unknown;
  abstract VerticalScrollBarVisibility: ScrollBarVisibility;

  /** @internal For renderers: the rows, their places and the scroll position. */
  readonly window: RowWindow = new RowWindow({
    templateFor: (row) => this.templateFor(row),
    create: (template) => this.createRow(template),
    bind: (element, row) => {
      element.inheritBindingContext(row.item);
      if (element.Parent !== this) this.addLogicalChild(element);
    },
    release: (shown) => this.#setInView(shown, false),
    retire: (element) => this.removeLogicalChild(element),
    measure: (shown) => shown.map(({ element }) => this.measureRow(element, this.#rowWidth)),
    rowsChanged: () => {
      this.#selectionIsStale = true;
      this.invalidateMeasure();
    },
  });
  /** @internal The room that the scroll bar takes while it shows. The renderer sets it. */
  scrollBarWidth = 0;

  readonly #parts = new Map<Part, View>();
  readonly #inView = new Set<ShownRow>();
  #templatesAreStale = false;
  #selectionIsStale = false;
  #selectedRow: Row | undefined;
  #hasScrollBar = false;
  #rowWidth = 0;
  #announcedOffset = 0;

  /** @internal */
  abstract get allowsSelection(): boolean;

  /** @internal Of several equal items, the one that was tapped, or else the first. */
  get selectedRow(): Row | undefined {
    if (this.#selectionIsStale) {
      const { rows } = this.window.source;
      const item = this.SelectedItem;
      const known = this.#selectedRow;
      if (item === null) this.#selectedRow = undefined;
      else if (!known || !equals(known.item, item) || !rows.includes(known))
        this.#selectedRow = rows[this.indexOf(item)];
      this.#selectionIsStale = false;
    }
    return this.#selectedRow;
  }

  /** @internal */
  get footerHeight(): number {
    return this.#heightOfPart('Footer');
  }

  /** @internal */
  partOf(view: Element): Part | undefined {
    return PARTS.find((part) => this.#parts.get(part) === view);
  }

  /** @internal */
  isRowEnabled({ row, element }: ShownRow): boolean {
    return !row.isHeader && (!(element instanceof View) || element.IsEnabled);
  }

  /**
   * The user has tapped the row at this index, or pressed Enter on it. Only a row that has an element can be tapped.
   * @internal
   */
  sendTapped(index: number): void {
    const shown = this.window.shown.find(({ row }) => row === this.window.source.rows[index]);
    if (!shown || !this.IsEnabled || !this.isRowEnabled(shown)) return;
    if (this.allowsSelection) {
      this.#selectedRow = shown.row;
      this.selectionChanged();
    }
    this.onRowTapped(shown, index);
  }

  /** @internal The user has scrolled to here. */
  sendScrolled(offset: number): void {
    this.window.scrollToOffset(offset);
    this.invalidateLayout();
  }

  /** Counts a group's header as a row. It can be called before the list is on screen. */
  scrollToIndex(index: number, position: ScrollToPosition = ScrollToPosition.MakeVisible): void {
    const count = this.window.source.rows.length;
    if (!Number.isInteger(index) || index < 0 || index >= count) {
      throw new RangeError(`There is no row ${index} to scroll to: the list has ${count}.`);
    }
    this.window.scrollToRow(index, ALIGNMENTS.get(position));
    this.invalidateLayout();
  }

  /** @internal */
  protected abstract templateFor(row: Row): DataTemplate;
  /** @internal */
  protected abstract createRow(template: DataTemplate): Element;
  /** @internal */
  protected abstract measureRow(element: Element, width: number): number;
  /** @internal */
  protected abstract viewOfRow(element: Element): View | null;
  /** @internal */
  protected abstract onRowTapped(shown: ShownRow, index: number): void;
  /** @internal */
  protected abstract onScrolled(offset: number, delta: number): void;

  /** @internal */
  protected onRowInViewChanged(_shown: ShownRow, _inView: boolean): void {}

  /** @internal */
  protected get isGrouped(): boolean {
    return false;
  }

  /** @internal -1 for an item that is not there. */
  protected indexOf(item: unknown, group?: unknown): number {
    return this.window.source.rows.findIndex(
      (row) => !row.isHeader && equals(row.item, item) && (group === undefined || row.group?.source === group),
    );
  }

  /** @internal Another source starts at the top. */
  protected reload(): void {
    this.window.source.load(this.ItemsSource, this.isGrouped);
    this.sendScrolled(0);
  }

  /** @internal */
  protected templatesChanged(): void {
    this.#templatesAreStale = true;
    this.invalidateLayout();
  }

  /** @internal */
  protected selectionChanged(): void {
    this.#selectionIsStale = true;
    this.invalidateLayout();
  }

  /** @internal */
  protected setPart(part: Part, view: View | undefined): void {
    const old = this.#parts.get(part);
    if (old === view) return;
    if (view) this.addLogicalChild(view, part === 'Header' ? 0 : undefined);
    if (old) this.removeLogicalChild(old);
    if (view) this.#parts.set(part, view);
    else this.#parts.delete(part);
  }

  protected override releaseChild(child: Element): void {
    const part = this.partOf(child);
    if (part) this.#parts.delete(part);
    super.releaseChild(child);
  }

  /** As on a phone, it asks for the whole screen and can do with very little. */
  protected override onMeasure(widthConstraint: number, heightConstraint: number): SizeRequest {
    const { width, height } = globalThis.screen ?? { width: MIN_SIZE, height: MIN_SIZE };
    const wanted = Math.min(heightConstraint, height, this.knownHeight ?? Infinity);
    return sizeRequest(Math.min(widthConstraint, width, height), wanted, MIN_SIZE, MIN_SIZE);
  }

  /** @internal The height of all rows, where that is known without measuring any. */
  protected get knownHeight(): number | undefined {
    return undefined;
  }

  protected override onChildMeasureInvalidated(): void {
    this.invalidateLayout();
  }

  protected override layoutChildren(_x: number, _y: number, width: number, height: number): void {
    if (this.#templatesAreStale) this.window.dropElements();
    this.#templatesAreStale = false;
    // Rows are narrower beside a scroll bar, and that can decide whether one is needed. In doubt it stays.
    if (this.#update(width, height) && this.#update(width, height) && this.#hasScrollBar) this.#update(width, height);

    const { shown, viewport, offset } = this.window;
    const place = (view: View | null | undefined, regionHeight: number) =>
      view?.layoutInRegion(this.mirrorsChildren ? width - this.#rowWidth : 0, 0, this.#rowWidth, regionHeight);
    for (const each of shown) place(this.viewOfRow(each.element), each.height);
    const [header, empty, footer] = PARTS.map((part) => this.#parts.get(part));
    place(header, viewport.lead);
    place(footer, this.footerHeight);
    if (empty) empty.isConcealed = this.window.source.rows.length > 0;
    if (empty && !empty.isConcealed) place(empty, viewport.trail - this.footerHeight);

    const children = [header, ...shown.map(({ element }) => element), empty, footer];
    children
      .filter((child) => child !== undefined)
      .forEach((child, index) => {
        if (this.logicalChildren[index] !== child) this.moveLogicalChild(child, index);
      });
    this.nativeView?.propertyChanged(ROWS);

    for (const each of shown) if (!each.inView) this.#setInView(each, false);
    for (const each of shown) if (each.inView) this.#setInView(each, true);
    const delta = offset - this.#announcedOffset;
    this.#announcedOffset = offset;
    if (delta !== 0) this.onScrolled(offset, delta);
  }

  /** True when the scroll bar has come or gone since. */
  #update(width: number, height: number): boolean {
    const hadScrollBar = this.#hasScrollBar;
    this.#rowWidth = Math.max(0, width - (hadScrollBar ? this.scrollBarWidth : 0));
    const lead = this.#heightOfPart('Header');
    let trail = this.footerHeight;
    if (this.window.source.rows.length === 0 && this.#parts.has('EmptyView')) {
      trail = Math.max(height - lead, trail + this.#heightOfPart('EmptyView'));
    }
    this.window.update({ height, lead, trail });
    const visibility = this.VerticalScrollBarVisibility;
    this.#hasScrollBar =
      visibility === ScrollBarVisibility.Default
        ? this.window.extent > height
        : visibility === ScrollBarVisibility.Always;
    return this.#hasScrollBar !== hadScrollBar && this.scrollBarWidth > 0;
  }

  #heightOfPart(part: Part): number {
    const view = this.#parts.get(part);
    return view?.IsVisible ? view.measureWithMargin(this.#rowWidth, Infinity).height : 0;
  }

  #setInView(shown: ShownRow, inView: boolean): void {
    if (inView === this.#inView.has(shown)) return;
    if (inView) this.#inView.add(shown);
    else this.#inView.delete(shown);
    this.onRowInViewChanged(shown, inView);
  }
}
