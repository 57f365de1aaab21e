import { memoiseRecent, sameItems } from './memo';
import { stationFinder, type StationFinder } from './nearest';
import { isBaseStation, type BaseStation, type Relay, type Scene, type SceneNode, type User } from './types';

export interface Cell {
  bs: BaseStation;
  users: User[];
  relays: Relay[];
}

export interface Partition {
  /** One for each base station, in the scene's order. */
  cells: Cell[];
  /** Ids of the users that have no base station. */
  unserved: string[];
  /** The cell of each base station, relay and user, by id. */
  cellOf: ReadonlyMap<string, Cell>;
  finder: StationFinder;
}

/** Kept while the base stations stay as they are, so that dragging a user looks up that user alone. */
let layout: { stations: BaseStation[]; finder: StationFinder; homes: WeakMap<SceneNode, BaseStation> } | undefined;

const partitionNodes = memoiseRecent((nodes: SceneNode[]): Partition => {
  const stations = nodes.filter(isBaseStation);
  if (!layout || !sameItems(layout.stations, stations)) {
    layout = { stations, finder: stationFinder(stations), homes: new WeakMap() };
  }
  const { finder, homes } = layout;
  const cells = stations.map((bs): Cell => ({ bs, users: [], relays: [] }));
  const cellOf = new Map(cells.map((cell) => [cell.bs.id, cell]));
  const unserved: string[] = [];
  for (const node of nodes) {
    if (isBaseStation(node)) continue;
    const pinned = node.pinnedTo === null ? undefined : cellOf.get(node.pinnedTo)?.bs;
    const home = pinned && pinned.id === node.pinnedTo ? pinned : (homes.get(node) ?? finder.serving(node));
    if (!home) {
      if (node.kind === 'user') unserved.push(node.id);
      continue;
    }
    homes.set(node, home);
    const cell = cellOf.get(home.id)!;
    cellOf.set(node.id, cell);
    if (node.kind === 'user') cell.users.push(node);
    else cell.relays.push(node);
  }
  return { cells, unserved, cellOf, finder };
});

/** Gives each user and relay to the station it is pinned to, or else to the one that serves where it stands. */
export function partition(scene: Pick<Scene, 'nodes'>): Partition {
  return partitionNodes(scene.nodes);
}

const indexNodes = memoiseRecent((nodes: SceneNode[]) => new Map(nodes.map((node) => [node.id, node])));

export function nodesById(scene: Pick<Scene, 'nodes'>): ReadonlyMap<string, SceneNode> {
  return indexNodes(scene.nodes);
}

/** A user's minimum in the solver's units: bit/s/Hz, or bit/s in the link-budget profile. */
export function minRateOf(scene: Scene, user: User): number {
  if (scene.profile === 'paper') return user.minRate ?? scene.paper.minRate;
  return (user.minRateMbps ?? scene.budget.minRateMbps) * 1e6;
}
