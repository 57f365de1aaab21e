import type { ReactElement } from 'react';
import { getParameter } from '../../scene/parameters';
import { PRESETS } from '../../scene/presets';
import { useDocument } from '../../state/document';
import { Button } from '../controls';
import { changeSetting } from '../inspector/Setting';
import { STAGING } from './staging';

/** A button that tries what the lesson suggests, if it is that of a preset with something to try. */
export function PresetTrial({ lesson }: { lesson: string }): ReactElement | null {
  const preset = PRESETS.find((each) => each.lesson === lesson);
  const trial = preset && STAGING[preset.id]?.trial;
  const current = useDocument(({ scene }) => trial && getParameter(scene, trial.path));
  if (!trial) return null;
  const [label, value] = trial.steps[current === trial.steps[0][1] ? 1 : 0];
  return <Button onClick={() => changeSetting(trial.path, value)}>{label}</Button>;
}
