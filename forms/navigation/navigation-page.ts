import { BindableProperty } from '../core/bindable-property.ts';
import type { Element } from '../core/element.ts';
import { EventDefinition, type FormsEvent } from '../core/events.ts';
import type { ValueType } from '../core/value-type.ts';
import { Page } from '../pages/page.ts';
import { Brush } from '../values/brush.ts';
import { Color } from '../values/color.ts';
import { ImageSource } from '../values/image-source.ts';
import { types } from '../values/types.ts';
import { View } from '../views/view.ts';
import { checkIsFreePage } from './free-page.ts';

export const BAR_HEIGHT = 56;

export interface NavigationEventArgs {
  Page: Page;
}

export interface PoppedToRootEventArgs extends NavigationEventArgs {
  PoppedPages: readonly Page[];
}

/** A stack of pages under a bar. All are its logical children, and the last one shows. */
export class NavigationPage extends Page {
  static override readonly typeName: string = 'NavigationPage';

  static #attached<T>(name: string, type: ValueType<T>, defaultValue: NoInfer<T>): BindableProperty<T> {
    return BindableProperty.createAttached(NavigationPage, name, type, defaultValue, {
      changed: (page) => page instanceof Page && page.Parent instanceof NavigationPage && page.Parent.#updateBar(),
    });
  }

  /** What the back button says on the page above this one. */
  static readonly BackButtonTitleProperty = NavigationPage.#attached('BackButtonTitle', types.String, null);
  static readonly HasBackButtonProperty = NavigationPage.#attached('HasBackButton', types.Boolean, true);
  static readonly HasNavigationBarProperty = NavigationPage.#attached('HasNavigationBar', types.Boolean, true);
  /** Of the back arrow. */
  static readonly IconColorProperty = NavigationPage.#attached('IconColor', Color.type, Color.Default);
  static readonly TitleIconImageSourceProperty = NavigationPage.#attached(
    'TitleIconImageSource',
    ImageSource.type,
    null,
  );
  static readonly TitleIconProperty = NavigationPage.TitleIconImageSourceProperty.addOwner(NavigationPage, 'TitleIcon');
  /** Shown instead of the title. It is a child of the navigation page meanwhile, with its own page's context. */
  static readonly TitleViewProperty = NavigationPage.#attached('TitleView', View.type, null);

  static readonly BarBackgroundColorProperty = BindableProperty.create(
    NavigationPage,
    'BarBackgroundColor',
    Color.type,
    Color.Default,
  );
  declare BarBackgroundColor: Color;
  static readonly BarBackgroundProperty = BindableProperty.create(NavigationPage, 'BarBackground', Brush.type, null);
  declare BarBackground: Brush | null;
  static readonly BarTextColorProperty = BindableProperty.create(
    NavigationPage,
    'BarTextColor',
    Color.type,
    Color.Default,
  );
  declare BarTextColor: Color;
  /** @deprecated Use `BarBackgroundColor`. */
  static readonly TintProperty = BindableProperty.create(NavigationPage, 'Tint', Color.type, Color.Default);
  declare Tint: Color;
  static readonly CurrentPageProperty = BindableProperty.create(NavigationPage, 'CurrentPage', Page.type, null, {
    readOnly: true,
  });
  declare readonly CurrentPage: Page | null;
  static readonly RootPageProperty = BindableProperty.create(NavigationPage, 'RootPage', Page.type, null, {
    readOnly: true,
  });
  declare readonly RootPage: Page | null;

  static readonly PushedEvent = EventDefinition.create<NavigationEventArgs>(NavigationPage, 'Pushed');
  declare readonly Pushed: FormsEvent<NavigationEventArgs>;
  static readonly PoppedEvent = EventDefinition.create<NavigationEventArgs>(NavigationPage, 'Popped');
  declare readonly Popped: FormsEvent<NavigationEventArgs>;
  static readonly PoppedToRootEvent = EventDefinition.create<PoppedToRootEventArgs>(NavigationPage, 'PoppedToRoot');
  declare readonly PoppedToRoot: FormsEvent<PoppedToRootEventArgs>;

  #stack: readonly Page[] = [];
  #titleView: View | null = null;
  #titleWidth: number | undefined;
  #stopFollowingContext: (() => void) | undefined;
  /** The end of the changes that are waiting their turn. Undefined when there are none. */
  #queue: Promise<unknown> | undefined;
  #isChanging = false;

  constructor(root?: Page) {
    super();
    if (root === undefined) return;
    checkIsFreePage(root);
    this.#setStack([root]);
  }

  /** From the root to the page that shows. */
  get Pages(): readonly Page[] {
    return this.#stack;
  }

  /** @internal */
  get hasBar(): boolean {
    return this.CurrentPage?.getValue(NavigationPage.HasNavigationBarProperty) ?? false;
  }

  /** @internal */
  get titleView(): View | null {
    return this.#titleView;
  }

  /** A page that is in the stack already stays where it is. */
  pushAsync(page: Page, _animated?: boolean): Promise<void> {
    return this.#inTurn(() => {
      if (this.#stack.includes(page)) return;
      checkIsFreePage(page);
      this.#setStack([...this.#stack, page]);
      NavigationPage.PushedEvent.raise(this, { Page: page });
    });
  }

  /** The root stays, and gives null. */
  popAsync(_animated?: boolean): Promise<Page | null> {
    return this.#inTurn(() => (this.#stack.length > 1 ? this.#pop() : null));
  }

  popToRootAsync(_animated?: boolean): Promise<void> {
    return this.#inTurn(() => {
      const [root, ...PoppedPages] = this.#stack;
      if (!root || PoppedPages.length === 0) return;
      this.#setStack([root]);
      NavigationPage.PoppedToRootEvent.raise(this, { Page: root, PoppedPages });
    });
  }

  insertPageBefore(page: Page, before: Page): void {
    const index = this.#stack.indexOf(before);
    if (index < 0) throw new RangeError('The page to insert before is not in the navigation stack.');
    checkIsFreePage(page);
    this.#setStack(this.#stack.toSpliced(index, 0, page));
  }

  /** Removing the page that shows is a pop. */
  removePage(page: Page): void {
    if (!this.#stack.includes(page)) throw new RangeError('The page to remove is not in the navigation stack.');
    if (this.#stack.length === 1) throw new RangeError('The only page of a navigation stack cannot be removed.');
    if (page === this.#stack.at(-1)) this.#pop();
    else this.#setStack(this.#stack.filter((each) => each !== page));
  }

  /** @internal For the renderer: the room that the bar's buttons leave for a `TitleView`. */
  setTitleWidth(width: number): void {
    this.#titleWidth = width;
    this.invalidateLayout();
  }

  /** @internal */
  protected override get shownPage(): Page | null {
    return this.#stack.at(-1) ?? null;
  }

  protected override layoutChildren(x: number, y: number, width: number, height: number): void {
    const bar = this.hasBar ? Math.min(BAR_HEIGHT, height) : 0;
    this.CurrentPage?.layout(x, y + bar, width, height - bar);
    const titleWidth = this.#titleWidth ?? width;
    this.#titleView?.layoutInRegion(this.mirrorsChildren ? this.Width - titleWidth : 0, 0, titleWidth, bar);
  }

  /** @internal */
  protected override passContextTo(child: Element): void {
    if (child === this.#titleView) child.inheritBindingContext(this.CurrentPage?.BindingContext);
    else super.passContextTo(child);
  }

  protected override releaseChild(child: Element): void {
    if (child === this.#titleView) this.#titleView = null;
    if (child instanceof Page) this.#setStack(this.#stack.filter((each) => each !== child));
    else super.releaseChild(child);
  }

  /** At once, unless a handler of another change asks for it: then it follows that one. */
  async #inTurn<T>(change: () => T): Promise<T> {
    if (!this.#isChanging && !this.#queue) return change();
    const result = (this.#queue ?? Promise.resolve()).then(change);
    const finish = () => {
      if (this.#queue === queue) this.#queue = undefined;
    };
    const queue = result.then(finish, finish);
    this.#queue = queue;
    return result;
  }

  #pop(): Page {
    const page = this.#stack.at(-1) as Page;
    this.#setStack(this.#stack.slice(0, -1));
    NavigationPage.PoppedEvent.raise(this, { Page: page });
    return page;
  }

  #setStack(stack: readonly Page[]): void {
    const old = this.#stack;
    for (const page of stack) if (page.Parent !== this) this.checkCanAdopt(page);
    const wasChanging = this.#isChanging;
    this.#isChanging = true;
    this.#stack = stack;
    try {
      // While it still has its context and its place.
      if (old.at(-1) !== stack.at(-1)) old.at(-1)?.sendDisappearing();
    } finally {
      try {
        this.#showStack();
      } finally {
        this.#isChanging = wasChanging;
      }
    }
  }

  #showStack(): void {
    const stack = this.#stack;
    const current = stack.at(-1) ?? null;
    for (const child of this.logicalChildren.slice()) {
      if (!(child instanceof Page) || stack.includes(child)) continue;
      child.isConcealed = false;
      this.removeLogicalChild(child);
    }
    stack.forEach((page, index) => {
      page.isConcealed = page !== current;
      if (page.Parent !== this) this.addLogicalChild(page, index);
    });
    this.setValueFromRenderer(NavigationPage.RootPageProperty, stack[0] ?? null);
    this.setValueFromRenderer(NavigationPage.CurrentPageProperty, current);
    this.#stopFollowingContext?.();
    this.#stopFollowingContext = current?.BindingContextChanged.add(
      () => this.#titleView && this.passContextTo(this.#titleView),
    );
    this.#updateBar();
    if (this.hasAppeared) this.shownPage?.sendAppearing();
  }

  #updateBar(): void {
    const old = this.#titleView;
    const view = (this.hasBar && this.CurrentPage?.getValue(NavigationPage.TitleViewProperty)) || null;
    this.#titleView = view;
    if (old && old !== view) this.removeLogicalChild(old);
    if (view && view !== old) this.addLogicalChild(view);
    else if (view) this.passContextTo(view);
    this.invalidateLayout();
    this.nativeView?.propertyChanged(NavigationPage.CurrentPageProperty);
  }
}
