import type { BindableObject } from '../core/bindable-object.ts';
import type { Element } from '../core/element.ts';
import type { MarkupOrigin } from '../core/markup-origin.ts';
import { instanceOf, type ValueType } from '../core/value-type.ts';

/** Makes a new tree of elements each time. In markup, its one child is what it makes. */
export abstract class ElementTemplate {
  static readonly typeName: string = 'ElementTemplate';

  markup: MarkupOrigin | undefined;

  constructor(public load?: () => Element) {}

  /** @internal */
  protected make(madeBy: Element['madeBy']): Element {
    if (!this.load) throw new TypeError(`The ${madeBy} is empty.`);
    const root = this.load();
    root.madeBy = madeBy;
    return root;
  }
}

/** The look of an item. What it makes inherits no context from its parent: the list gives it the item. */
export class DataTemplate extends ElementTemplate {
  static override readonly typeName: string = 'DataTemplate';
  static readonly type: ValueType<DataTemplate | null> = instanceOf(() => DataTemplate);

  createContent(): Element {
    return this.make('DataTemplate');
  }

  /** @internal Itself, unless it is a selector. */
  templateFor(_item: unknown, _container: BindableObject): DataTemplate {
    return this;
  }
}

/** Chooses a template for each item. A subclass declares its templates in `members`, so that markup can set them. */
export abstract class DataTemplateSelector extends DataTemplate {
  static override readonly typeName: string = 'DataTemplateSelector';

  abstract selectTemplate(item: unknown, container: BindableObject): DataTemplate | null;

  /** @internal */
  override templateFor(item: unknown, container: BindableObject): DataTemplate {
    const template = this.selectTemplate(item, container);
    if (!template || template instanceof DataTemplateSelector) {
      throw new TypeError('A DataTemplateSelector must choose a template, and one that is no selector.');
    }
    return template;
  }
}

/** The look of a control or a page. What it makes inherits no context, and reaches its owner by `TemplateBinding`. */
export class ControlTemplate extends ElementTemplate {
  static override readonly typeName: string = 'ControlTemplate';
  static readonly type: ValueType<ControlTemplate | null> = instanceOf(() => ControlTemplate);

  createContent(): Element {
    return this.make('ControlTemplate');
  }
}
