import { BindableProperty } from '../core/bindable-property.ts';
import type { Element } from '../core/element.ts';
import { EventDefinition, type FormsEvent } from '../core/events.ts';
import { collectionOf, instanceOf, type ValueType } from '../core/value-type.ts';
import type { ObservableCollection } from '../data/observable-collection.ts';
import { type PromptOptions, showActionSheet, showAlert, showPrompt } from '../navigation/dialogs.ts';
import { ToolbarItem } from '../navigation/toolbar-item.ts';
import { ImageSource } from '../values/image-source.ts';
import { Thickness } from '../values/thickness.ts';
import { types } from '../values/types.ts';
import { ChildCollection } from '../views/child-collection.ts';
import { View } from '../views/view.ts';
import { VisualElement } from '../views/visual-element.ts';

/** A screenful. By default each of its visual children gets the whole area inside the padding. */
export class Page extends VisualElement {
  static override readonly typeName: string = 'Page';
  static readonly type: ValueType<Page | null> = instanceOf(() => Page);
  static override readonly members: Record<string, ValueType> = {
    ToolbarItems: collectionOf(instanceOf(() => ToolbarItem)),
  };

  static readonly TitleProperty = BindableProperty.create(Page, 'Title', types.String, null);
  declare Title: string | null;
  static readonly PaddingProperty = BindableProperty.create(
    Page,
    'Padding',
    Thickness.type,
    new Thickness(0, 0, 0, 0),
    {
      affectsLayout: true,
    },
  );
  declare Padding: Thickness;
  static readonly IsBusyProperty = BindableProperty.create(Page, 'IsBusy', types.Boolean, false);
  declare IsBusy: boolean;
  static readonly BackgroundImageSourceProperty = BindableProperty.create(
    Page,
    'BackgroundImageSource',
    ImageSource.type,
    null,
  );
  declare BackgroundImageSource: ImageSource | null;
  static readonly BackgroundImageProperty = Page.BackgroundImageSourceProperty.addOwner(Page, 'BackgroundImage');
  static readonly IconImageSourceProperty = BindableProperty.create(Page, 'IconImageSource', ImageSource.type, null);
  declare IconImageSource: ImageSource | null;
  static readonly IconProperty = Page.IconImageSourceProperty.addOwner(Page, 'Icon');

  static readonly AppearingEvent = EventDefinition.create(Page, 'Appearing');
  declare readonly Appearing: FormsEvent;
  static readonly DisappearingEvent = EventDefinition.create(Page, 'Disappearing');
  declare readonly Disappearing: FormsEvent;
  static readonly LayoutChangedEvent = EventDefinition.create(Page, 'LayoutChanged');
  declare readonly LayoutChanged: FormsEvent;

  #hasAppeared = false;
  #toolbarItems: ObservableCollection<ToolbarItem> | undefined;

  /** They show in the bar of a `NavigationPage`. */
  get ToolbarItems(): ObservableCollection<ToolbarItem> {
    if (!this.#toolbarItems) {
      this.#toolbarItems = new ChildCollection<ToolbarItem>(this, ToolbarItem);
      this.#toolbarItems.subscribe((change) => {
        if (change.kind !== 'splice') return;
        for (const each of change.removed) this.removeLogicalChild(each);
        for (const each of change.added) this.addLogicalChild(each);
      });
    }
    return this.#toolbarItems;
  }

  get hasAppeared(): boolean {
    return this.#hasAppeared;
  }

  /** Called by whatever shows the page: `mount`, or a page that holds pages. A second call does nothing. */
  sendAppearing(): void {
    if (this.#hasAppeared) return;
    this.#hasAppeared = true;
    this.onAppearing();
    Page.AppearingEvent.raise(this);
    this.shownPage?.sendAppearing();
  }

  sendDisappearing(): void {
    if (!this.#hasAppeared) return;
    this.#hasAppeared = false;
    this.shownPage?.sendDisappearing();
    this.onDisappearing();
    Page.DisappearingEvent.raise(this);
  }

  /** With one button, or with two: then true is for `accept`, and false for `cancel` or Escape. */
  displayAlert(
    title: string | null,
    message: string | null,
    ...buttons: [cancel: string] | [accept: string, cancel: string]
  ): Promise<boolean> {
    const [first, second] = buttons;
    return second === undefined ? showAlert(title, message, null, first) : showAlert(title, message, first, second);
  }

  /** The text of the button that was chosen. Escape gives `cancel`. */
  displayActionSheet(
    title: string | null,
    cancel: string | null,
    destruction: string | null,
    ...choices: string[]
  ): Promise<string | null> {
    return showActionSheet(title, cancel, destruction, choices);
  }

  /** What was typed, or null when it was cancelled. */
  displayPrompt(title: string | null, message: string | null, options: PromptOptions = {}): Promise<string | null> {
    return showPrompt(title, message, options);
  }

  protected override releaseChild(child: Element): void {
    if (!(child instanceof ToolbarItem && this.#toolbarItems?.remove(child))) super.releaseChild(child);
  }

  protected onAppearing(): void {}

  protected onDisappearing(): void {}

  /** @internal For a page that holds pages: the one in front, which appears and disappears with it. */
  protected get shownPage(): Page | null {
    return null;
  }

  protected override get inset(): Thickness {
    return this.Padding;
  }

  protected override layoutChildren(x: number, y: number, width: number, height: number): void {
    for (const child of this.logicalChildren) {
      if (child instanceof View) child.layoutInRegion(x, y, width, height);
      else if (child instanceof VisualElement) child.layout(x, y, width, height);
    }
  }

  /** @internal */
  protected override onChildrenLaidOut(): void {
    Page.LayoutChangedEvent.raise(this);
  }
}
