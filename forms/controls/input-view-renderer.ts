import type { BindableProperty } from '../core/bindable-property.ts';
import { setAttribute } from '../rendering/shared-properties.ts';
import { TextTransform } from '../values/enums.ts';
import { Keyboard } from '../values/keyboard.ts';
import type { SizeRequest } from '../views/size-request.ts';
import { FieldRenderer } from './field-renderer.ts';
import { InputView } from './input-view.ts';
import { transformText } from './text-element.ts';

const INPUT_MODES: Partial<Record<Keyboard['name'], string>> = {
  Email: 'email',
  Numeric: 'decimal',
  Telephone: 'tel',
  Url: 'url',
};
const NATURAL_TEXT_WIDTH = 150;

/** What entries, editors and search bars share: the text, in both directions. */
export abstract class InputViewRenderer<
  E extends InputView,
  Control extends HTMLInputElement | HTMLTextAreaElement,
> extends FieldRenderer<E, Control> {
  static override readonly typeName: string = 'InputViewRenderer';
  static override readonly affectedBy: readonly BindableProperty[] = [
    InputView.TextProperty,
    InputView.PlaceholderProperty,
    InputView.PlaceholderColorProperty,
    InputView.IsReadOnlyProperty,
    InputView.IsSpellCheckEnabledProperty,
    InputView.KeyboardProperty,
    InputView.MaxLengthProperty,
  ];

  protected override onElementChanged(_old: E | null, view: E | null): void {
    if (view) this.listen(this.control, 'input', () => this.takeText());
  }

  /** Gives the element what the control holds. */
  protected takeText(): void {
    // The element may refuse the text without a change to tell of.
    this.invalidate();
    this.element.setValueFromRenderer(
      InputView.TextProperty,
      transformText(this.control.value, this.element.TextTransform),
    );
  }

  protected override render(): void {
    super.render();
    const { element, control, node } = this;
    const { TextTransform: transform, MaxLength } = element;
    const isLimited = MaxLength >= 0 && MaxLength !== InputView.MaxLengthProperty.defaultValue;
    if (isLimited && element.Text && element.Text.length > MaxLength) {
      element.setValueFromRenderer(InputView.TextProperty, element.Text.slice(0, MaxLength));
    }
    setAttribute(control, 'maxlength', isLimited ? `${MaxLength}` : null);
    setAttribute(control, 'placeholder', element.Placeholder);
    setAttribute(control, 'inputmode', INPUT_MODES[element.Keyboard.name] ?? null);
    control.readOnly = element.IsReadOnly;
    control.spellcheck = element.IsSpellCheckEnabled && element.Keyboard !== Keyboard.Plain;
    node.style.setProperty('--xf-placeholder', element.PlaceholderColor.toCss());
    node.style.textTransform =
      transform === TextTransform.Uppercase ? 'uppercase' : transform === TextTransform.Lowercase ? 'lowercase' : '';
    this.#renderText();
  }

  /** @internal */
  protected renderPrediction(isEnabled: boolean): void {
    for (const name of ['autocomplete', 'autocorrect']) setAttribute(this.control, name, isEnabled ? null : 'off');
  }

  protected override onMeasure(_widthConstraint: number): SizeRequest {
    return this.sizeForLine(NATURAL_TEXT_WIDTH);
  }

  /** Assigning a value moves the caret to the end, and ends a composition. So the typed text is never assigned. */
  #renderText(): void {
    const { control } = this;
    const { Text, TextTransform: transform } = this.element;
    if (transformText(control.value, transform) === transformText(Text, transform)) return;
    // Where a view-model has reworded the text, the caret stays before what followed it.
    const following = control.value.length - (control.selectionEnd ?? control.value.length);
    control.value = Text ?? '';
    const caret = Math.max(0, control.value.length - following);
    if (this.element.IsFocused) control.setSelectionRange(caret, caret);
  }
}
