import { createObstacle } from '../defaults';
import type { Scene } from '../types';
import { building, layOut, LINK_BUDGET, MODEST_MACRO, node, smallArray } from './layout';

/** Two streets that cross at the origin. The small cell looks along one, and two users stand round the corner. */
export function streetCanyon(name: string): Scene {
  return layOut(
    name,
    { ...LINK_BUDGET, 'budget.minRateMbps': 100, 'budget.shadowing': false },
    [
      node('small', 1, -50, 0, { radiusM: 75 }),
      node('relay', 1, 0, 0),
      node('user', 1, 0, 50),
      node('user', 2, 0, -50),
    ],
    [
      building(1, [-115, 12, -66, 65], { heightM: 24 }),
      building(2, [-62, 12, -12, 65], { heightM: 30 }),
      building(3, [12, 12, 62, 65], { heightM: 21 }),
      building(4, [-115, -65, -66, -12], { heightM: 18 }),
      building(5, [-62, -65, -12, -12], { heightM: 27 }),
      building(6, [12, -65, 62, -12], { heightM: 24 }),
      { ...createObstacle('vehicle', 'vehicle-1', [{ x: 45, y: -5 }]), name: 'Vehicle 1' },
      { ...createObstacle('person', 'person-1', [{ x: -7, y: 30 }]), name: 'Person 1' },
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
    [node('macro', 1, 0, 0, { powerDbm: 23, radiusM: 105 }), node('relay', 1, 45, -85), node('user', 1, 100, 0)],
    [building(1, [36, 18, 70, 52], { heightM: 30 })],
  );
}

/** Three like offices at one distance from the macro; without shadowing, only their glass tells them apart. */
export function officeBehindGlass(name: string): Scene {
  const office = { heightM: 15 };
  return layOut(
    name,
    { ...LINK_BUDGET, ...MODEST_MACRO, 'budget.shadowing': false, 'budget.minRateMbps': 20 },
    [
      node('macro', 1, 0, 0, { powerDbm: 23, radiusM: 75 }),
      node('user', 1, -46, 0, { name: 'Plain glass' }),
      node('user', 2, 46, 0, { name: 'Coated glass' }),
      node('small', 1, 0, 57, { name: 'Indoor cell', heightM: 3, powerDbm: 0, radiusM: 16 }),
      node('user', 3, -11, 47, { name: 'Served indoors' }),
    ],
    [
      building(1, [-72, -22, -42, 22], { ...office, name: 'Plain-glass office', material: 'glass' }),
      building(2, [42, -22, 72, 22], { ...office, name: 'Coated-glass office', material: 'irr-glass' }),
      building(3, [-22, 42, 22, 72], { ...office, name: 'Coated-glass office with a cell', material: 'irr-glass' }),
    ],
  );
}
