import { emptyScene } from '../defaults';
import type { Scene, User } from '../types';
import { withPaperWeights } from '../weights';
import { layOut, node } from './layout';

export function paperNetwork(name: string): Scene {
  // At a weight of 1 the paper's minimum is the network's own, so that user follows the network's setting.
  const weighted = (...users: User[]) =>
    withPaperWeights(users, emptyScene().paper.minRate).map((user) =>
      user.weight === 1 ? { ...user, minRate: null } : user,
    );
  return layOut(name, { seed: 1 }, [
    node('macro', 1, 0, 0, { radiusM: 230 }),
    node('relay', 1, 85, 50),
    node('relay', 2, -95, -45),
    ...weighted(
      node('user', 1, 180, 75),
      node('user', 2, -185, -60),
      node('user', 3, 10, 120),
      node('user', 4, -25, -115),
    ),
    node('small', 1, -125, 105),
    node('relay', 3, -143, 119),
    ...weighted(node('user', 5, -168, 122), node('user', 6, -92, 124), node('user', 7, -122, 68)),
    node('small', 2, 135, -75),
    node('relay', 4, 157, -86),
    ...weighted(node('user', 8, 181, -82), node('user', 9, 118, -40), node('user', 10, 112, -106)),
    node('small', 3, 85, 150),
    ...weighted(node('user', 11, 120, 165), node('user', 12, 62, 178)),
  ]);
}
