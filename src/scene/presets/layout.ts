import { createNode, createObstacle, emptyScene, rectangle } from '../defaults';
import { setParameter, type ParameterValue } from '../parameters';
import type { BandId, Building, NodeKind, Obstacle, Scene, SceneNode } from '../types';
import { KIND_LABELS } from '../units';

type NodeOf<K extends NodeKind> = ReturnType<typeof createNode<K>>;

/** The `number`-th node of its kind, with the id and name that the editor would give it. */
export function node<K extends NodeKind>(
  kind: K,
  number: number,
  x: number,
  y: number,
  rest: Partial<NodeOf<K>> = {},
): NodeOf<K> {
  return { ...createNode(kind, `${kind}-${number}`, x, y), name: `${KIND_LABELS[kind]} ${number}`, ...rest };
}

export function building(
  number: number,
  corners: Parameters<typeof rectangle>,
  rest: Partial<Building> = {},
): Building {
  return {
    ...createObstacle('building', `building-${number}`, rectangle(...corners)),
    name: `Building ${number}`,
    ...rest,
  };
}

/** `settings` are the parameters that differ from their defaults, by path. */
export function layOut(
  name: string,
  settings: Record<string, ParameterValue>,
  nodes: SceneNode[],
  obstacles: Obstacle[] = [],
): Scene {
  const scene = { ...emptyScene(), name, nodes, obstacles };
  return Object.entries(settings).reduce((next, [path, value]) => setParameter(next, path, value), scene);
}

export const LINK_BUDGET = { profile: 'link-budget' };

/** A 17 dBi array, with which 23 dBm stays within the V band's EIRP limit. */
export function smallArray(band: BandId, kind: NodeKind): Record<string, number> {
  const path = `budget.bands.${band}.antennas.${kind}`;
  return { [`${path}.rows`]: 4, [`${path}.columns`]: 4, [`${path}.elementDbi`]: 5 };
}

export const MODEST_MACRO = { ...smallArray('v', 'macro'), ...smallArray('e', 'macro') };
