import type { Scene, SceneNode } from '../scene/types';
import { settingsOf } from './bands';

export type PerLink<V> = (from: SceneNode, to: SceneNode) => V;

/**
 * Keeps a value for each link until one of its ends, or the radio world around it, is edited. Scenes are immutable, so
 * a drag works out only the links of the node that moved. `variant` names whatever else the values depend on.
 */
export function linkMemo<V>(): (scene: Scene, compute: PerLink<V>, variant?: string) => PerLink<V> {
  let world: unknown[] = [];
  let latest = new WeakMap<SceneNode, WeakMap<SceneNode, V>>();
  return (scene, compute, variant = '') => {
    const next = [scene.seed, settingsOf(scene), scene.obstacles, variant];
    if (next.some((part, at) => part !== world[at])) [world, latest] = [next, new WeakMap()];
    const links = latest;
    return (from, to) => {
      let arriving = links.get(to);
      if (!arriving) links.set(to, (arriving = new WeakMap()));
      let value = arriving.get(from);
      if (value === undefined) arriving.set(from, (value = compute(from, to)));
      return value;
    };
  };
}
