import { expect, test } from 'vitest';
import { emptyScene } from '../../src/scene/defaults';
import { addNode, addObstacle, duplicateItems, moveItems, removeItems, updateNode } from '../../src/scene/edits';
import { MAX_COORDINATE_M } from '../../src/scene/parameters';
import { building, node, steady } from '../radio/scenes';

const courtyard = [
  { x: 2, y: 2 },
  { x: 4, y: 2 },
  { x: 4, y: 4 },
];
const scene = steady(
  [node('macro', 1, 0, 0), node('user', 1, 50, 0, { pinnedTo: 'macro-1', name: 'Kiosk' })],
  [building(1, [0, 0, 10, 10], { holes: [courtyard] })],
);

test('a new id is one that neither a node nor an obstacle has', () => {
  const taken = addObstacle(emptyScene(), 'person', [{ x: 0, y: 0 }], 'user-1');
  expect(addNode(taken, 'user', { x: 1, y: 2 }).nodes).toMatchObject([{ id: 'user-2', name: 'User 2', x: 1, y: 2 }]);
});

test('an edit shares whatever it does not change', () => {
  const moved = moveItems(scene, ['user-1'], 5, 5);
  expect(moved.nodes[1]).toMatchObject({ x: 55, y: 5 });
  expect(moved.nodes[0]).toBe(scene.nodes[0]);
  expect(moved.obstacles).toBe(scene.obstacles);
  expect(updateNode(scene, 'user-1', { x: 50 })).toBe(scene);
  expect(updateNode(scene, 'user-1', { powerDb: 5 })).toBe(scene);
  expect(removeItems(scene, ['nothing'])).toBe(scene);
});

test('a building moves with its courtyards, and nothing leaves the valid range', () => {
  expect(moveItems(scene, ['building-1'], 1, 0).obstacles[0]).toMatchObject({
    holes: [[{ x: 3 }, { x: 5 }, { x: 5 }]],
  });
  expect(moveItems(scene, ['user-1'], 1e12, 0).nodes[1].x).toBe(MAX_COORDINATE_M);
});

test('removing a base station frees what was pinned to it', () => {
  expect(removeItems(scene, ['macro-1']).nodes).toMatchObject([{ id: 'user-1', pinnedTo: null }]);
});

test('a copy follows the copy of its base station, or else the original', () => {
  const both = duplicateItems(scene, ['user-1', 'macro-1', 'building-1'], 10, 0);
  expect(both.ids).toEqual(['macro-2', 'user-2', 'building-2']);
  expect(both.scene.nodes.slice(2)).toMatchObject([
    { name: 'Macro BS 2', x: 10 },
    { name: 'Kiosk copy', x: 60, pinnedTo: 'macro-2' },
  ]);
  expect(duplicateItems(scene, ['user-1'], 10, 0).scene.nodes[2]).toMatchObject({ pinnedTo: 'macro-1' });
});
