import { BindableProperty } from '../core/bindable-property.ts';
import type { Element } from '../core/element.ts';
import { TemplateSlot } from '../layouts/template-slot.ts';
import { ControlTemplate } from '../templates/templates.ts';
import { Page } from './page.ts';

/** A page whose look is a `ControlTemplate`. */
export class TemplatedPage extends Page {
  static override readonly typeName: string = 'TemplatedPage';

  static readonly ControlTemplateProperty: BindableProperty<ControlTemplate | null> = BindableProperty.create(
    TemplatedPage,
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
}
