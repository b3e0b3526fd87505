import type { BindableProperty } from '../core/bindable-property.ts';
import { Renderer } from '../rendering/renderer.ts';
import type { View } from '../views/view.ts';
import { DISABLED, FOCUS_RING } from './text-look.ts';

/** A native check box that keeps its own size, however much room its view gets. */
export abstract class ToggleRenderer<E extends View> extends Renderer<E, HTMLInputElement> {
  static override readonly typeName: string = 'ToggleRenderer';
  static override readonly styles: string = `
    display: flex; align-items: center;
    > input { flex: none; cursor: pointer; }
    > input:focus-visible { ${FOCUS_RING} }
    > input:disabled { ${DISABLED} }
  `;
  static override readonly affectedBy: readonly BindableProperty[] = [];

  /** @internal */
  protected abstract readonly property: BindableProperty<boolean>;

  protected override createControl(): HTMLInputElement {
    return Object.assign(document.createElement('input'), { type: 'checkbox' });
  }

  protected override createNode(control: HTMLInputElement): HTMLElement {
    const box = document.createElement('div');
    box.append(control);
    return box;
  }

  protected override onElementChanged(_old: E | null, view: E | null): void {
    if (!view) return;
    this.listen(this.control, 'change', () => {
      this.invalidate();
      view.setValueFromRenderer(this.property, this.control.checked);
    });
  }

  protected override render(): void {
    this.control.checked = this.element.getValue(this.property);
  }
}
