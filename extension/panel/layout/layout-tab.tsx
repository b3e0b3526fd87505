import { useEffect, useRef, useState } from 'preact/hooks';
import type { Framework } from '../../../protocol/element.ts';
import type { ValueInput } from '../../../protocol/values.ts';
import { setProperty } from '../model/set-property.ts';
import type { Target } from '../model/target.ts';
import { PropertyRow } from '../properties/property-row.tsx';
import { useInspector } from '../shell/inspector-context.ts';
import { ElementLink } from '../tree/element-link.tsx';
import { highlightOnHover } from '../tree/highlight.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { useLive } from '../ui/use-live.ts';
import { ValueEditor } from '../values/value-editor.tsx';
import { BoxModel, pixels } from './box-model.tsx';
import './layout.css';

/** Longer than an element that was moved takes to be drawn and read again. */
const LINGER_MS = 500;

interface LayoutProps {
  target: Target;
  element: number;
  framework: Framework;
}

export function LayoutTab({ target, element: wanted, framework }: LayoutProps) {
  const { notices } = useInspector();
  const { params, result, error } = useLive(target, 'GetLayoutRequest', { element: wanted });
  const { element } = params;
  const properties = useLive(target, 'GetPropertiesRequest', { element }).result?.properties;
  const layout = useLingering(element, result?.layout);
  if (error !== undefined) return <EmptyState title="The layout cannot be read">{error}</EmptyState>;
  if (!result) return null;
  if (!layout) {
    return (
      <EmptyState title="Not laid out">
        This element takes no room on the page now. Make it visible, or select one that is shown.
      </EmptyState>
    );
  }

  const set = (property: string, value: ValueInput) => setProperty(notices, target, { element, property, value });
  const sizeRow = (label: string, name: string | undefined, actual: number) => {
    const property = properties?.find((each) => each.name === name);
    return (
      <tr>
        <th scope="row">{label}</th>
        <td>
          {property ? (
            <ValueEditor
              name={property.name}
              value={property.value}
              editor={property.editor}
              loadText={async () => property.value.text}
              send={(value) => set(property.name, value)}
            />
          ) : (
            <span class="dim">no property</span>
          )}
        </td>
        <td>{pixels(actual)}</td>
      </tr>
    );
  };
  const { parent } = layout;
  return (
    <div key={element} class="scroll layout properties">
      <div class="layout-summary">
        <div {...highlightOnHover(target, element)}>
          <BoxModel layout={layout} set={(property, text) => set(property, { type: 'string', text })} />
        </div>
        <div class="layout-facts">
          <table aria-label="Size">
            <thead>
              <tr>
                <th scope="col">Size</th>
                <th scope="col">Requested</th>
                <th scope="col">Actual</th>
              </tr>
            </thead>
            <tbody>
              {sizeRow('Width', layout.widthProperty, layout.width)}
              {sizeRow('Height', layout.heightProperty, layout.height)}
            </tbody>
          </table>
          <p>
            At {pixels(layout.x)}, {pixels(layout.y)} in{' '}
            {parent ? <ElementLink target={target} element={parent.element} label={parent.label} /> : 'the page'}.{' '}
            {layout.reason}
          </p>
        </div>
      </div>
      <Settings target={target} framework={framework} element={element} title="This element" names={layout.settings} />
      {parent && (
        <Settings
          target={target}
          framework={framework}
          element={parent.element}
          title={`Its parent, ${parent.label}`}
          names={parent.settings}
        />
      )}
    </div>
  );
}

/** The element's last layout, for a moment after it has lost it. */
function useLingering<T>(element: number, layout: T | undefined): T | undefined {
  const last = useRef<{ element: number; layout: T } | undefined>(undefined);
  const [, setExpired] = useState({});
  if (layout) last.current = { element, layout };
  const isMissing = !layout;
  useEffect(() => {
    if (!isMissing) return;
    const timer = setTimeout(() => {
      last.current = undefined;
      setExpired({});
    }, LINGER_MS);
    return () => clearTimeout(timer);
  }, [isMissing]);
  return last.current?.element === element ? last.current.layout : undefined;
}

function Settings({ target, element, framework, title, names }: LayoutProps & { title: string; names: string[] }) {
  const { params, result } = useLive(target, 'GetPropertiesRequest', { element });
  const rows = names.flatMap((name) => result?.properties.find((each) => each.name === name) ?? []);
  if (rows.length === 0) return null;
  return (
    <div>
      <h3 class="property-group">{title}</h3>
      <ul aria-label={title}>
        {rows.map((property) => (
          <PropertyRow
            key={`${params.element} ${property.name}`}
            target={target}
            element={params.element}
            property={property}
            framework={framework}
          />
        ))}
      </ul>
    </div>
  );
}
