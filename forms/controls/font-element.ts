import { BindableObject } from '../core/bindable-object.ts';
import { BindableProperty } from '../core/bindable-property.ts';
import { classOf, findProperty } from '../core/type-info.ts';
import { FontAttributes } from '../values/enums.ts';
import { parseFontSize } from '../values/font-size.ts';
import { types } from '../values/types.ts';
import { Font } from './font.ts';

const DEFAULT_FONT_SIZE = parseFontSize('Default');

/** The font properties that all controls with text share. `Font` and its three parts follow each other. */
export abstract class FontElement extends BindableObject {
  static override readonly typeName: string = 'FontElement';

  static readonly FontFamilyProperty: BindableProperty<string | null> = BindableProperty.create(
    FontElement,
    'FontFamily',
    types.String,
    null,
    { affectsLayout: true, changed: joinParts },
  );
  static readonly FontSizeProperty: BindableProperty<number> = BindableProperty.create(
    FontElement,
    'FontSize',
    types.Double,
    DEFAULT_FONT_SIZE,
    { affectsLayout: true, parse: parseFontSize, changed: joinParts },
  );
  static readonly FontAttributesProperty: BindableProperty<FontAttributes> = BindableProperty.create(
    FontElement,
    'FontAttributes',
    FontAttributes.type,
    FontAttributes.None,
    { affectsLayout: true, changed: joinParts },
  );
  static readonly FontProperty: BindableProperty<Font> = BindableProperty.create(
    FontElement,
    'Font',
    Font.type,
    Font.Default,
    { changed: splitFont },
  );
}

const following = new WeakSet<BindableObject>();

function follow(target: BindableObject, write: () => void): void {
  if (following.has(target)) return;
  following.add(target);
  try {
    write();
  } finally {
    following.delete(target);
  }
}

function joinParts(target: BindableObject): void {
  if (!findProperty(classOf(target), 'Font')) return;
  const font = new Font(
    target.getValue(FontElement.FontFamilyProperty),
    target.getValue(FontElement.FontSizeProperty),
    target.getValue(FontElement.FontAttributesProperty),
  );
  follow(target, () => target.setValueFromRenderer(FontElement.FontProperty, font));
}

function splitFont(target: BindableObject, _old: Font, font: Font): void {
  const { FontFamilyProperty, FontSizeProperty, FontAttributesProperty } = FontElement;
  follow(target, () => {
    if (font.equals(Font.Default)) {
      for (const part of [FontFamilyProperty, FontSizeProperty, FontAttributesProperty]) target.clearValue(part);
    } else {
      target.setValue(FontFamilyProperty, font.FontFamily);
      target.setValue(FontSizeProperty, font.FontSize || DEFAULT_FONT_SIZE);
      target.setValue(FontAttributesProperty, font.FontAttributes);
    }
  });
}
