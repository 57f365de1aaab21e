import type { ReactElement } from 'react';
import type { Parameter, ParameterValue } from '../../scene/parameters';
import { NumberField, Select, Switch } from '../controls';
import type { SliderOptions } from '../controls/Slider';

interface ParameterFieldProps {
  parameter: Parameter;
  /** Null when there is no one value: it is inherited, or differs across a selection. */
  value: ParameterValue | null;
  onChange: (value: ParameterValue) => void;
  /** Shows a reset button. Leave it out while the value is the default. */
  onReset?: () => void;
  /** Shown in place of a null value. */
  placeholder?: string;
  context?: string;
  /** Told when a slider drag starts and ends. */
  drag?: SliderOptions;
}

/** Past this many steps (a seed, a position), a slider is no use. */
const MOST_SLIDER_STEPS = 100_000;

const OURS = (
  <span className="badge" title="The paper gives no value for this, so the default is Triband’s own.">
    ours
  </span>
);

/** The control for one row of the parameter table. It knows nothing of where the value is kept. */
export function ParameterField(props: ParameterFieldProps): ReactElement {
  const { parameter, value, onChange, onReset, placeholder, context, drag } = props;
  const { type, label, help, unit, min, max, step } = parameter;
  const field = { label, help, context, onChange, onReset, badge: parameter.ours && OURS };

  if (type === 'boolean') return <Switch {...field} checked={value === true} />;
  if (type === 'choice') {
    const none = value === null ? [{ value: '', label: placeholder ?? '', disabled: true }] : [];
    return <Select {...field} value={String(value ?? '')} options={[...none, ...(parameter.choices ?? [])]} />;
  }
  const steps = (max - min) / step;
  const logarithmic = parameter.logarithmic ?? (min === 0 && steps >= 5000 && steps <= MOST_SLIDER_STEPS);
  return (
    <NumberField
      {...field}
      {...{ unit, min, max, step, placeholder }}
      value={typeof value === 'number' ? value : null}
      integer={type === 'integer'}
      onClear={parameter.nullable ? (onReset ?? (() => {})) : undefined}
      slider={(logarithmic || steps <= MOST_SLIDER_STEPS) && { ...drag, logarithmic }}
    />
  );
}
