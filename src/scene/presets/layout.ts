import { createNode, createObstacle, emptyScene, rectangle } from '../defaults';
import { setParameter, type ParameterValue } from '../parameters';
import type { Building, NodeKind, Obstacle, Scene, SceneNode } from '../types';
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
