import type { KeyboardEvent, ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { duplicate, remove } from '../commands/editing';
import { NODE_TOOLS, OBSTACLE_TOOLS, SELECT_TOOLS } from '../commands/tools';
import { rove } from '../controls/roving';
import { useNarrow } from './panels';

export function ToolRail(): ReactElement {
  const narrow = useNarrow();
  // A phone has no Delete key, so there its button comes before the rail runs off the screen.
  const groups = narrow
    ? [SELECT_TOOLS, NODE_TOOLS, [duplicate, remove], OBSTACLE_TOOLS]
    : [SELECT_TOOLS, NODE_TOOLS, OBSTACLE_TOOLS, [duplicate, remove]];

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>('button:not(:disabled)')];
    const next = rove(
      event.key,
      buttons.indexOf(event.target as HTMLElement),
      buttons.length,
      narrow ? 'row' : 'column',
    );
    if (next === null) return;
    event.preventDefault();
    buttons[next].focus();
  }

  return (
    <div
      className="rail"
      role="toolbar"
      aria-label="Tools"
      aria-orientation={narrow ? 'horizontal' : 'vertical'}
      onKeyDown={onKeyDown}
    >
      {groups.map((commands) => (
        <div key={commands[0].label} className="rail-group">
          {commands.map((command) => (
            <CommandButton key={command.label} command={command} captioned />
          ))}
        </div>
      ))}
    </div>
  );
}
