import { expect, test } from 'vitest';
import { createScene, gainTables, InputError, PRESETS, solveCell, solveScene } from '../../src';

test('a scene and its gain tables give the same allocation', () => {
  const scene = PRESETS[0].build();
  const viaTables = [...gainTables(scene).values()].map((table) => solveCell(table).pairs);
  expect(viaTables).toEqual(solveScene(scene).cells.map(({ pairs }) => pairs));
});

test('a caller may change its scene in place between calls', () => {
  const scene = createScene(PRESETS[0].build());
  const before = solveScene(scene).cells[0].objective;
  scene.paper.s0Db += 10;
  expect(solveScene(scene).cells[0].objective).toBeGreaterThan(before);
});

test('faulty input is refused by field', () => {
  const [table] = gainTables(PRESETS[0].build()).values();
  table.bsUser[0][1][2] = NaN;
  expect(() => solveCell(table)).toThrow(/bsUser\[0\]\[1\]\[2\]/);
  expect(() => solveScene({ nodes: [], paper: { subcarriers: -1 } })).toThrow(InputError);
});
