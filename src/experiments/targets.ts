import {
  findParameter,
  fullLabel,
  getParameter,
  NODE_PARAMETERS,
  OBSTACLE_PARAMETERS,
  PARAMETERS,
  setParameter,
  type Parameter,
} from '../scene/parameters';
import type { Obstacle, Scene, SceneNode } from '../scene/types';
import { KIND_LABELS } from '../scene/units';
import type { Target } from './types';

type Item = SceneNode | Obstacle;
type Kind = Item['kind'];

const ITEM_PARAMETERS: Record<Kind, Parameter[]> = { ...NODE_PARAMETERS, ...OBSTACLE_PARAMETERS };
export const ITEM_KINDS = Object.keys(ITEM_PARAMETERS) as Kind[];

/** The seed is what trials vary, so it cannot be an axis too. */
function sweepable({ type, path, profile }: Parameter, scene: Scene): boolean {
  return (type === 'number' || type === 'integer') && path !== 'seed' && (profile ?? scene.profile) === scene.profile;
}

const hits = ({ kind, id }: Target, item: Item): boolean => item.kind === kind && (id === null || item.id === id);

export function targetItems(scene: Scene, target: Target): Item[] {
  return [...scene.nodes, ...scene.obstacles].filter((item) => hits(target, item));
}

/** The target's range and unit, under a label that stands alone. Undefined if it cannot be swept in this scene. */
export function targetParameter(scene: Scene, target: Target): Parameter | undefined {
  const { path, kind, id } = target;
  const parameter = kind ? ITEM_PARAMETERS[kind].find((field) => field.path === path) : findParameter(path);
  if (!parameter || !sweepable(parameter, scene)) return undefined;
  if (!kind)
    return {
      ...parameter,
      label: parameter.group === 'scatter' ? `${parameter.label}, scattered` : fullLabel(parameter),
    };
  const [first] = targetItems(scene, target);
  const owner =
    id === null ? `Every ${KIND_LABELS[kind].replace(/^./, (letter) => letter.toLowerCase())}` : first?.name || id;
  return first && { ...parameter, label: `${owner}: ${parameter.label}` };
}

/** Every setting, every field of each kind in the scene, and every field of the items with these ids. */
export function listTargets(scene: Scene, ids: readonly string[] = []): Target[] {
  const items = [...scene.nodes, ...scene.obstacles];
  const fields = (kind: Kind, id: string | null): Target[] =>
    ITEM_PARAMETERS[kind].filter((field) => sweepable(field, scene)).map(({ path }) => ({ path, kind, id }));
  return [
    ...items.filter(({ id }) => ids.includes(id)).flatMap(({ kind, id }) => fields(kind, id)),
    ...PARAMETERS.filter((parameter) => sweepable(parameter, scene)).map(({ path }) => ({
      path,
      kind: null,
      id: null,
    })),
    ...ITEM_KINDS.filter((kind) => items.some((item) => item.kind === kind))
      .flatMap((kind) => fields(kind, null))
      .filter(({ path }) => path !== 'x' && path !== 'y'),
  ];
}

/** The value as the scene has it; null where an item takes the network's. */
export function targetValue(scene: Scene, target: Target): number | null {
  if (!target.kind) return getParameter(scene, target.path) as number;
  const [first] = targetItems(scene, target);
  return Reflect.get(first ?? {}, target.path) ?? null;
}

export function applyTarget(scene: Scene, target: Target, value: number): Scene {
  if (!target.kind) return setParameter(scene, target.path, value);
  // An untouched list keeps its identity, and with it the cell partition or the obstacle index built from it.
  const change = <T extends Item>(items: T[]): T[] =>
    items.some((item) => hits(target, item))
      ? items.map((item) => (hits(target, item) ? { ...item, [target.path]: value } : item))
      : items;
  return { ...scene, nodes: change(scene.nodes), obstacles: change(scene.obstacles) };
}
