import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { controlProps, Field, fullName, type FieldProps } from './Field';
import { ariaValues, describeRange, parseNumber, showNumber, tidy } from './number-text';
import { Slider, type SliderOptions } from './Slider';
import { useDraft } from './use-draft';

interface NumberFieldProps extends FieldProps {
  /** Null shows the placeholder. */
  value: number | null;
  /** Called only with a valid value: on Enter, on leaving, on an arrow key, or as the slider moves. */
  onChange: (value: number) => void;
  /** Called when the field is emptied; without it, an empty field is an error. */
  onClear?: () => void;
  min?: number;
  max?: number;
  step?: number;
  integer?: boolean;
  unit?: string;
  placeholder?: string;
  /** Adds a slider, which needs `min` and `max`. */
  slider?: boolean | SliderOptions;
}

export function NumberField(props: NumberFieldProps): ReactElement {
  const { value, onChange, onClear, min = -Infinity, max = Infinity, step = 1, integer, unit, slider } = props;
  const id = useId();
  // A complaint is about one value, and goes when the value does.
  const [refused, setRefused] = useState<{ text: string; kept: number | null } | null>(null);
  const expected = `${integer ? 'a whole number' : 'a number'} ${describeRange(min, max, unit)}`.trim();

  const { input, discard } = useDraft(value === null ? '' : showNumber(value), (text) => {
    setRefused(null);
    if (onClear && text.trim() === '') return onClear();
    const typed = parseNumber(text);
    const valid = Number.isFinite(typed) && typed >= min && typed <= max && (!integer || Number.isInteger(typed));
    if (valid) onChange(typed);
    else setRefused({ text, kept: value });
  });

  function onKeyDown(event: KeyboardEvent): void {
    input.onKeyDown(event);
    if (event.key === 'Escape') setRefused(null);
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const from =
      [parseNumber(input.value), value ?? NaN, parseNumber(props.placeholder ?? '')].find(Number.isFinite) ?? 0;
    const to = from + (event.key === 'ArrowUp' ? step : -step) * (event.shiftKey ? 10 : 1);
    discard();
    onChange(Math.min(max, Math.max(min, integer ? Math.round(to) : tidy(to))));
  }

  const error = refused?.kept === value ? `“${refused.text.slice(0, 24)}” was not applied. Enter ${expected}.` : null;
  return (
    <Field
      {...props}
      id={id}
      error={error}
      below={
        slider && (
          <Slider
            {...(slider === true ? {} : slider)}
            {...{ min, max, step, unit, onChange }}
            label={fullName(props)}
            value={value ?? (parseNumber(props.placeholder ?? '') || null)}
            disabled={props.disabled}
          />
        )
      }
    >
      <span className="input number-box" title={`Enter ${expected}`}>
        <input
          {...controlProps(id, props)}
          {...input}
          onKeyDown={onKeyDown}
          role="spinbutton"
          // A phone's decimal keypad has no minus.
          inputMode={min >= 0 ? 'decimal' : 'text'}
          autoComplete="off"
          placeholder={props.placeholder}
          {...ariaValues({ now: value, min: props.min, max: props.max })}
        />
        {unit && <span className="number-unit">{unit}</span>}
      </span>
    </Field>
  );
}
