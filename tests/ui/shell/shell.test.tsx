// @vitest-environment happy-dom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, it, vi } from 'vitest';
import { moveItems } from '../../../src/scene/edits';
import { PRESETS } from '../../../src/scene/presets';
import { formatRate } from '../../../src/scene/units';
import { beginGesture, edit, endGesture } from '../../../src/state/document';
import { notify } from '../../../src/state/notices';
import { ErrorBoundary } from '../../../src/ui/shell/ErrorBoundary';
import { Headline } from '../../../src/ui/shell/Headline';
import { Notices } from '../../../src/ui/shell/Notices';
import { useSnapshot } from '../../../src/ui/shell/snapshot';
import { currentScene, load, sceneOf } from '../workbench';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const figure = (label: string) => screen.getByText(label).closest('div')?.querySelector('dd')?.textContent;

it('sums the headline figures over the cells', () => {
  const cells = load(PRESETS[0].build());
  render(<Headline />);
  const users = cells.flatMap((cell) => cell.users).length;
  expect(figure('Weighted sum rate')).toBe(
    formatRate(
      cells.reduce((sum, cell) => sum + cell.objective, 0),
      'paper',
    ),
  );
  expect(figure('Users met')).toBe(`${users} of ${users}`);
  expect(figure('Gap to the bound')).toContain('proved optimal');
});

it('claims no proof for a scene in which one cell fails, or for a scheme with no bound', () => {
  const scene = sceneOf(['macro', 0, 0], ['user', 90_000, 0], ['small', 0, 300], ['user', 0, 310]);
  load(scene);
  render(<Headline />);
  expect(figure('Users met')).toBe('1 of 21 unmet');
  expect(figure('Gap to the bound')).toContain('infeasible');
  load({ ...sceneOf(['macro', 0, 0], ['user', 50, 0]), solver: { ...scene.solver, scheme: 'greedy' } });
  expect(figure('Gap to the bound')).toMatch(/^–.*no bound/);
});

it('counts a user with no base station as unmet', () => {
  load(sceneOf(['user', 0, 0]));
  render(<Headline />);
  expect(figure('Users met')).toMatch(/^0 of 1/);
});

it('updates the panels a few times during a drag, and at once at its end', () => {
  vi.useFakeTimers();
  load(sceneOf(['macro', 0, 0], ['user', 50, 0]));
  const updated = vi.fn();
  const stop = useSnapshot.subscribe(updated);
  beginGesture();
  for (let frame = 0; frame < 60; frame++) {
    vi.advanceTimersByTime(16);
    edit((scene) => moveItems(scene, ['user-1'], 1, 0));
  }
  expect(updated.mock.calls.length).toBeGreaterThan(2);
  expect(updated.mock.calls.length).toBeLessThan(12);
  endGesture();
  expect(useSnapshot.getState().scene).toBe(currentScene());
  stop();
});

it('lets news go by itself, and keeps an error until it is dismissed', () => {
  vi.useFakeTimers();
  render(<Notices />);
  act(() => {
    notify({ kind: 'info', text: 'Saved.' });
    notify({ kind: 'error', text: 'Broken.' });
  });
  expect(screen.getByText('Saved.')).toBeTruthy();
  act(() => void vi.advanceTimersByTime(60_000));
  expect(screen.queryByText('Saved.')).toBeNull();
  fireEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
  expect(screen.queryByText('Broken.')).toBeNull();
});

it('confines a fault to its part, names it and recovers', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  let broken = true;
  function Part() {
    if (broken) throw new Error('out of ink');
    return <p>Drawn</p>;
  }
  render(
    <ErrorBoundary part="The map">
      <Part />
    </ErrorBoundary>,
  );
  expect(screen.getByRole('alert').textContent).toBe('The map could not be shown: out of ink');
  broken = false;
  fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
  expect(screen.getByText('Drawn')).toBeTruthy();
});
