import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createNode, emptyScene } from '../../src/scene/defaults';
import { addNode, moveItems, removeItems } from '../../src/scene/edits';
import {
  beginGesture,
  cancelGesture,
  edit,
  endGesture,
  MOST_UNDO_STEPS,
  openScene,
  redo,
  resetDocument,
  undo,
  useDocument,
} from '../../src/state/document';
import { select, useView } from '../../src/state/view';

const nudge = (mergeKey?: string) => edit((scene) => moveItems(scene, ['u'], 1, 0), mergeKey);
const x = () => useDocument.getState().scene.nodes[0].x;
const steps = () => useDocument.getState().past.length;

beforeEach(() => resetDocument({ ...emptyScene(), nodes: [createNode('user', 'u', 0, 0)] }));
afterEach(() => void vi.useRealTimers());

test('a drag is one step, and a press without a move is none', () => {
  beginGesture();
  endGesture();
  expect(steps()).toBe(0);
  beginGesture();
  for (let frame = 0; frame < 30; frame++) nudge();
  undo();
  endGesture();
  expect([x(), steps()]).toEqual([30, 1]);
  undo();
  expect(x()).toBe(0);
  redo();
  expect(x()).toBe(30);
});

test('a cancelled gesture leaves the scene and the redo steps as they were', () => {
  nudge();
  undo();
  beginGesture();
  edit((scene) => addNode(scene, 'relay', { x: 0, y: 0 }, 'r'));
  select(['r']);
  cancelGesture();
  expect(useDocument.getState().scene.nodes).toHaveLength(1);
  expect(useView.getState().selection).toEqual([]);
  redo();
  expect(x()).toBe(1);
});

test('a new edit ends the redo steps, but one that changes nothing does not', () => {
  nudge();
  undo();
  edit((scene) => scene);
  expect(useDocument.getState().future).toHaveLength(1);
  nudge();
  expect(useDocument.getState().future).toHaveLength(0);
});

test('quick edits with one key merge, until a pause or an undo', () => {
  vi.useFakeTimers();
  nudge('arrow');
  nudge('arrow');
  expect(steps()).toBe(1);
  vi.advanceTimersByTime(1500);
  nudge('arrow');
  expect(steps()).toBe(2);
  undo();
  nudge('arrow');
  undo();
  expect(x()).toBe(2);
});

test('opening a scene is undoable, and fits the map each way', () => {
  const first = useView.getState().focus;
  openScene(emptyScene());
  const second = useView.getState().focus;
  undo();
  expect(x()).toBe(0);
  expect(new Set([first, second, useView.getState().focus]).size).toBe(3);
});

test('the selection lets go of what is deleted', () => {
  select(['u']);
  edit((scene) => removeItems(scene, ['u']));
  expect(useView.getState().selection).toEqual([]);
});

test('the history is bounded', () => {
  for (let step = 0; step < MOST_UNDO_STEPS + 5; step++) nudge();
  while (steps() > 0) undo();
  expect(x()).toBe(5);
});
