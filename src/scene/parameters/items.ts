import type { NodeKind, ObstacleKind } from '../types';
import { MATERIAL_LABELS } from '../units';
import { choice, logarithmic, number, place, type Field, type Parameter } from './parameter';

/** How far from the origin anything may lie, in metres. */
export const MAX_COORDINATE_M = 10_000_000;

const paper = (field: Field): Field => ({ ...field, profile: 'paper' });
const budget = (field: Field): Field => ({ ...field, profile: 'link-budget' });
const nullable = (field: Field): Field => ({ ...field, nullable: true });

const POSITION = [
  number('x', 'x', 'm', [-MAX_COORDINATE_M, MAX_COORDINATE_M, 1], 'East of the origin.'),
  number('y', 'y', 'm', [-MAX_COORDINATE_M, MAX_COORDINATE_M, 1], 'North of the origin.'),
];

const node = (...fields: Field[]): Parameter[] =>
  place('', { group: 'node' }, [
    ...POSITION,
    budget(logarithmic(number('heightM', 'Height', 'm', [0.1, 1000, 0.1], 'The antenna’s height above the ground.'))),
    ...fields,
  ]);

const POOLED = 'The whole cell’s budget, pooled between the base station and its relays';
const POWER = [
  paper(number('powerDb', 'Power', 'dB', [-30, 60, 0.5], `${POOLED}; 0 dB is unit power.`)),
  budget(number('powerDbm', 'Power', 'dBm', [-30, 70, 0.5], `${POOLED}.`)),
];
const radius = (help: string): Field => logarithmic(number('radiusM', 'Radius', 'm', [1, 10_000, 1], help));

/** A node's numbers and choices. Its name and pinned cell are free text and an id, so they are not here. */
export const NODE_PARAMETERS: Record<NodeKind, Parameter[]> = {
  macro: node(...POWER, radius('Only drawn: a macro cell takes every node that no small cell covers.')),
  small: node(
    ...POWER,
    radius('The cell takes the users and relays within this distance.'),
    budget(
      choice(
        'backhaul',
        'Backhaul',
        { fibre: 'Fibre', e: 'E band', v: 'V band' },
        'The link to the nearest macro base station. Fibre has no limit.',
      ),
    ),
  ),
  relay: node(
    budget(
      number(
        'ratingDbm',
        'Power rating',
        'dBm',
        [-30, 70, 0.5],
        'A warning shows if the cell’s pooled budget takes the relay past this.',
      ),
    ),
  ),
  user: node(
    logarithmic(number('weight', 'Weight', '', [0.01, 100, 0.01], 'How much this user’s rate counts in the sum.')),
    nullable(
      paper(number('minRate', 'Minimum rate', 'bit/s/Hz', [0, 50, 0.1], 'On the plain rate, whatever the weight.')),
    ),
    nullable(
      budget(
        number('minRateMbps', 'Minimum rate', 'Mbit/s', [0, 10_000, 1], 'On the plain rate, whatever the weight.'),
      ),
    ),
  ),
};

const obstacle = (...fields: Field[]): Parameter[] =>
  place('', { group: 'obstacle' }, [
    logarithmic(number('heightM', 'Height', 'm', [0.1, 1000, 0.1], 'A path that passes above it is clear.')),
    ...fields,
  ]);

const MATERIAL = choice('material', 'Material', MATERIAL_LABELS, 'Sets the loss through a wall (3GPP TR 38.901).');
const WIDTH = logarithmic(
  number('widthM', 'Width', 'm', [0.1, 50, 0.1], 'The width of the screen that it turns to each path.'),
);

export const OBSTACLE_PARAMETERS: Record<ObstacleKind, Parameter[]> = {
  building: obstacle(MATERIAL),
  wall: obstacle(MATERIAL),
  person: obstacle(WIDTH, ...POSITION),
  vehicle: obstacle(WIDTH, ...POSITION),
};
