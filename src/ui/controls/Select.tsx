import { useId, type ReactElement } from 'react';
import { controlProps, Field, type FieldProps } from './Field';

interface SelectProps<Value extends string> extends FieldProps {
  value: Value;
  options: readonly { value: Value; label: string; disabled?: boolean }[];
  onChange: (value: Value) => void;
}

export function Select<Value extends string>({ value, options, onChange, ...field }: SelectProps<Value>): ReactElement {
  const id = useId();
  return (
    <Field {...field} id={id}>
      <select
        {...controlProps(id, field)}
        className="input"
        value={value}
        onChange={(event) => onChange(event.target.value as Value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </select>
    </Field>
  );
}
