import { getParameter, PARAMETERS, setParameter, type Parameter, type ParameterValue } from '../scene/parameters';
import { axisParameter } from './axis';
import { LAYOUT_PARAMETERS, settingsScene } from './paper-study';
import type { Layout, Study } from './types';

const layoutKey = (path: string): keyof Layout | null =>
  path.startsWith('layout.') ? (path.slice('layout.'.length) as keyof Layout) : null;

/** The settings that a study holds fixed. Its own seed and schemes stand in for the scene's. */
export function assumptions(study: Study): Parameter[] {
  const ofScene = study.experiment === 'scene';
  const profile = ofScene ? study.scene.profile : 'paper';
  const unused = new Set(['profile', 'seed', 'solver.scheme', axisParameter(study).path]);
  return [...(ofScene ? [] : LAYOUT_PARAMETERS), ...PARAMETERS].filter(
    (parameter) => !unused.has(parameter.path) && (parameter.profile ?? profile) === profile,
  );
}

export function getAssumption(study: Study, path: string): ParameterValue {
  if (study.experiment === 'scene') return getParameter(study.scene, path);
  const key = layoutKey(path);
  return key ? study.layout[key] : getParameter(settingsScene(study), path);
}

/** The caller checks the range. */
export function setAssumption<S extends Study>(study: S, path: string, value: ParameterValue): S {
  if (study.experiment === 'scene') return { ...study, scene: setParameter(study.scene, path, value) };
  const key = layoutKey(path);
  if (key) return { ...study, layout: { ...study.layout, [key]: value } };
  const { paper, solver } = setParameter(settingsScene(study), path, value);
  return { ...study, paper, solver };
}
