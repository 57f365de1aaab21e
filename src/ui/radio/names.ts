import { nodesById } from '../../scene/cells';
import type { Scene } from '../../scene/types';

export const nameOf = (scene: Scene, id: string): string => nodesById(scene).get(id)?.name || id;
