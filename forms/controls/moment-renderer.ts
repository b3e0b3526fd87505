import type { BindableProperty } from '../core/bindable-property.ts';
import { formatValue } from '../format/composite.ts';
import type { SizeRequest } from '../views/size-request.ts';
import { View } from '../views/view.ts';
import type { DatePicker } from './date-picker.ts';
import { FieldRenderer } from './field-renderer.ts';
import { transformText } from './text-element.ts';
import type { TimePicker } from './time-picker.ts';

/** Room for the browser's own button. */
const BUTTON_WIDTH = 36;

/**
 * A native date or time input. That has the browser's format, so until it gets the focus its text is hidden behind one
 * in the element's `Format`.
 */
export abstract class MomentRenderer<E extends DatePicker | TimePicker> extends FieldRenderer<E, HTMLInputElement> {
  static override readonly typeName: string = 'MomentRenderer';
  static override readonly affectedBy: readonly BindableProperty[] = [View.IsFocusedProperty];
  static override readonly styles: string = `
    > span {
      position: absolute; inset-inline: 11px ${BUTTON_WIDTH}px; overflow: hidden; text-overflow: ellipsis; white-space: pre;
      pointer-events: none;
    }
    &:focus-within > span { display: none; }
    &:not(:focus-within) > input { -webkit-text-fill-color: transparent; }
  `;

  readonly #text = Object.assign(document.createElement('span'), { ariaHidden: 'true' });
  /** The input's value as the element last had it. What is half typed stays while that does not change. */
  #agreed: string | undefined;

  /** @internal The element's value as a date. */
  protected abstract get moment(): Date;
  /** @internal The .NET format of the input's `value`. */
  protected abstract get inputFormat(): string;
  /** @internal */
  protected abstract take(value: string): void;

  protected override createNode(control: HTMLInputElement): HTMLElement {
    const box = super.createNode(control);
    box.append(this.#text);
    return box;
  }

  protected override onElementChanged(_old: E | null, picker: E | null): void {
    if (!picker) return;
    const { control } = this;
    const commit = () => {
      if (!control.value || control.value === this.#agreed) return;
      this.#agreed = control.value;
      this.invalidate();
      this.take(control.value);
    };
    // On the way to 2024 the year is 2, which must not be raised to the minimum before the user has finished.
    this.listen(control, 'input', () => control.validity.valid && commit());
    this.listen(control, 'blur', commit);
  }

  protected override render(): void {
    super.render();
    const value = formatValue(this.moment, this.inputFormat);
    if (value !== this.#agreed || !this.element.IsFocused) this.control.value = value;
    this.#agreed = value;
    this.#text.textContent = this.#formatted;
  }

  protected override onMeasure(): SizeRequest {
    return this.sizeForLine(Math.max(this.widthOf(this.#formatted), this.widthOf('00 / 00 / 0000')) + BUTTON_WIDTH);
  }

  get #formatted(): string {
    return transformText(formatValue(this.moment, this.element.Format ?? ''), this.element.TextTransform);
  }
}
