import { BindingMode } from '../binding/binding-mode.ts';
import { BindableProperty } from '../core/bindable-property.ts';
import { describeValue } from '../core/describe-value.ts';
import type { Element } from '../core/element.ts';
import { EventDefinition, type FormsEvent } from '../core/events.ts';
import { collectionOf, equals, type ValueType } from '../core/value-type.ts';
import type { CollectionChange, ObservableCollection } from '../data/observable-collection.ts';
import { toText } from '../format/to-text.ts';
import { followCollection, follows } from '../lists/follow-collection.ts';
import { Page } from '../pages/page.ts';
import { DataTemplate } from '../templates/templates.ts';
import { types } from '../values/types.ts';
import { ChildCollection } from '../views/child-collection.ts';

class Pages extends ChildCollection<Page> {
  isLocked = false;

  override splice(index: number, count: number, added?: readonly Page[]): void {
    this.#refuseIfLocked();
    super.splice(index, count, added);
  }

  override move(from: number, to: number): void {
    this.#refuseIfLocked();
    super.move(from, to);
  }

  #refuseIfLocked(): void {
    if (this.isLocked) throw new TypeError('The pages come from ItemsSource, so change that and not Children.');
  }
}

/** Several pages of which one shows: its `Children`, or one for each item of `ItemsSource`. */
export abstract class MultiPage extends Page {
  static override readonly typeName: string = 'MultiPage';
  static override readonly contentProperty: string = 'Children';
  static override readonly members: Record<string, ValueType> = { Children: collectionOf(Page.type) };

  static readonly ItemsSourceProperty: BindableProperty<Iterable<unknown> | null> = BindableProperty.create(
    MultiPage,
    'ItemsSource',
    types.IEnumerable,
    null,
    { changed: (page) => page.#load() },
  );
  declare ItemsSource: Iterable<unknown> | null;
  static readonly ItemTemplateProperty: BindableProperty<DataTemplate | null> = BindableProperty.create(
    MultiPage,
    'ItemTemplate',
    DataTemplate.type,
    null,
    { changed: (page) => page.ItemsSource && page.#load() },
  );
  declare ItemTemplate: DataTemplate | null;
  /** The current page's item. Without an `ItemsSource`, setting it to one of the pages shows that one. */
  static readonly SelectedItemProperty: BindableProperty = BindableProperty.create(
    MultiPage,
    'SelectedItem',
    types.Object,
    null,
    {
      mode: BindingMode.TwoWay,
      changed: (page) => page.#showSelected(),
    },
  );
  declare SelectedItem: unknown;
  /** Null only while there are no pages. */
  static readonly CurrentPageProperty: BindableProperty<Page | null> = BindableProperty.create(
    MultiPage,
    'CurrentPage',
    Page.type,
    null,
    {
      mode: BindingMode.TwoWay,
      validate: (owner, page) => page === null || owner.#pages.indexOf(page) >= 0,
      coerce: (owner, page) => page ?? owner.#pages.at(0) ?? null,
      changed: (owner, old) => owner.#currentChanged(old),
    },
  );
  declare CurrentPage: Page | null;

  static readonly CurrentPageChangedEvent = EventDefinition.create(MultiPage, 'CurrentPageChanged');
  declare readonly CurrentPageChanged: FormsEvent;
  static readonly PagesChangedEvent = EventDefinition.create<CollectionChange<Page>>(MultiPage, 'PagesChanged');
  declare readonly PagesChanged: FormsEvent<CollectionChange<Page>>;

  readonly #pages = new Pages(this, Page);
  readonly #itemOf = new WeakMap<Page, unknown>();
  #stopFollowing: (() => void) | undefined;

  constructor() {
    super();
    this.#pages.subscribe((change) => this.#pagesChanged(change));
  }

  get Children(): ObservableCollection<Page> {
    return this.#pages;
  }

  /** @internal */
  protected override get shownPage(): Page | null {
    return this.CurrentPage;
  }

  protected override releaseChild(child: Element): void {
    if (!(child instanceof Page && this.#pages.remove(child))) super.releaseChild(child);
  }

  #load(): void {
    const source = this.ItemsSource;
    const pages = [...(source ?? [])].map((item) => this.#pageFor(item));
    this.#stopFollowing?.();
    this.#stopFollowing = followCollection(source, this, MultiPage.#sourceChanged);
    this.#unlocked(() => this.#pages.reset(pages));
  }

  static #sourceChanged(self: MultiPage, change: CollectionChange<unknown>): void {
    const pages = self.#pages;
    if (!follows(change, self.ItemsSource, pages.Count, (index) => self.#itemOf.get(pages.at(index) as Page))) {
      self.#load();
    } else if (change.kind === 'move') {
      self.#unlocked(() => pages.move(change.from, change.to));
    } else {
      const added = change.added.map((item) => self.#pageFor(item));
      self.#unlocked(() => pages.splice(change.index, change.removed.length, added));
    }
  }

  #unlocked(change: () => void): void {
    this.#pages.isLocked = false;
    try {
      change();
    } finally {
      this.#pages.isLocked = this.ItemsSource !== null;
    }
  }

  #pageFor(item: unknown): Page {
    const page =
      this.ItemTemplate?.templateFor(item, this).createContent() ??
      Object.assign(new Page(), { Title: toText(item), madeBy: 'DataTemplate' });
    if (!(page instanceof Page))
      throw new TypeError(`The ItemTemplate must make a page, and it made ${describeValue(page)}.`);
    page.inheritBindingContext(item);
    this.#itemOf.set(page, item);
    return page;
  }

  #pagesChanged(change: CollectionChange<Page>): void {
    if (change.kind === 'move') {
      this.moveLogicalChild(change.item, change.to);
    } else {
      for (const page of change.removed) {
        page.sendDisappearing();
        this.removeLogicalChild(page);
        page.isConcealed = false;
      }
      change.added.forEach((page, offset) => {
        this.addLogicalChild(page, change.index + offset);
        page.isConcealed = page !== this.CurrentPage;
      });
      const stays = this.CurrentPage?.Parent === this;
      if (!stays) this.setValueFromRenderer(MultiPage.CurrentPageProperty, this.#selectedPage() ?? null);
      if (this.hasAppeared) this.CurrentPage?.sendAppearing();
    }
    this.nativeView?.propertyChanged(MultiPage.CurrentPageProperty);
    MultiPage.PagesChangedEvent.raise(this, change);
  }

  #selectedPage(): Page | undefined {
    const standsForItem = (page: Page) => equals(this.ItemsSource ? this.#itemOf.get(page) : page, this.SelectedItem);
    const current = this.CurrentPage;
    return current?.Parent === this && standsForItem(current) ? current : this.#pages.items.find(standsForItem);
  }

  #showSelected(): void {
    const page = this.#selectedPage();
    if (page || this.ItemsSource) this.setValueFromRenderer(MultiPage.CurrentPageProperty, page ?? null);
  }

  #currentChanged(old: Page | null): void {
    const current = this.CurrentPage;
    for (const page of this.#pages) page.isConcealed = page !== current;
    this.invalidateLayout();
    if (this.ItemsSource)
      this.setValueFromRenderer(MultiPage.SelectedItemProperty, current && this.#itemOf.get(current));
    old?.sendDisappearing();
    if (this.hasAppeared) current?.sendAppearing();
    MultiPage.CurrentPageChangedEvent.raise(this);
  }
}
