import { BindableProperty } from './core/bindable-property.ts';
import { Element } from './core/element.ts';
import type { ValueType } from './core/value-type.ts';
import { Page } from './pages/page.ts';
import { mountedRoots } from './rendering/roots.ts';
import { ResourceDictionary } from './styling/resource-dictionary.ts';
import { VisualElement } from './views/visual-element.ts';

let current: Application | null = null;

/** The app's resources and its main page. The one that was made last is the current one. */
export class Application extends Element {
  static override readonly typeName: string = 'Application';
  static override readonly members: Record<string, ValueType> = { Resources: ResourceDictionary.type };

  static readonly MainPageProperty: BindableProperty<Page | null> = BindableProperty.create(
    Application,
    'MainPage',
    Page.type,
    null,
    {
      changed(application, oldPage, page) {
        if (oldPage) application.removeLogicalChild(oldPage);
        if (page) application.addLogicalChild(page);
      },
    },
  );
  declare MainPage: Page | null;

  /** Its resources reach every element, also one that has no parent yet. */
  static get current(): Application | null {
    return current;
  }

  static set current(application: Application | null) {
    current = application;
    Element.applicationResource = (key) => current?.ownResource(key);
  }

  #resources = new ResourceDictionary();
  #stopFollowingResources = this.#resources.subscribe((keys) => this.#spread(keys));

  constructor() {
    super();
    Application.current = this;
  }

  get Resources(): ResourceDictionary {
    return this.#resources;
  }

  set Resources(resources: ResourceDictionary | null) {
    this.#stopFollowingResources();
    this.#resources = resources ?? new ResourceDictionary();
    this.#stopFollowingResources = this.#resources.subscribe((keys) => this.#spread(keys));
    this.#spread(this.#resources.keys());
  }

  /** @internal */
  override ownResource(key: unknown): unknown {
    return this.#resources.get(key);
  }

  protected override releaseChild(child: Element): void {
    if (child === this.MainPage) this.setValueFromRenderer(Application.MainPageProperty, null);
    super.releaseChild(child);
  }

  #spread(keys: ReadonlySet<unknown>): void {
    this.spreadResourceChange(keys);
    if (this !== current) return;
    for (const root of mountedRoots()) if (root instanceof VisualElement) root.refreshResources(keys);
  }
}
