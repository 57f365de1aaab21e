import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assess } from '../../src/radio/assess';
import { sampleCoverage } from '../../src/radio/coverage';
import { gainTable, paperTable } from '../../src/radio/gain-table';
import { linkBudget } from '../../src/radio/link-budget';
import { linkLosses } from '../../src/radio/link-losses';
import { solveScene } from '../../src/radio/solve-scene';
import { partition } from '../../src/scene/cells';
import { createObstacle } from '../../src/scene/defaults';
import { addNode, moveItems } from '../../src/scene/edits';
import {
  NODE_PARAMETERS,
  OBSTACLE_PARAMETERS,
  PARAMETERS,
  setParameter,
  type Parameter,
  type ParameterValue,
} from '../../src/scene/parameters';
import { layOut } from '../../src/scene/presets/layout';
import { BAND_IDS, type Obstacle, type Scene, type SceneNode } from '../../src/scene/types';
import { toDb } from '../../src/scene/units';
import type { Scheme } from '../../src/solver/types';
import { building, node, preset, steady } from './scenes';

const tableOf = (scene: Scene, cell = 0, scheme?: Scheme) => gainTable(scene, partition(scene).cells[cell], scheme);

describe('the paper profile', () => {
  const plain = {
    'paper.fading': false,
    'paper.subcarriers': 7,
    'paper.bands.v.shadowingOutdoorDb': 0,
    'paper.bands.v.shadowingIndoorDb': 0,
  };
  const scene = layOut('', plain, [
    node('macro', 1, 0, 0),
    node('user', 1, 60, 80),
    node('small', 1, 500, 0),
    node('user', 2, 550, 0),
  ]);

  test('follows its formula, outdoors from 10 m and indoors from 5 m', () => {
    const [macro, small] = [tableOf(scene), tableOf(scene, 1)];
    expect(toDb(macro.bsUser[0][1][3])).toBeCloseTo(30 - 22, 9);
    expect(toDb(small.bsUser[0][0][3])).toBeCloseTo(30 - 25, 9);
    expect(toDb(macro.bsUser[0][1][0])).toBeCloseTo(8 - 94 * Math.log10(57.5 / 60.5), 9);
    expect([macro.power, small.power].map((power) => toDb(power).toFixed(6))).toEqual(['16.000000', '3.000000']);
  });

  test('gives a small cell no LTE unless the scheme does', () => {
    const bands = (cell: number, scheme?: Scheme) => tableOf(scene, cell, scheme).bands.map(({ id }) => id);
    expect([bands(0), bands(1), bands(1, 'lte-only'), bands(0, 'e-only')]).toEqual([
      ['lte', 'v', 'e'],
      ['v', 'e'],
      ['lte'],
      ['e'],
    ]);
  });

  test('takes link lengths from the caller, and ignores obstacles', () => {
    expect(toDb(paperTable(scene, partition(scene).cells[0], undefined, () => 10).bsUser[0][1][3])).toBeCloseTo(30, 9);
    expect(tableOf({ ...scene, obstacles: [building(1, [10, 10, 50, 70])] })).toEqual(tableOf(scene));
  });

  test('draws shadowing with the band’s standard deviation', () => {
    const users = Array.from({ length: 2000 }, (_, at) => node('user', at, 10, 0));
    const crowd = layOut('', { 'paper.fading': false, 'paper.subcarriers': 1 }, [node('macro', 1, 0, 0), ...users]);
    const { bsUser } = tableOf(crowd);
    [4, 5, 2.1].forEach((sigmaDb, band) => {
      const variance = bsUser.reduce((sum, gains) => sum + (toDb(gains[band][0]) - 30) ** 2, 0) / users.length;
      expect(Math.sqrt(variance) / sigmaDb).toBeCloseTo(1, 1);
    });
  });
});

test('the link-budget profile adds up the losses that `triband link` gives', () => {
  const scene = steady([node('macro', 1, 0, 0), node('user', 1, 300, 400)], [], {
    'budget.subcarriers': 3,
    'budget.weather.rainMmH': 25,
    'budget.snrGapDb': 3,
  });
  const { bsUser, bands, power } = tableOf(scene);
  const lossDb = (ghz: number) => linkLosses({ model: 'uma-los', ghz, distanceM: 500, rainMmH: 25 });
  const [carrier, lowest] = [lossDb(60.48), lossDb(59.76)];
  const antennasDb = 8 + toDb(128) + 5 + toDb(4);
  const expectedDb =
    43 + antennasDb - carrier.pathLossDb - lowest.gasDb - lowest.rainDb - (-173.975 + toDb(720e6) + 7) - 3;
  expect(toDb((bsUser[0][1][0] * power) / bands[1].width)).toBeCloseTo(expectedDb, 2);
});

describe.each(['paper', 'link-budget'] as const)('in the %s profile', (profile) => {
  const scene: Scene = { ...preset('paper'), profile };

  test('a link’s draws outlast other edits, and change with the seed', () => {
    const last = (next: Scene) => tableOf(next).bsUser.at(-1)!;
    const grown = addNode(moveItems(scene, ['user-1'], 30, 0), 'relay', { x: 5, y: 5 });
    expect(last({ ...grown, nodes: [node('user', 99, 9, 9), ...grown.nodes] })).toEqual(last(scene));
    expect(last(setParameter(scene, `${profile === 'paper' ? 'paper' : 'budget'}.bands.lte.enabled`, false))).toEqual(
      last(scene).slice(1),
    );
    expect(last({ ...scene, seed: 2 })).not.toEqual(last(scene));
  });

  test('a small step changes every gain a little', () => {
    const [before, after] = [scene, moveItems(scene, ['user-1'], 0.1, 0)].map((each) => tableOf(each).bsUser[0].flat());
    before.forEach((gain, at) => expect(Math.abs(toDb(after[at] / gain))).toBeLessThan(1));
  });

  test('the lines of a link’s budget sum to the SNR that the solver sees', () => {
    const wall = createObstacle('wall', 'wall-1', [
      { x: 90, y: -5 },
      { x: 90, y: 5 },
    ]);
    const obstacles = [
      building(1, [98, -9, 120, 9]),
      building(2, [40, -5, 45, 5]),
      { ...wall, heightM: 9, material: 'wood' as const },
    ];
    const [from, to] = [node('macro', 1, 0, 0), node('user', 1, 100, 0)];
    const settings = {
      profile,
      'budget.snrGapDb': 2,
      'budget.weather.rainMmH': 10,
      'budget.scatter.peoplePerHectare': 900,
    };
    const busy = layOut('', settings, [from, to], obstacles);
    const { bsUser, bands } = tableOf(busy);
    BAND_IDS.forEach((band, at) => {
      const { lines } = linkBudget(busy, { from, to, band, subcarrier: 5, power: 0.2 });
      const sumDb = lines.reduce((sum, { role, db }) => (role === 'step' ? sum + db : sum), 0);
      expect(sumDb).toBeCloseTo(toDb((bsUser[0][at][5] * 0.2) / bands[at].width), 8);
      expect(lines.at(-1)!.db).toBeCloseTo(sumDb, 8);
    });
  });
});

describe('every value in every range', () => {
  function valuesOf({ type, min, max, choices, path }: Parameter): fc.Arbitrary<ParameterValue> {
    if (type === 'boolean') return fc.boolean();
    if (choices) return fc.constantFrom(...choices.map(({ value }) => value));
    // Size is the solver's concern, and nodes must often be close enough to interact.
    if (path.endsWith('subcarriers') || path.endsWith('maxIterations')) return fc.integer({ min: 1, max: 4 });
    const near = path === 'x' || path === 'y' ? [{ weight: 9, arbitrary: fc.constantFrom(0, 0, 5, 40) }] : [];
    const inside = type === 'integer' ? fc.integer({ min, max }) : fc.double({ min, max, noNaN: true });
    return fc.oneof(fc.constantFrom(min, max), inside, ...near);
  }
  const recordOf = (parameters: Parameter[]) =>
    fc.record(Object.fromEntries(parameters.map((each) => [each.path, valuesOf(each)])));
  const nodes = (['macro', 'small', 'relay', 'user', 'user'] as const).map((kind, at) =>
    recordOf(NODE_PARAMETERS[kind]).map((fields): SceneNode => ({ ...node(kind, at, 0, 0), ...fields })),
  );
  const corners = [
    { x: 0, y: 0 },
    { x: 20, y: 0 },
    { x: 20, y: 20 },
    { x: 3, y: -9 },
  ];
  const obstacles = (['building', 'wall', 'person', 'vehicle'] as const).map((kind) =>
    recordOf(OBSTACLE_PARAMETERS[kind]).map((fields): Obstacle => ({
      ...createObstacle(kind, kind, corners),
      ...fields,
    })),
  );
  const scenes = fc
    .tuple(recordOf(PARAMETERS), fc.tuple(...nodes), fc.tuple(...obstacles))
    .map((parts) => layOut('', ...parts));
  const expectAmounts = (values: number[]) =>
    expect(values.filter((value) => !(value >= 0 && value < Infinity))).toEqual([]);

  test('gives finite gains, rates and coverage', () => {
    const finite = fc.property(scenes, (scene) => {
      for (const cell of partition(scene).cells) {
        const { bsUser, bsRelay, relayUser } = gainTable(scene, cell);
        expectAmounts([bsUser, bsRelay, relayUser].flat(4));
      }
      const { cells } = solveScene(scene, { effort: 'live' });
      expectAmounts(cells.flatMap(({ objective, users }) => [objective, ...users.map(({ rate }) => rate)]));
      expectAmounts(
        [...assess(scene, cells).users.values()].flatMap((user) => [user.interferedRate, user.deliveredRate]),
      );
      const { rate, snrDb } = sampleCoverage(scene, { minX: -15, minY: -15, maxX: 15, maxY: 15, columns: 3, rows: 3 });
      expectAmounts([...rate, ...snrDb.map(Math.abs)]);
    });
    fc.assert(finite, { seed: 1, numRuns: 300 });
  });

  test('with every band off, leaves each user unmet', () => {
    const off = BAND_IDS.reduce(
      (scene, band) => setParameter(scene, `paper.bands.${band}.enabled`, false),
      preset('paper'),
    );
    for (const { pairs, unmet, users } of solveScene(off).cells)
      expect([pairs.length, unmet.length]).toEqual([0, users.length]);
  });
});
