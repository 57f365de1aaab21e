import { emptyScene } from '../scene/defaults';
import { integer, number, place, type Parameter } from '../scene/parameters/parameter';
import type { Scene } from '../scene/types';
import type { Scheme } from '../solver/types';
import type { Experiment, PaperStudy } from './types';

export const DEFAULT_TRIALS = 100;

interface Definition {
  title: string;
  /** Its number in the paper. */
  figure: number;
  x: number[];
  schemes: Scheme[];
  subcarriers: number;
  users: number;
  relays: number;
}

const N_GRID = [4, 8, 12, 16, 24, 32];
const ALGORITHMS: Scheme[] = ['optimal', 'dual', 'greedy', 'no-pairing', 'equal-power'];

/** The fixed values are the paper's. It does not give its grids, so those are ours. */
export const DEFINITIONS: Record<Experiment, Definition> = {
  subcarriers: {
    title: 'Rate against subcarriers',
    figure: 3,
    x: N_GRID,
    schemes: ALGORITHMS,
    subcarriers: 8,
    users: 4,
    relays: 2,
  },
  users: {
    title: 'Rate against users',
    figure: 4,
    x: [2, 4, 6, 8, 10],
    schemes: ALGORITHMS,
    subcarriers: 15,
    users: 4,
    relays: 5,
  },
  bands: {
    title: 'Three bands against one',
    figure: 5,
    x: N_GRID,
    schemes: ['optimal', 'lte-only', 'e-only'],
    subcarriers: 8,
    users: 2,
    relays: 2,
  },
  distance: {
    title: 'Bands against distance',
    figure: 6,
    x: [10, 25, 50, 100, 200, 300, 400, 500],
    schemes: ['optimal'],
    subcarriers: 8,
    users: 2,
    relays: 2,
  },
};

export const LAYOUT_PARAMETERS: Parameter[] = place('layout.', { group: 'network' }, [
  integer('users', 'Users K', 1, 64, 'In each cell. The k-th weighs 1 + (k − 1)/(K − 1).'),
  integer('relays', 'Relays M', 0, 16, 'In each cell.'),
  integer('smallCells', 'Small cells', 0, 16, 'Beside the one macro cell.'),
  number('macroPowerDb', 'Macro power', 'dB', [-30, 60, 0.5], 'The macro cell’s budget, pooled with its relays.'),
  number('smallPowerDb', 'Small-cell power', 'dB', [-30, 60, 0.5], 'Each small cell’s budget, pooled with its relays.'),
]);

/** One of the paper's experiments at its default settings. */
export function paperStudy(experiment: Experiment): PaperStudy {
  const { x, schemes, subcarriers, users, relays } = DEFINITIONS[experiment];
  const { paper, solver } = emptyScene();
  return {
    experiment,
    seed: 1,
    trials: DEFAULT_TRIALS,
    schemes,
    effort: 'live',
    x,
    layout: { users, relays, smallCells: experiment === 'distance' ? 0 : 3, macroPowerDb: 16, smallPowerDb: 3 },
    paper: { ...paper, subcarriers },
    solver,
  };
}

/** A scene with no nodes that holds the study's channel and solver settings. */
export function settingsScene({ paper, solver, seed }: PaperStudy): Scene {
  return { ...emptyScene(), paper, solver, seed };
}
