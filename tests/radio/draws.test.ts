import { expect, test } from 'vitest';
import { fadingGain, nodeKey, scatteredShare, shadowField } from '../../src/radio/draws';
import { emptyScene } from '../../src/scene/defaults';

const keys = Array.from({ length: 20_000 }, (_, at) => nodeKey(1, `node-${at}`));
const mean = (value: (key: number) => number) => keys.reduce((sum, key) => sum + value(key), 0) / keys.length;

test('fading has the moments of a Rician channel, and neighbouring subcarriers are independent', () => {
  const scattered = scatteredShare(emptyScene().paper);
  const k = 10 ** 0.6;
  const deviation = (key: number, subcarrier: number) => fadingGain(key, subcarrier, scattered) - 1;
  expect(Math.abs(mean((key) => deviation(key, 0)))).toBeLessThan(0.015);
  expect(Math.abs(mean((key) => deviation(key, 0) ** 2) - (1 + 2 * k) / (1 + k) ** 2)).toBeLessThan(0.015);
  expect(Math.abs(mean((key) => deviation(key, 0) * deviation(key, 1)))).toBeLessThan(0.015);
});

test.each([
  [0, 0],
  [1, 0],
  [0, 5],
  [6, 8],
  [-20, 0],
])('shadowing %d m east and %d m north correlates as exp(−d / 10 m)', (dx, dy) => {
  const correlation = mean(
    (key) => shadowField(key, { x: 40, y: 7 }, 10) * shadowField(key, { x: 40 + dx, y: 7 + dy }, 10),
  );
  expect(Math.abs(correlation - Math.exp(-Math.hypot(dx, dy) / 10))).toBeLessThan(0.05);
});
