import type { ReactElement } from 'react';
import { PARAMETERS } from '../../scene/parameters';
import { Settings } from '../inspector/Setting';

const SOLVER = PARAMETERS.filter(({ group }) => group === 'solver');
export const SCHEME = SOLVER.filter(({ path }) => path === 'solver.scheme');
export const STEPS = SOLVER.filter(({ path }) => path !== 'solver.scheme');

/** Some of the scene's solver settings, beside a view that shows what they do. */
export function SolverSettings({ parameters }: { parameters: typeof SOLVER }): ReactElement {
  return (
    <div className="insight-settings stack" role="group" aria-label="Solver settings">
      <Settings parameters={parameters} />
    </div>
  );
}
