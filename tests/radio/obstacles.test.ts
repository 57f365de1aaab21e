import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { crowdScreens, scatteredBlockers } from '../../src/radio/geometry/crowd';
import { Ray } from '../../src/radio/geometry/ray';
import { traceRay } from '../../src/radio/geometry/trace';
import { carrierLosses, medianPath } from '../../src/radio/path';
import { createObstacle, rectangle } from '../../src/scene/defaults';
import { setParameter } from '../../src/scene/parameters';
import type { Obstacle, Scene } from '../../src/scene/types';
import { bandsIn, building, node, pairsOf, steady } from './scenes';

const [small, user] = [node('small', 1, 0, 0), node('user', 1, 100, 0)];
const pathPast = (...obstacles: Obstacle[]) => medianPath(steady([], obstacles), small, user);

describe('a building', () => {
  test('blocks a path only where the path is below its roof', () => {
    // The path falls from 10 m to 1.5 m, so it is at 4.9 m over the far wall.
    const sight = (heightM: number) => pathPast(building(1, [40, -5, 60, 5], { heightM })).model.lineOfSight;
    expect([4.8, 5].map(sight)).toEqual([true, false]);
  });

  test('costs a user inside it one wall and half a dB a metre, and keeps the rain off', () => {
    const path = pathPast(building(1, [90, -5, 120, 5]));
    expect(path.model.lineOfSight).toBe(true);
    expect(carrierLosses(path, 'v', 60).entryDb).toBeCloseTo(24.23 + 5, 2);
    expect(path.outdoorM / path.slantM).toBeCloseTo(0.9, 9);
  });

  test('costs nothing to an antenna on its roof or its facade', () => {
    for (const host of [building(1, [-5, -5, 5, 5], { heightM: 8 }), building(1, [-20, -5, 0, 5])]) {
      expect(pathPast(host).trace).toMatchObject({ exit: null, crossings: [] });
    }
  });

  test('makes a link within it an office link, but not one across its courtyard', () => {
    const hall = building(1, [-10, -30, 110, 30]);
    expect(pathPast(hall)).toMatchObject({ model: { scenario: 'inh' }, outdoorM: 0 });
    const across = pathPast({ ...hall, holes: [rectangle(20, -10, 70, 10)] });
    expect(across).toMatchObject({
      model: { scenario: 'umi' },
      trace: { exit: { insideM: 20 }, entry: { insideM: 30 } },
    });
  });

  test('is met once by a path through two of its corners', () => {
    const diamond = createObstacle('building', 'b', [
      { x: 40, y: 0 },
      { x: 50, y: 10 },
      { x: 60, y: 0 },
      { x: 50, y: -10 },
    ]);
    expect(pathPast(diamond).trace.crossings).toMatchObject([{ insideM: 20 }]);
  });

  test('leaves only LTE on a link with default equipment, unless beams may find reflections', () => {
    const nodes = [node('macro', 1, 0, 0), node('user', 1, 150, 0)];
    const blocked = steady(nodes, [building(1, [65, -10, 85, 10])]);
    expect(bandsIn(pairsOf(steady(nodes)))).toContain('v');
    expect(bandsIn(pairsOf(blocked))).toEqual(['lte']);
    expect(bandsIn(pairsOf(setParameter(blocked, 'budget.reflections', true)))).toContain('v');
  });
});

test('a wall costs its material or the way over its top, whichever is less', () => {
  const wall = {
    ...createObstacle('wall', 'w', [
      { x: 50, y: -5 },
      { x: 50, y: 5 },
    ]),
    heightM: 9,
  };
  const lossDb = (patch: Partial<typeof wall>) => carrierLosses(pathPast({ ...wall, ...patch }), 'v', 60).wallsDb;
  expect(lossDb({ material: 'glass' })).toBeCloseTo(14, 9);
  expect(lossDb({ heightM: 5.7 })).toBe(0);
  // ITU-R P.526 gives a deep knife edge 20 log ν + 13 dB; here ν = 13.
  expect(Math.abs(lossDb({}) - 35.2)).toBeLessThan(0.5);
});

test('the indexed trace finds the indoor length that walking along the ray finds', () => {
  const place = fc.integer({ min: 0, max: 2000 }).map((step) => step / 10 + 0.013);
  const ends = fc.record({
    x: place,
    y: place,
    heightM: fc.integer({ min: 1, max: 40 }).map((metres) => metres + 0.5),
  });
  const town = Array.from({ length: 100 }, (_, at) => {
    const [x, y] = [(at % 10) * 20, Math.floor(at / 10) * 20];
    return building(at, [x, y, x + 12, y + 15], { heightM: 5 + ((at * 7) % 30) });
  });
  const agrees = fc.property(ends, ends, (from, to) => {
    const ray = new Ray(from, to);
    const { indoors, exit, entry, crossings } = traceRay(town, ray);
    fc.pre(!indoors && ray.groundM > 0);
    let walkedM = 0;
    for (let alongM = 0.005; alongM < ray.groundM; alongM += 0.01) {
      const { x, y } = ray.pointAt(alongM);
      const plot = x < 200 && x % 20 < 12 && y % 20 < 15 && town[Math.floor(y / 20) * 10 + Math.floor(x / 20)];
      if (plot && ray.heightAt(alongM) < plot.heightM) walkedM += 0.01;
    }
    expect([exit, entry, ...crossings].reduce((sum, passage) => sum + (passage?.insideM ?? 0), 0)).toBeCloseTo(
      walkedM,
      0,
    );
  });
  fc.assert(agrees, { seed: 1 });
});

describe('scattered blockers', () => {
  const box = { minX: -100, minY: -100, maxX: 99, maxY: 99 };
  const crowded = (people: number, vehicles = 0, obstacles: Obstacle[] = []): Scene =>
    steady([], obstacles, { 'budget.scatter.peoplePerHectare': people, 'budget.scatter.vehiclesPerHectare': vehicles });

  test('come at their density, and a higher density only adds to them', () => {
    const [few, many] = [200, 1000].map((people) => scatteredBlockers(crowded(people), box).map(({ id }) => id));
    expect(Math.abs(many.length - 4000)).toBeLessThan(3 * Math.sqrt(4000));
    expect(new Set([...few, ...many]).size).toBe(many.length);
    expect(few.length).toBeGreaterThan(700);
  });

  test('include no vehicle inside a building', () => {
    const vehicles = scatteredBlockers(crowded(0, 100, [building(1, [-200, -200, 0, 200])]), box);
    expect(new Set(vehicles.map(({ x }) => x > 0))).toEqual(new Set([true]));
  });

  test('that the map draws are those that block a link', () => {
    const scene = crowded(500, 50);
    for (const [x, y] of [
      [70, 33],
      [-60, 5],
      [2, -80],
    ]) {
      const ray = new Ray(small, { x, y, heightM: 1.5 });
      const drawn = scatteredBlockers(scene, box)
        .map((each) => ray.screen(each, each.x, each.y))
        .filter((screen) => screen);
      expect(drawn.length).toBeGreaterThan(0);
      expect(crowdScreens(scene, ray)).toEqual(drawn);
    }
  });
});
