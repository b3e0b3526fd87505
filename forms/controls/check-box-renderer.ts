import type { BindableProperty } from '../core/bindable-property.ts';
import { type SizeRequest, sizeRequest } from '../views/size-request.ts';
import { CheckBox } from './check-box.ts';
import { ACCENT } from './text-look.ts';
import { ToggleRenderer } from './toggle-renderer.ts';

export class CheckBoxRenderer<E extends CheckBox = CheckBox> extends ToggleRenderer<E> {
  static override readonly typeName: string = 'CheckBoxRenderer';
  static override readonly affectedBy: readonly BindableProperty[] = [
    CheckBox.IsCheckedProperty,
    CheckBox.ColorProperty,
  ];
  static override readonly styles: string =
    `> input { width: 20px; height: 20px; margin: 4px; accent-color: ${ACCENT}; }`;

  /** @internal */
  protected override readonly property = CheckBox.IsCheckedProperty;

  protected override render(): void {
    super.render();
    this.control.style.accentColor = this.element.Color.toCss();
  }

  protected override onMeasure(): SizeRequest {
    return sizeRequest(28, 32);
  }
}
