import type { BindableProperty } from '../core/bindable-property.ts';
import { type SizeRequest, sizeRequest } from '../views/size-request.ts';
import { Switch } from './switch.ts';
import { ACCENT } from './text-look.ts';
import { ToggleRenderer } from './toggle-renderer.ts';

export class SwitchRenderer<E extends Switch = Switch> extends ToggleRenderer<E> {
  static override readonly typeName: string = 'SwitchRenderer';
  static override readonly affectedBy: readonly BindableProperty[] = [
    Switch.IsToggledProperty,
    Switch.OnColorProperty,
    Switch.ThumbColorProperty,
  ];
  static override readonly styles: string = `
    > input {
      appearance: none; width: 44px; height: 26px; margin: 0; border-radius: 13px; background: #8c929e;
      transition: background 0.15s; outline: 1px solid transparent;
    }
    > input:checked { background: var(--xf-on, ${ACCENT}); }
    > input::before {
      content: ""; display: block; width: 20px; height: 20px; margin: 3px; border-radius: 50%; forced-color-adjust: none;
      background: var(--xf-thumb, white); box-shadow: 0 1px 2px #0005; transition: margin 0.15s;
    }
    > input:checked::before { margin-inline-start: 21px; }
  `;

  /** @internal */
  protected override readonly property = Switch.IsToggledProperty;

  protected override createControl(): HTMLInputElement {
    return Object.assign(super.createControl(), { role: 'switch' });
  }

  protected override render(): void {
    super.render();
    this.node.style.setProperty('--xf-on', this.element.OnColor.toCss());
    this.node.style.setProperty('--xf-thumb', this.element.ThumbColor.toCss());
  }

  protected override onMeasure(): SizeRequest {
    return sizeRequest(44, 32);
  }
}
