import type { BindableProperty } from '../core/bindable-property.ts';
import { Renderer } from '../rendering/renderer.ts';
import { measureText } from '../rendering/text-measurer.ts';
import { lineHeightOf } from '../rendering/text-style.ts';
import { TextAlignment } from '../values/enums.ts';
import { type SizeRequest, sizeRequest } from '../views/size-request.ts';
import type { View } from '../views/view.ts';
import { ACCENT, alignmentCss, applyTextLook, DISABLED, TEXT_LOOK, textStyleOf } from './text-look.ts';

/** The room around a field's text, borders included. */
export const FIELD_INSET = { horizontal: 24, vertical: 22 };

/** The bordered box that text fields and pickers share. The native control fills it. */
export abstract class FieldRenderer<E extends View, Control extends HTMLElement> extends Renderer<E, Control> {
  static override readonly typeName: string = 'FieldRenderer';
  static override readonly affectedBy: readonly BindableProperty[] = [...TEXT_LOOK];
  static override readonly styles: string = `
    display: flex; align-items: center; border: 1px solid color-mix(in srgb, currentColor 42%, transparent); border-radius: 8px;
    > :is(input, textarea, select) {
      flex: 1; width: 0; height: 100%; box-sizing: border-box; margin: 0; padding: 0 11px; border: 0; outline: 0;
      appearance: none; background: none; color: inherit; font: inherit; letter-spacing: inherit; text-transform: inherit;
    }
    ::placeholder { color: var(--xf-placeholder, color-mix(in srgb, currentColor 65%, transparent)); opacity: 1; text-transform: none; }
    &:focus-within { outline: 2px solid ${ACCENT}; outline-offset: -1px; }
    &:has(> :disabled) { ${DISABLED} }
  `;

  protected override createNode(control: Control): HTMLElement {
    const box = document.createElement('div');
    box.append(control);
    return box;
  }

  protected override render(): void {
    applyTextLook(this.node, this.element);
  }

  /** @internal The size for one line of text of this width. A stack that is short of room may make it narrower. */
  protected sizeForLine(textWidth: number): SizeRequest {
    const height = lineHeightOf(textStyleOf(this.element)) + FIELD_INSET.vertical;
    const width = textWidth + FIELD_INSET.horizontal;
    return sizeRequest(width, height, Math.min(width, 2 * FIELD_INSET.horizontal), height);
  }

  /** @internal */
  protected widthOf(text: string): number {
    return measureText(this.element, text, textStyleOf(this.element), Infinity, 'none').width;
  }
}

/** Aligns the text of a control that has one line. It fills its box only while the text is in the middle. */
export function alignLine(
  { style }: HTMLElement,
  field: Record<'HorizontalTextAlignment' | 'VerticalTextAlignment', TextAlignment>,
): void {
  const isCentred = field.VerticalTextAlignment === TextAlignment.Center;
  style.textAlign = alignmentCss(field.HorizontalTextAlignment);
  style.alignSelf = alignmentCss(field.VerticalTextAlignment) || 'start';
  style.height = isCentred ? '' : `calc(1lh + ${FIELD_INSET.vertical - 2}px)`;
}
