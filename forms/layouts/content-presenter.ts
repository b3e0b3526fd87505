import { Binding } from '../binding/binding.ts';
import { RelativeSource } from '../binding/relative-source.ts';
import type { BindableProperty } from '../core/bindable-property.ts';
import type { Element } from '../core/element.ts';
import type { SizeRequest } from '../views/size-request.ts';
import type { View } from '../views/view.ts';
import { contentProperty, measureAround } from './content-host.ts';
import { Layout } from './layout.ts';

/** In a `ControlTemplate`, the place of the templated element's `Content`. */
export class ContentPresenter extends Layout {
  static override readonly typeName: string = 'ContentPresenter';

  static readonly ContentProperty: BindableProperty<View | null> = contentProperty(
    ContentPresenter,
    (presenter, old, content) => {
      if (old) presenter.removeLogicalChild(old);
      if (content) presenter.addLogicalChild(content);
    },
  );
  declare Content: View | null;

  constructor() {
    super();
    this.setBinding(
      ContentPresenter.ContentProperty,
      new Binding('Content', { Source: RelativeSource.TemplatedParent }),
    );
  }

  /** @internal */
  protected override get presentsContent(): boolean {
    return true;
  }

  /** @internal */
  protected override passContextTo(child: Element): void {
    const owner = this.templatedParent;
    if (owner && child === this.Content) child.inheritBindingContext(owner.BindingContext);
  }

  protected override onMeasure(width: number, height: number): SizeRequest {
    return measureAround(this, this.#child, width, height);
  }

  protected override layoutChildren(x: number, y: number, width: number, height: number): void {
    this.#child?.layoutInRegion(x, y, width, height);
  }

  /** Of two presenters for one content, the later one has it. */
  get #child(): View | null {
    return this.Content?.Parent === this ? this.Content : null;
  }
}
