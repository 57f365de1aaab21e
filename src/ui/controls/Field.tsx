import { RotateCcw } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from './Button';
import { Warning } from './Warning';

export interface FieldProps {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** Read before the label by screen readers, where a heading tells the eye: "V band". */
  context?: string;
  help?: ReactNode;
  /** Shown after the label. */
  badge?: ReactNode;
  /** Shows a reset button. Leave it out while the value is the default. */
  onReset?: () => void;
  disabled?: boolean;
}

interface FrameProps extends FieldProps {
  id: string;
  children: ReactNode;
  below?: ReactNode;
  error?: string | null;
}

export const fullName = ({ context, label }: FieldProps): string => (context ? `${context} ${label}` : label);

/** What ties a control to the label and help of its frame. */
export function controlProps(
  id: string,
  field: FieldProps,
): { id: string; disabled?: boolean; 'aria-label'?: string; 'aria-describedby'?: string } {
  return {
    id,
    disabled: field.disabled,
    'aria-label': field.context ? fullName(field) : undefined,
    'aria-describedby': field.help ? `${id}-help` : undefined,
  };
}

/** The frame that every labelled control shares. */
export function Field({ id, children, below, error, ...field }: FrameProps): ReactElement {
  return (
    <div className="field">
      <div className="field-line">
        <span className={field.hideLabel ? 'sr-only' : 'field-label'}>
          <label htmlFor={id}>{field.label}</label>
          {field.badge}
        </span>
        {field.onReset && (
          <IconButton
            className="field-reset"
            label={`Reset ${fullName(field)}`}
            icon={RotateCcw}
            onClick={() => {
              field.onReset?.();
              // The button is about to go, and would take the focus with it.
              document.getElementById(id)?.focus();
            }}
          />
        )}
        {children}
      </div>
      {below}
      {error && <Warning alert>{error}</Warning>}
      {field.help && (
        <p className="help" id={`${id}-help`}>
          {field.help}
        </p>
      )}
    </div>
  );
}
