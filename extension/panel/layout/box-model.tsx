import type { ComponentChildren } from 'preact';
import type { Edge, Layout } from '../../../protocol/layout.ts';
import { parseNumber } from '../model/value-input.ts';
import { ValueEditor } from '../values/value-editor.tsx';

const SIDES = ['top', 'right', 'bottom', 'left'];

type SetProperty = (property: string, text: string) => Promise<unknown>;

export function pixels(length: number): string {
  return String(Math.round(length * 100) / 100);
}

export function BoxModel({ layout, set }: { layout: Layout; set: SetProperty }) {
  const { margin, border, padding, width, height } = layout;
  const inner = (size: number, a: 0 | 1, b: 2 | 3) =>
    pixels(Math.max(0, size - border.sides[a] - border.sides[b] - padding.sides[a] - padding.sides[b]));
  const padded = (
    <Box name="padding" edge={padding} set={set}>
      <div class="box-content">
        {inner(width, 1, 3)} × {inner(height, 0, 2)}
      </div>
    </Box>
  );
  return (
    <Box name="margin" edge={margin} set={set}>
      {border.sides.some(Boolean) ? (
        <Box name="border" edge={border} set={set}>
          {padded}
        </Box>
      ) : (
        padded
      )}
    </Box>
  );
}

function Box({
  name,
  edge,
  set,
  children,
}: {
  name: string;
  edge: Edge;
  set: SetProperty;
  children: ComponentChildren;
}) {
  const { sides, property } = edge;
  const setSide = async (owner: string, index: number, text: string) => {
    const [top, right, bottom, left] = sides.with(index, parseNumber(text));
    // The shortest form, since it ends up in the markup.
    const paired = left === right && top === bottom;
    return set(owner, (paired ? (left === top ? [left] : [left, top]) : [left, top, right, bottom]).join(','));
  };
  return (
    <fieldset class={`box box-${name}`} aria-label={name}>
      <span class="box-name" aria-hidden="true">
        {name}
      </span>
      {sides.map((length, index) => (
        <div key={SIDES[index]} class="box-side" style={{ gridArea: SIDES[index] }}>
          {property ? (
            <ValueEditor
              name={`${property} ${SIDES[index]}`}
              value={{ kind: 'number', text: String(length), expandable: false }}
              editor={{ kind: 'number', integer: false }}
              loadText={async () => String(length)}
              send={({ text }) => setSide(property, index, text)}
            />
          ) : (
            <span title={`No property of this element sets its ${name}.`}>
              <span class="visually-hidden">{SIDES[index]} </span>
              {pixels(length)}
            </span>
          )}
        </div>
      ))}
      {children}
    </fieldset>
  );
}
