import { expect, test } from 'vitest';
import { sampleCoverage } from '../../src/radio/coverage';
import { removeItems } from '../../src/scene/edits';
import { setParameter } from '../../src/scene/parameters';
import { BAND_IDS, type Scene } from '../../src/scene/types';
import { building, node, pairsOf, preset, rateOf, steady } from './scenes';

const at = (scene: Scene, x: number, y: number) =>
  sampleCoverage(scene, { minX: x - 1, minY: y - 1, maxX: x + 1, maxY: y + 1, columns: 1, rows: 1 });

test.each(['select', 'aggregate'])(
  'the rate at a place is what the solver gives a lone user there, under %s',
  (bandUse) => {
    for (const x of [40, 250]) {
      const scene = steady([node('macro', 1, 0, 0, { powerDbm: 20 }), node('user', 1, x, 0)], [], {
        'budget.bandUse': bandUse,
      });
      expect(at(scene, x, 0).rate[0] / rateOf(pairsOf(scene))).toBeCloseTo(1, 2);
    }
  },
);

test('the best band changes with distance', () => {
  expect([100, 300, 1000].map((x) => BAND_IDS[at(preset('walk'), x, 0).band[0]])).toEqual(['v', 'e', 'lte']);
});

test('a relay lights up the street round the corner', () => {
  const scene = preset('street-canyon');
  expect(at(scene, 0, 50).snrDb[0]).toBeGreaterThan(5);
  expect(at(removeItems(scene, ['relay-1']), 0, 50).band[0]).toBe(-1);
});

test('row 0 is the north', () => {
  const scene = steady([node('small', 1, 0, 0)], [building(1, [-50, 10, 50, 30])]);
  const { band } = sampleCoverage(scene, { minX: -5, minY: -80, maxX: 5, maxY: 80, columns: 1, rows: 2 });
  expect([...band]).toEqual([-1, BAND_IDS.indexOf('v')]);
});

test('there is none without a base station or a band', () => {
  expect(at(steady([]), 0, 0).band[0]).toBe(-1);
  const off = BAND_IDS.reduce(
    (scene, band) => setParameter(scene, `paper.bands.${band}.enabled`, false),
    preset('paper'),
  );
  expect([at(off, 9, 9).band[0], at(off, 9, 9).rate[0]]).toEqual([-1, 0]);
});
