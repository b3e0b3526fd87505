import type { BindableProperty } from '../core/bindable-property.ts';
import { formatValue } from '../format/composite.ts';
import { DatePicker } from './date-picker.ts';
import { MomentRenderer } from './moment-renderer.ts';

export class DatePickerRenderer<E extends DatePicker = DatePicker> extends MomentRenderer<E> {
  static override readonly typeName: string = 'DatePickerRenderer';
  static override readonly affectedBy: readonly BindableProperty[] = [
    DatePicker.DateProperty,
    DatePicker.MinimumDateProperty,
    DatePicker.MaximumDateProperty,
    DatePicker.FormatProperty,
  ];

  /** @internal */
  protected override readonly inputFormat = 'yyyy-MM-dd';

  /** @internal */
  protected override get moment(): Date {
    return this.element.Date;
  }

  protected override createControl(): HTMLInputElement {
    return Object.assign(document.createElement('input'), { type: 'date', required: true });
  }

  protected override onElementPropertyChanged(property: BindableProperty): void {
    if (property === DatePicker.DateProperty) this.element.invalidateMeasure();
  }

  protected override render(): void {
    for (const [end, date] of [
      ['min', this.element.MinimumDate],
      ['max', this.element.MaximumDate],
    ] as const) {
      const value = formatValue(date, this.inputFormat);
      // Even the same value would make Chromium forget the digits typed so far.
      if (this.control[end] !== value) this.control[end] = value;
    }
    super.render();
  }

  /** @internal */
  protected override take(value: string): void {
    const date = new Date(`${value}T00:00`);
    if (!Number.isNaN(date.getTime())) this.element.setValueFromRenderer(DatePicker.DateProperty, date);
  }
}
