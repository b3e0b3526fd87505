import { Binding } from '../binding/binding.ts';
import { BindingMode } from '../binding/binding-mode.ts';
import { Label } from '../controls/label.ts';
import { BindableProperty, type PropertyOptions } from '../core/bindable-property.ts';
import type { Element } from '../core/element.ts';
import { EventDefinition, type FormsEvent } from '../core/events.ts';
import type { ValueType } from '../core/value-type.ts';
import { Command, type ICommand, runCommand } from '../data/command.ts';
import { DataTemplate } from '../templates/templates.ts';
import { defineEnum, type MemberOf } from '../values/enum.ts';
import { ScrollBarVisibility } from '../values/enums.ts';
import { LayoutOptions } from '../values/layout-options.ts';
import { types } from '../values/types.ts';
import type { View } from '../views/view.ts';
import { ItemsView } from './items-view.ts';
import { asView, createPart, type Part, plainLabel } from './list-parts.ts';
import type { Row } from './row-source.ts';
import type { ShownRow } from './row-window.ts';
import type { ScrollToPosition } from './scroll-to-position.ts';

export const SelectionMode = defineEnum('SelectionMode', { None: 0, Single: 1 });
export type SelectionMode = MemberOf<typeof SelectionMode>;

export interface SelectionChangedEventArgs {
  PreviousSelection: readonly unknown[];
  CurrentSelection: readonly unknown[];
}

export interface ItemsViewScrolledEventArgs {
  VerticalOffset: number;
  VerticalDelta: number;
  FirstVisibleItemIndex: number;
  LastVisibleItemIndex: number;
}

const plainItem = new DataTemplate(() => {
  const label = plainLabel();
  label.setBinding(Label.TextProperty, new Binding('.'));
  return label;
});

/** A vertical list whose template makes a view. Each row is as high as its view. */
export class CollectionView extends ItemsView {
  static override readonly typeName: string = 'CollectionView';

  static #property<T>(
    name: string,
    type: ValueType<T>,
    value: NoInfer<T>,
    options?: PropertyOptions<CollectionView, NoInfer<T>>,
  ): BindableProperty<T> {
    return BindableProperty.create(CollectionView, name, type, value, options);
  }

  static #ofPart<T>(part: Part, suffix: string, type: ValueType<T | null>): BindableProperty<T | null> {
    return CollectionView.#property(part + suffix, type, null, {
      changed: (list) => list.setPart(part, createPart(part, list[part], list[`${part}Template`], list)),
    });
  }

  static readonly HeaderProperty = CollectionView.#ofPart('Header', '', types.Object);
  declare Header: unknown;
  static readonly HeaderTemplateProperty = CollectionView.#ofPart('Header', 'Template', DataTemplate.type);
  declare HeaderTemplate: DataTemplate | null;
  static readonly FooterProperty = CollectionView.#ofPart('Footer', '', types.Object);
  declare Footer: unknown;
  static readonly FooterTemplateProperty = CollectionView.#ofPart('Footer', 'Template', DataTemplate.type);
  declare FooterTemplate: DataTemplate | null;
  static readonly EmptyViewProperty = CollectionView.#ofPart('EmptyView', '', types.Object);
  declare EmptyView: unknown;
  static readonly EmptyViewTemplateProperty = CollectionView.#ofPart('EmptyView', 'Template', DataTemplate.type);
  declare EmptyViewTemplate: DataTemplate | null;

  static readonly SelectionModeProperty = CollectionView.#property(
    'SelectionMode',
    SelectionMode.type,
    SelectionMode.None,
    {
      changed: (list) => list.selectionChanged(),
    },
  );
  declare SelectionMode: SelectionMode;
  static readonly SelectedItemProperty = CollectionView.#property('SelectedItem', types.Object, null, {
    mode: BindingMode.TwoWay,
    changed: (list, old, item) => list.#announceSelection(old, item),
  });
  declare SelectedItem: unknown;
  static readonly SelectionChangedCommandProperty = CollectionView.#property(
    'SelectionChangedCommand',
    Command.type,
    null,
  );
  declare SelectionChangedCommand: ICommand | null;
  static readonly SelectionChangedCommandParameterProperty = CollectionView.#property(
    'SelectionChangedCommandParameter',
    types.Object,
    null,
  );
  declare SelectionChangedCommandParameter: unknown;
  static readonly VerticalScrollBarVisibilityProperty = CollectionView.#property(
    'VerticalScrollBarVisibility',
    ScrollBarVisibility.type,
    ScrollBarVisibility.Default,
    { affectsLayout: true },
  );
  declare VerticalScrollBarVisibility: ScrollBarVisibility;

  static readonly SelectionChangedEvent = EventDefinition.create<SelectionChangedEventArgs>(
    CollectionView,
    'SelectionChanged',
  );
  declare readonly SelectionChanged: FormsEvent<SelectionChangedEventArgs>;
  static readonly ScrolledEvent = EventDefinition.create<ItemsViewScrolledEventArgs>(CollectionView, 'Scrolled');
  declare readonly Scrolled: FormsEvent<ItemsViewScrolledEventArgs>;

  constructor() {
    super();
    this.HorizontalOptions = LayoutOptions.FillAndExpand;
    this.VerticalOptions = LayoutOptions.FillAndExpand;
  }

  /** @internal */
  get allowsSelection(): boolean {
    return this.SelectionMode !== SelectionMode.None;
  }

  /** Does nothing for an item that is not there. */
  scrollTo(item: unknown, position?: ScrollToPosition): void {
    const index = this.indexOf(item);
    if (index >= 0) this.scrollToIndex(index, position);
  }

  /** @internal */
  protected templateFor({ item }: Row): DataTemplate {
    return (this.ItemTemplate ?? plainItem).templateFor(item, this);
  }

  /** @internal */
  protected createRow(template: DataTemplate): View {
    return asView(template.createContent(), "A CollectionView's ItemTemplate");
  }

  /** @internal */
  protected measureRow(element: Element, width: number): number {
    const view = element as View;
    return view.IsVisible ? view.measureWithMargin(width, Infinity).height : 0;
  }

  /** @internal */
  protected viewOfRow(element: Element): View {
    return element as View;
  }

  /** @internal */
  protected onRowTapped({ row }: ShownRow): void {
    if (this.allowsSelection) this.setValueFromRenderer(CollectionView.SelectedItemProperty, row.item);
  }

  /** @internal */
  protected onScrolled(VerticalOffset: number, VerticalDelta: number): void {
    const inView = this.window.shown.filter((each) => each.inView);
    CollectionView.ScrolledEvent.raise(this, {
      VerticalOffset,
      VerticalDelta,
      FirstVisibleItemIndex: inView[0]?.index ?? -1,
      LastVisibleItemIndex: inView.at(-1)?.index ?? -1,
    });
  }

  #announceSelection(old: unknown, item: unknown): void {
    this.selectionChanged();
    const { SelectionChangedCommand: command, SelectionChangedCommandParameter: parameter } = this;
    if (command?.canExecute(parameter)) runCommand(this, 'SelectionChangedCommand', command, parameter);
    CollectionView.SelectionChangedEvent.raise(this, {
      PreviousSelection: old === null ? [] : [old],
      CurrentSelection: item === null ? [] : [item],
    });
  }
}
