import type { BindableProperty } from '../core/bindable-property.ts';
import { TimeSpan } from '../values/time-span.ts';
import { MomentRenderer } from './moment-renderer.ts';
import { TimePicker } from './time-picker.ts';

export class TimePickerRenderer<E extends TimePicker = TimePicker> extends MomentRenderer<E> {
  static override readonly typeName: string = 'TimePickerRenderer';
  static override readonly affectedBy: readonly BindableProperty[] = [
    TimePicker.TimeProperty,
    TimePicker.FormatProperty,
  ];

  /** @internal */
  protected override readonly inputFormat = 'HH:mm';

  /** @internal */
  protected override get moment(): Date {
    const { Hours, Minutes, Seconds, Milliseconds } = this.element.Time;
    // A day on which no clock is put forward.
    return new Date(2001, 0, 1, Hours, Minutes, Seconds, Milliseconds);
  }

  protected override createControl(): HTMLInputElement {
    return Object.assign(document.createElement('input'), { type: 'time', required: true });
  }

  /** @internal */
  protected override take(value: string): void {
    const [hours, minutes] = value.split(':').map(Number);
    this.element.setValueFromRenderer(TimePicker.TimeProperty, new TimeSpan(hours, minutes));
  }
}
