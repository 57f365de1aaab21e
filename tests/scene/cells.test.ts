import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partition } from '../../src/scene/cells';
import { isBaseStation, NODE_KINDS, type BaseStation, type SceneNode } from '../../src/scene/types';
import { node } from '../radio/scenes';

const homeOf = (nodes: SceneNode[], id: string) => partition({ nodes }).cellOf.get(id)?.bs.id;

test('a pin wins, unless it names no base station', () => {
  const stations = [node('macro', 1, 0, 0), node('small', 1, 100, 0), node('relay', 1, 0, 5)];
  const pinned = (pinnedTo: string) => homeOf([...stations, node('user', 1, 100, 10, { pinnedTo })], 'user-1');
  expect(['macro-1', 'gone', 'relay-1'].map(pinned)).toEqual(['macro-1', 'small-1', 'small-1']);
});

test('a user with no base station is unserved', () => {
  expect(partition({ nodes: [node('user', 1, 0, 0), node('relay', 1, 0, 0)] }).unserved).toEqual(['user-1']);
});

function expectPlainSearchToAgree(nodes: SceneNode[]): void {
  const stations = nodes.filter(isBaseStation);
  for (const member of nodes.filter((each) => !isBaseStation(each))) {
    const squared = ({ x, y }: BaseStation) => (x - member.x) ** 2 + (y - member.y) ** 2;
    const byDistance = stations.toSorted((a, b) => squared(a) - squared(b));
    const expected =
      byDistance.find((bs) => bs.kind === 'small' && squared(bs) <= bs.radiusM ** 2) ??
      byDistance.find((bs) => bs.kind === 'macro') ??
      byDistance.at(0);
    expect(homeOf(nodes, member.id)).toBe(expected?.id);
  }
}

test('cells agree with a plain search after every edit, ties included', () => {
  const place = fc.integer({ min: -6, max: 6 }).map((step) => step * 10);
  const spec = fc.tuple(fc.constantFrom(...NODE_KINDS), place, place, fc.constantFrom(10, 20, 50));
  const specs = fc.array(spec, { minLength: 1, maxLength: 60, size: 'max' });
  const agrees = fc.property(specs, fc.array(fc.tuple(fc.nat(), spec)), (list, edits) => {
    const make = ([kind, x, y, radiusM]: (typeof list)[0], at: number): SceneNode =>
      Object.assign(node(kind, at, x, y), { radiusM });
    let nodes = list.map(make);
    expectPlainSearchToAgree(nodes);
    for (const [pick, next] of edits) {
      const at = pick % nodes.length;
      nodes = nodes.with(at, make(next, at));
      expectPlainSearchToAgree(nodes);
    }
  });
  fc.assert(agrees, { seed: 1 });
});
