import { Binding } from '../binding/binding.ts';
import { BindingBase } from '../binding/binding-base.ts';
import { BindingMode } from '../binding/binding-mode.ts';
import { BindableProperty, type PropertyOptions } from '../core/bindable-property.ts';
import { describeValue } from '../core/describe-value.ts';
import type { Element } from '../core/element.ts';
import { EventDefinition, type FormsEvent } from '../core/events.ts';
import type { ValueType } from '../core/value-type.ts';
import { Command, CommandFollower, type ICommand, runCommand } from '../data/command.ts';
import { DataTemplate } from '../templates/templates.ts';
import { Color } from '../values/color.ts';
import { defineEnum, type MemberOf } from '../values/enum.ts';
import { ListViewSelectionMode, ScrollBarVisibility, SeparatorVisibility } from '../values/enums.ts';
import { LayoutOptions } from '../values/layout-options.ts';
import { types } from '../values/types.ts';
import type { View } from '../views/view.ts';
import { Cell } from './cell.ts';
import { ItemsView, ROWS } from './items-view.ts';
import { createPart } from './list-parts.ts';
import { isGroup, type Row } from './row-source.ts';
import { DEFAULT_ROW_HEIGHT, type ShownRow } from './row-window.ts';
import type { ScrollToPosition } from './scroll-to-position.ts';
import { TextCell } from './text-cell.ts';

export const ListViewCachingStrategy = defineEnum('ListViewCachingStrategy', {
  RetainElement: 0,
  RecycleElement: 1,
  RecycleElementAndDataTemplate: 3,
});
export type ListViewCachingStrategy = MemberOf<typeof ListViewCachingStrategy>;

/** In a grouped list, each index counts the headers too. */
export interface ItemVisibilityEventArgs {
  Item: unknown;
  ItemIndex: number;
}

export interface ItemTappedEventArgs extends ItemVisibilityEventArgs {
  /** The whole source, in a list without groups. */
  Group: unknown;
}

export interface SelectedItemChangedEventArgs {
  SelectedItem: unknown;
  SelectedItemIndex: number;
}

function textCells(text: () => BindingBase): DataTemplate {
  return new DataTemplate(() => {
    const cell = Object.assign(new TextCell(), { isInternal: true });
    cell.setBinding(TextCell.TextProperty, text());
    return cell;
  });
}

const plainCell = textCells(() => new Binding('.'));

export class ListView extends ItemsView {
  static override readonly typeName: string = 'ListView';
  static override readonly members: Record<string, ValueType> = {
    CachingStrategy: ListViewCachingStrategy.type,
    GroupDisplayBinding: BindingBase.type,
    GroupShortNameBinding: BindingBase.type,
  };

  static #property<T>(
    name: string,
    type: ValueType<T>,
    value: NoInfer<T>,
    options?: PropertyOptions<ListView, NoInfer<T>>,
  ): BindableProperty<T> {
    return BindableProperty.create(ListView, name, type, value, options);
  }

  static #ofPart<T>(part: 'Header' | 'Footer', suffix: string, type: ValueType<T | null>): BindableProperty<T | null> {
    return ListView.#property(part + suffix, type, null, { changed: (list) => list.#replacePart(part) });
  }

  static readonly HeaderProperty = ListView.#ofPart('Header', '', types.Object);
  declare Header: unknown;
  static readonly HeaderTemplateProperty = ListView.#ofPart('Header', 'Template', DataTemplate.type);
  declare HeaderTemplate: DataTemplate | null;
  static readonly FooterProperty = ListView.#ofPart('Footer', '', types.Object);
  declare Footer: unknown;
  static readonly FooterTemplateProperty = ListView.#ofPart('Footer', 'Template', DataTemplate.type);
  declare FooterTemplate: DataTemplate | null;

  static readonly IsGroupingEnabledProperty = ListView.#property('IsGroupingEnabled', types.Boolean, false, {
    changed: (list) => list.reload(),
  });
  declare IsGroupingEnabled: boolean;
  /** Setting it removes the `GroupDisplayBinding`, and the other way round. */
  static readonly GroupHeaderTemplateProperty = ListView.#property('GroupHeaderTemplate', DataTemplate.type, null, {
    changed(list, _old, template) {
      if (template) list.#groupDisplayBinding = null;
      list.templatesChanged();
    },
  });
  declare GroupHeaderTemplate: DataTemplate | null;

  static readonly HasUnevenRowsProperty = ListView.#property('HasUnevenRows', types.Boolean, false, {
    affectsLayout: true,
    changed: (list) => list.window.forgetHeights(),
  });
  declare HasUnevenRows: boolean;
  static readonly RowHeightProperty = ListView.#property('RowHeight', types.Int32, -1, {
    affectsLayout: true,
    changed: (list) => list.window.forgetHeights(),
  });
  declare RowHeight: number;

  static readonly SelectedItemProperty = ListView.#property('SelectedItem', types.Object, null, {
    mode: BindingMode.OneWayToSource,
    changed: (list) => list.#announceSelection(),
  });
  declare SelectedItem: unknown;
  static readonly SelectionModeProperty = ListView.#property(
    'SelectionMode',
    ListViewSelectionMode.type,
    ListViewSelectionMode.Single,
    {
      changed(list) {
        if (!list.allowsSelection) list.setValueFromRenderer(ListView.SelectedItemProperty, null);
        list.selectionChanged();
      },
    },
  );
  declare SelectionMode: ListViewSelectionMode;

  static readonly SeparatorVisibilityProperty = ListView.#property(
    'SeparatorVisibility',
    SeparatorVisibility.type,
    SeparatorVisibility.Default,
  );
  declare SeparatorVisibility: SeparatorVisibility;
  static readonly SeparatorColorProperty = ListView.#property('SeparatorColor', Color.type, Color.Default);
  declare SeparatorColor: Color;
  /** Rows are never wider than the list, so it has no effect. */
  static readonly HorizontalScrollBarVisibilityProperty = ListView.#property(
    'HorizontalScrollBarVisibility',
    ScrollBarVisibility.type,
    ScrollBarVisibility.Default,
  );
  declare HorizontalScrollBarVisibility: ScrollBarVisibility;
  static readonly VerticalScrollBarVisibilityProperty = ListView.#property(
    'VerticalScrollBarVisibility',
    ScrollBarVisibility.type,
    ScrollBarVisibility.Default,
    { affectsLayout: true },
  );
  declare VerticalScrollBarVisibility: ScrollBarVisibility;

  static readonly IsPullToRefreshEnabledProperty = ListView.#property('IsPullToRefreshEnabled', types.Boolean, false);
  declare IsPullToRefreshEnabled: boolean;
  static readonly IsRefreshingProperty = ListView.#property('IsRefreshing', types.Boolean, false, {
    mode: BindingMode.TwoWay,
  });
  declare IsRefreshing: boolean;
  static readonly RefreshCommandProperty = ListView.#property('RefreshCommand', Command.type, null, {
    changed(list, _old, command) {
      list.#refreshFollower.follow(command);
      list.#refreshFollower.memberChanged();
    },
  });
  declare RefreshCommand: ICommand | null;
  static readonly RefreshControlColorProperty = ListView.#property('RefreshControlColor', Color.type, Color.Default);
  declare RefreshControlColor: Color;

  static readonly ItemAppearingEvent = EventDefinition.create<ItemVisibilityEventArgs>(ListView, 'ItemAppearing');
  declare readonly ItemAppearing: FormsEvent<ItemVisibilityEventArgs>;
  static readonly ItemDisappearingEvent = EventDefinition.create<ItemVisibilityEventArgs>(ListView, 'ItemDisappearing');
  declare readonly ItemDisappearing: FormsEvent<ItemVisibilityEventArgs>;
  static readonly ItemSelectedEvent = EventDefinition.create<SelectedItemChangedEventArgs>(ListView, 'ItemSelected');
  declare readonly ItemSelected: FormsEvent<SelectedItemChangedEventArgs>;
  static readonly ItemTappedEvent = EventDefinition.create<ItemTappedEventArgs>(ListView, 'ItemTapped');
  declare readonly ItemTapped: FormsEvent<ItemTappedEventArgs>;
  static readonly RefreshingEvent = EventDefinition.create(ListView, 'Refreshing');
  declare readonly Refreshing: FormsEvent;
  static readonly ScrolledEvent = EventDefinition.create<{ ScrollX: number; ScrollY: number }>(ListView, 'Scrolled');
  declare readonly Scrolled: FormsEvent<{ ScrollX: number; ScrollY: number }>;

  /** Accepted for markup that comes from a phone. There is no jump list. */
  GroupShortNameBinding: BindingBase | null = null;

  #groupDisplayBinding: BindingBase | null = null;
  readonly #plainHeader = textCells(() => this.#groupDisplayBinding ?? new Binding('.'));
  readonly #refreshFollower = new CommandFollower(() => this.nativeView?.propertyChanged(ROWS));

  /** Whatever the strategy, rows are recycled. */
  constructor(public CachingStrategy: ListViewCachingStrategy = ListViewCachingStrategy.RetainElement) {
    super();
    this.HorizontalOptions = LayoutOptions.FillAndExpand;
    this.VerticalOptions = LayoutOptions.FillAndExpand;
  }

  /** The text of a group's header, with the group as the context. */
  get GroupDisplayBinding(): BindingBase | null {
    return this.#groupDisplayBinding;
  }

  set GroupDisplayBinding(binding: BindingBase | null) {
    if (binding) this.GroupHeaderTemplate = null;
    this.#groupDisplayBinding = binding;
    this.templatesChanged();
  }

  /** @internal */
  get allowsSelection(): boolean {
    return this.SelectionMode !== ListViewSelectionMode.None;
  }

  /** @internal */
  get canRefresh(): boolean {
    return this.RefreshCommand?.canExecute(null) ?? true;
  }

  /** Does nothing for an item that is not there. `group` chooses between groups that hold the same item. */
  scrollTo(item: unknown, position?: ScrollToPosition, group?: unknown): void {
    const index = this.indexOf(item, isGroup(group) ? group : undefined);
    if (index >= 0) this.scrollToIndex(index, position);
  }

  /** It goes on until `endRefresh`, or until `IsRefreshing` is set to false. */
  beginRefresh(): void {
    if (!this.canRefresh) return;
    this.setValueFromRenderer(ListView.IsRefreshingProperty, true);
    ListView.RefreshingEvent.raise(this);
    runCommand(this, 'RefreshCommand', this.RefreshCommand, null);
  }

  endRefresh(): void {
    this.setValueFromRenderer(ListView.IsRefreshingProperty, false);
  }

  /** @internal */
  override isRowEnabled({ row, element }: ShownRow): boolean {
    return !row.isHeader && (element as Cell).IsEnabled;
  }

  /** @internal */
  protected override get isGrouped(): boolean {
    return this.IsGroupingEnabled;
  }

  /** @internal */
  protected override get knownHeight(): number | undefined {
    const isKnown = this.RowHeight > 0 && !this.HasUnevenRows && !this.IsGroupingEnabled && this.ItemsSource;
    return isKnown ? this.RowHeight * this.window.source.rows.length : undefined;
  }

  /** @internal */
  protected templateFor({ item, isHeader }: Row): DataTemplate {
    const template = isHeader ? (this.GroupHeaderTemplate ?? this.#plainHeader) : (this.ItemTemplate ?? plainCell);
    return template.templateFor(item, this);
  }

  /** @internal */
  protected createRow(template: DataTemplate): Cell {
    const cell = template.createContent();
    if (cell instanceof Cell) return cell;
    throw new TypeError(
      `A ListView's template must make a cell, and it made ${describeValue(cell)}. Put it in a ViewCell.`,
    );
  }

  /** @internal */
  protected measureRow(element: Element, width: number): number {
    const { Height, content } = element as Cell;
    if (this.HasUnevenRows && Height > 0) return Height;
    if (this.RowHeight > 0) return this.RowHeight;
    if (!this.HasUnevenRows || !content) return DEFAULT_ROW_HEIGHT;
    return content.IsVisible ? content.measureWithMargin(width, Infinity).height : 0;
  }

  /** @internal */
  protected viewOfRow(element: Element): View | null {
    return (element as Cell).content;
  }

  /** @internal */
  protected onRowTapped({ row, element }: ShownRow, ItemIndex: number): void {
    if (this.allowsSelection) this.setValueFromRenderer(ListView.SelectedItemProperty, row.item);
    (element as Cell).sendTapped();
    ListView.ItemTappedEvent.raise(this, { Item: row.item, ItemIndex, Group: row.group?.source ?? this.ItemsSource });
  }

  /** @internal */
  protected override onRowInViewChanged({ row, element, index }: ShownRow, inView: boolean): void {
    (inView ? Cell.AppearingEvent : Cell.DisappearingEvent).raise(element);
    const event = inView ? ListView.ItemAppearingEvent : ListView.ItemDisappearingEvent;
    event.raise(this, { Item: row.item, ItemIndex: index });
  }

  /** @internal */
  protected onScrolled(offset: number): void {
    ListView.ScrolledEvent.raise(this, { ScrollX: 0, ScrollY: offset });
  }

  #announceSelection(): void {
    this.selectionChanged();
    const row = this.selectedRow;
    const SelectedItemIndex = row ? this.window.source.rows.indexOf(row) : -1;
    ListView.ItemSelectedEvent.raise(this, { SelectedItem: this.SelectedItem, SelectedItemIndex });
  }

  /** A template shows nothing until there is something to show with it. */
  #replacePart(part: 'Header' | 'Footer'): void {
    const content = this[part];
    this.setPart(part, content === null ? undefined : createPart(part, content, this[`${part}Template`], this));
  }
}
