import { useId, type ReactElement } from 'react';
import { controlProps, Field, type FieldProps } from './Field';

interface SwitchProps extends FieldProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Switch({ checked, onChange, ...field }: SwitchProps): ReactElement {
  const id = useId();
  return (
    <Field {...field} id={id}>
      <input
        {...controlProps(id, field)}
        type="checkbox"
        role="switch"
        className="switch"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
    </Field>
  );
}
