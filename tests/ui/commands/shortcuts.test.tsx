// @vitest-environment happy-dom
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { select, useView } from '../../../src/state/view';
import { listenForShortcuts, SHORTCUTS } from '../../../src/ui/commands/shortcuts';
import { Inspector } from '../../../src/ui/inspector/Inspector';
import { ToolRail } from '../../../src/ui/shell/ToolRail';
import { currentScene, load, sceneOf } from '../workbench';

let stop: () => void;
beforeEach(() => {
  load(sceneOf(['macro', 0, 0], ['user', 60, 0]));
  stop = listenForShortcuts();
});
afterEach(() => stop());

const ids = () => currentScene().nodes.map(({ id }) => id);

it('gives no two commands the same keys', () => {
  const keys = Object.values(SHORTCUTS).flatMap((commands) => commands.flatMap((command) => command.keys ?? []));
  expect(new Set(keys).size).toBe(keys.length);
});

it('duplicates by button and deletes by key, each as one undo step', async () => {
  render(<ToolRail />);
  const duplicate = screen.getByRole<HTMLButtonElement>('button', { name: 'Duplicate' });
  expect(duplicate.disabled).toBe(true);
  act(() => select(['user-1']));
  await userEvent.click(duplicate);
  expect(useView.getState().selection).toEqual(['user-2']);
  await userEvent.keyboard('{Delete}');
  expect(ids()).toEqual(['macro-1', 'user-1']);
  await userEvent.keyboard('{Control>}z{/Control}');
  expect(ids()).toEqual(['macro-1', 'user-1', 'user-2']);
  await userEvent.keyboard('{Control>}{Shift>}z{/Shift}{/Control}');
  expect(ids()).toEqual(['macro-1', 'user-1']);
});

it('picks a tool on any keyboard layout; Escape puts it down, then clears the selection', async () => {
  render(<ToolRail />);
  act(() => select(['user-1']));
  fireEvent.keyDown(document.body, { key: 'к', code: 'KeyR' });
  expect(screen.getByRole('button', { pressed: true }).getAttribute('aria-label')).toBe('Add relay');
  await userEvent.keyboard('{Escape}');
  expect(useView.getState()).toMatchObject({ tool: 'select', selection: ['user-1'] });
  await userEvent.keyboard('{Escape}');
  expect(useView.getState().selection).toEqual([]);
});

it('leaves typing alone, and undoes a value from within its field once it is applied', async () => {
  act(() => select(['user-1']));
  render(<Inspector />);
  await userEvent.type(screen.getByRole('textbox', { name: 'Name' }), '{Backspace}mu{Enter}');
  expect(currentScene().nodes[1].name).toBe('User mu');
  expect(useView.getState().tool).toBe('select');
  await userEvent.keyboard('{Control>}z{/Control}');
  expect(currentScene().nodes[1].name).toBe('User 1');
});
