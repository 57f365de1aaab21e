import { createObstacle } from '../defaults';
import type { Scene } from '../types';
import { building, layOut, LINK_BUDGET, MODEST_MACRO, node, smallArray } from './layout';

/** Two streets that cross at the origin. The small cell looks along one, and two users stand round the corner. */
export function streetCanyon(name: string): Scene {
  return layOut(
    name,
    { ...LINK_BUDGET, 'budget.minRateMbps': 1500 },
    [
      node('small', 1, -75, 0, { radiusM: 110 }),
      node('relay', 1, 0, 0),
      node('user', 1, -48, -7),
      node('user', 2, 4, 50),
      node('user', 3, -4, -58),
    ],
    [
      building(1, [-95, 12, -56, 65], { heightM: 24 }),
      building(2, [-52, 12, -12, 65], { heightM: 30 }),
      building(3, [12, 12, 55, 65], { heightM: 21 }),
      building(4, [-95, -65, -56, -12], { heightM: 18 }),
      building(5, [-52, -65, -12, -12], { heightM: 27 }),
      building(6, [12, -65, 55, -12], { heightM: 24 }),
      { ...createObstacle('vehicle', 'vehicle-1', [{ x: 32, y: -5 }]), name: 'Vehicle 1' },
      { ...createObstacle('person', 'person-1', [{ x: 8, y: 36 }]), name: 'Person 1' },
    ],
  );
}

export function buildingInTheWay(name: string): Scene {
  return layOut(
    name,
    {
      ...LINK_BUDGET,
      ...MODEST_MACRO,
      ...smallArray('v', 'relay'),
      'budget.bands.e.enabled': false,
      'budget.shadowing': false,
      'budget.fading': false,
    },
    [node('macro', 1, 0, 0, { powerDbm: 23, radiusM: 110 }), node('relay', 1, 45, -85), node('user', 1, 100, 0)],
    [building(1, [42, 18, 66, 46], { heightM: 30 })],
  );
}

/** Three like offices at one distance from the macro; without shadowing, only their glass tells them apart. */
export function officeBehindGlass(name: string): Scene {
  const office = { heightM: 15 };
  return layOut(
    name,
    { ...LINK_BUDGET, ...MODEST_MACRO, 'budget.shadowing': false, 'budget.minRateMbps': 20 },
    [
      node('macro', 1, 0, 0, { powerDbm: 23, radiusM: 100 }),
      node('user', 1, -54, 0, { name: 'Behind plain glass' }),
      node('user', 2, 54, 0, { name: 'Behind coated glass' }),
      node('small', 1, 8, 68, { name: 'Indoor cell', heightM: 3, radiusM: 22 }),
      node('user', 3, -8, 56, { name: 'Served indoors' }),
    ],
    [
      building(1, [-85, -22, -50, 22], { ...office, name: 'Plain glass', material: 'glass' }),
      building(2, [50, -22, 85, 22], { ...office, name: 'Coated glass', material: 'irr-glass' }),
      building(3, [-22, 50, 22, 85], { ...office, name: 'Coated glass, own cell', material: 'irr-glass' }),
    ],
  );
}
