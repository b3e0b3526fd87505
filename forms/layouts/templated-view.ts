import { BindableProperty } from '../core/bindable-property.ts';
import type { Element } from '../core/element.ts';
import { ControlTemplate } from '../templates/templates.ts';
import type { SizeRequest } from '../views/size-request.ts';
import { measureAround } from './content-host.ts';
import { Layout } from './layout.ts';
import { TemplateSlot } from './template-slot.ts';

/** A view whose look is a `ControlTemplate`. */
export class TemplatedView extends Layout {
  static override readonly typeName: string = 'TemplatedView';

  static readonly ControlTemplateProperty: BindableProperty<ControlTemplate | null> = BindableProperty.create(
    TemplatedView,
    'ControlTemplate',
    ControlTemplate.type,
    null,
    {
      changed(owner, _old, template) {
        owner.templateSlot.applyTemplate(template);
        if (template) owner.onApplyTemplate();
      },
    },
  );
  declare ControlTemplate: ControlTemplate | null;

  /** @internal */
  protected readonly templateSlot: TemplateSlot = new TemplateSlot(
    this,
    (child) => this.addLogicalChild(child),
    (child) => this.removeLogicalChild(child),
  );

  /** The element of that `x:Name` within the template. */
  getTemplateChild<T extends object = Element>(name: string): T | undefined {
    return this.templateSlot.root?.nameScope?.get(name) as T | undefined;
  }

  /** The place to call `getTemplateChild`. */
  protected onApplyTemplate(): void {}

  protected override onBindingContextChanged(): void {
    super.onBindingContextChanged();
    this.templateSlot.passContext();
  }

  protected override onMeasure(width: number, height: number): SizeRequest {
    return measureAround(this, this.templateSlot.child, width, height);
  }

  protected override layoutChildren(x: number, y: number, width: number, height: number): void {
    this.templateSlot.child?.layoutInRegion(x, y, width, height);
  }
}
