import { Link, RotateCcw } from 'lucide-preact';
import { useId, useState } from 'preact/hooks';
import type { Editor, Framework, Property } from '../../../protocol/element.ts';
import type { Severity } from '../../../protocol/problems.ts';
import type { ValueAddress, ValueInput } from '../../../protocol/values.ts';
import { PropertyItems } from '../collections/property-items.tsx';
import { ControlButton, ControlPane } from '../editors/control-pane.tsx';
import { scrubOf } from '../editors/scrub.ts';
import { Slider } from '../editors/slider.tsx';
import { useLiveEdit } from '../editors/use-live-edit.ts';
import { setProperty } from '../model/set-property.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { BreakButton } from '../timeline/controls.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { positionText } from '../ui/source-link.tsx';
import { Twisty } from '../ui/twisty.tsx';
import { useKeptFocus } from '../ui/use-kept-focus.ts';
import { useOpenValue } from '../values/open-values.ts';
import { PropertyValueRows } from '../values/property-value-rows.tsx';
import { Refusal } from '../values/refusal.tsx';
import { StoreButton } from '../values/store-button.tsx';
import { ValueEditor } from '../values/value-editor.tsx';
import { previewText, ValueText } from '../values/value-text.tsx';
import { ValueTree } from '../values/value-tree.tsx';
import { BindingLine } from './binding-line.tsx';
import { Explanation } from './explanation.tsx';

interface PropertyRowProps {
  target: Target;
  element: number;
  property: Property;
  framework: Framework;
  /** Of its gravest problem. */
  severity?: Severity;
}

export function PropertyRow({ target, element, property, framework, severity }: PropertyRowProps) {
  const { notices } = useInspector();
  const { name, type, declaredBy, value, state, source, binding, bindable, attached, position } = property;
  const viewOnly = target.viewOnly.value;
  const editor: Editor = viewOnly ? { kind: 'none' } : property.editor;
  // A control that rewrote a part of a text that it has only the start of would drop the rest.
  const control = value.expandable && property.control?.kind === 'length' ? undefined : property.control;
  const isList = control?.kind === 'length' && control.list;
  const subject = { element, property: name };
  const address: ValueAddress = { element, root: 'property', name, steps: [] };
  const [open, setOpen] = useOpenValue(address, false);
  const [addingBinding, setAddingBinding] = useState(false);
  const [controlOpen, setControlOpen] = useState(false);
  const refusalId = useId();
  const ref = useKeptFocus<HTMLLIElement>();
  const explains = framework.capabilities.includes('explain');
  const fallback = property.default && previewText(property.default);

  const send = (input: ValueInput, gesture?: string) =>
    setProperty(notices, target, { ...subject, value: input, gesture });
  const loadText = async () => (await target.request('GetValueTextRequest', { address, format: 'input' })).text;
  const edit = useLiveEdit(property, send);
  const scrub = viewOnly ? undefined : scrubOf(property, edit);

  return (
    <li
      ref={ref}
      class={`property ${state}`}
      aria-label={name}
      data-problem={severity}
      tabIndex={-1}
      {...edit.gestures}
    >
      {value.expandable || explains ? (
        <button
          type="button"
          class="property-toggle"
          aria-label={`Explain ${name}`}
          title="Why this value?"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          <Twisty open={open} />
        </button>
      ) : (
        <Twisty open={undefined} />
      )}
      <span
        class={attached ? 'property-name attached' : 'property-name'}
        {...scrub}
        title={[
          attached ? `${name}, attached` : `${declaredBy}.${name}`,
          position && positionText(position),
          scrub && 'Drag sideways to change',
        ]
          .filter(Boolean)
          .join('\n')}
      >
        {name}
      </span>
      {editor.kind === 'none' ? (
        <ValueText value={value} />
      ) : (
        <div class="property-value">
          <ValueEditor
            name={name}
            value={value}
            editor={editor}
            loadText={loadText}
            send={send}
            onFocus={() => binding && notices.info(`${name} is bound. ${binding.whenSet}`)}
          />
          {control?.kind === 'range' ? (
            <Slider name={name} range={control} integer={editor.kind === 'number' && editor.integer} edit={edit} />
          ) : (
            control && (
              <ControlButton
                name={name}
                control={control}
                text={edit.text}
                open={controlOpen}
                onToggle={setControlOpen}
              />
            )
          )}
        </div>
      )}
      <span class="property-state">{source}</span>
      <span class="property-type" title={fallback === undefined ? type : `${type}, default ${fallback}`}>
        {type.split('.').at(-1)}
        {state !== 'default' && fallback !== undefined && `, default ${fallback}`}
      </span>
      <span class="row-actions">
        <BreakButton target={target} address={address} label={name} />
        {bindable && !viewOnly && !binding && framework.capabilities.includes('bindings') && (
          <IconButton icon={Link} label={`Bind ${name}`} onClick={() => setAddingBinding(true)} />
        )}
        {framework.resets && state !== 'default' && editor.kind !== 'none' && (
          <IconButton
            icon={RotateCcw}
            label={`Reset ${name} to its default`}
            onClick={() => notices.report(target.request('ResetPropertyRequest', subject))}
          />
        )}
        <StoreButton target={target} address={address} label={name} />
      </span>
      {controlOpen && control && !isList && (
        <ControlPane
          name={name}
          control={control}
          value={value}
          edit={edit}
          pageUrl={target.document.url}
          loadText={loadText}
          onClose={() => {
            ref.current?.querySelector<HTMLElement>('.control-button')?.focus();
            setControlOpen(false);
          }}
        />
      )}
      {edit.refusal !== undefined && <Refusal id={refusalId} reason={edit.refusal} />}
      {(binding || addingBinding) && (
        <BindingLine
          target={target}
          {...subject}
          framework={framework}
          binding={binding}
          onClose={() => setAddingBinding(false)}
        />
      )}
      {(open || (controlOpen && isList)) && framework.capabilities.includes('collections') && (
        <PropertyItems target={target} element={element} property={property} />
      )}
      {open && explains && <Explanation target={target} {...subject} />}
      {open && value.expandable && (
        <ValueTree label={`Members of ${name}`}>
          <PropertyValueRows target={target} address={address} />
        </ValueTree>
      )}
    </li>
  );
}
