import { Link2 } from 'lucide-preact';
import { useState } from 'preact/hooks';
import type { ControlOf } from '../../../protocol/editors.ts';
import { parseNumber } from '../model/value-input.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { ValueEditor } from '../values/value-editor.tsx';
import { type Length, readLength, writeLength } from './notation.ts';
import { scaleOfUnit, scrubbing } from './scrub.ts';
import type { LiveEdit } from './use-live-edit.ts';

interface NumberFieldProps {
  label: string;
  name: string;
  value: number | undefined;
  scale?: Parameters<typeof scrubbing>[2];
  edit: LiveEdit;
  /** The property's whole text, with this number in it. */
  write(value: number): string;
}

function NumberField({ label, name, value, scale, edit, write }: NumberFieldProps) {
  const text = String(value ?? '');
  return (
    <div class="number-field">
      <span {...scrubbing(value ?? 0, (dragged) => edit.set(write(dragged)), scale)}>{label}</span>
      <ValueEditor
        name={`${label} of ${name}`}
        value={{ kind: 'number', text, expandable: false }}
        editor={{ kind: 'number', integer: false }}
        loadText={async () => text}
        send={async (input) => edit.commit(write(parseNumber(input.text)))}
      />
    </div>
  );
}

export function NumberFields({ name, control, edit }: { name: string; control: ControlOf<'numbers'>; edit: LiveEdit }) {
  const texts = edit.text.split(',');
  const numbers = control.parts.map((_, index) => Number(texts[index] ?? 0));
  const areEqual = new Set(numbers).size === 1;
  const [wantsLink, setWantsLink] = useState(areEqual);
  const linked = control.linkable && wantsLink && areEqual;
  const all = (value: number) => numbers.map(() => value).join();
  const toggleLink = () => {
    setWantsLink(!linked);
    if (!areEqual) edit.set(all(numbers[0] ?? 0));
  };
  return (
    <>
      {control.linkable && (
        <IconButton icon={Link2} label={`Link the parts of ${name}`} pressed={linked} onClick={toggleLink} />
      )}
      {control.parts.map((part, index) => (
        <NumberField
          key={part}
          label={part}
          name={name}
          value={numbers[index]}
          edit={edit}
          write={(value) => (linked ? all(value) : numbers.with(index, value).join())}
        />
      ))}
    </>
  );
}

export function LengthFields({ name, control, edit }: { name: string; control: ControlOf<'length'>; edit: LiveEdit }) {
  const length = readLength(edit.text, control);
  const unit = unitOfAmount(length, control);
  return (
    <div class="length-field">
      <NumberField
        label="Size"
        name={name}
        value={length?.amount}
        scale={scaleOfUnit(unit)}
        edit={edit}
        write={(amount) => writeLength({ amount, unit })}
      />
      <UnitSelect name={name} control={control} text={edit.text} onChange={(text) => edit.set(text)} />
    </div>
  );
}

interface UnitSelectProps {
  name: string;
  control: ControlOf<'length'>;
  text: string;
  onChange(text: string): void;
}

export function UnitSelect({ name, control, text, onChange }: UnitSelectProps) {
  const { units, keywords } = control;
  const length = readLength(text, control);
  const choose = (unit: string) => {
    const amount = length?.amount ?? (scaleOfUnit(unit).step === 1 ? 100 : 1);
    onChange(writeLength(keywords.includes(unit) ? { unit } : { amount, unit }));
  };
  return (
    <select
      aria-label={`Unit of ${name}`}
      value={length?.unit ?? '?'}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {!length && (
        <option value="?" disabled>
          Unit
        </option>
      )}
      {[...new Set([...units, unitOfAmount(length, control), ...keywords])].map((each) => (
        <option key={each} value={each}>
          {each || 'Fixed'}
        </option>
      ))}
    </select>
  );
}

function unitOfAmount(length: Length | undefined, { units }: ControlOf<'length'>): string {
  return length?.amount === undefined ? (units[0] ?? '') : length.unit;
}
