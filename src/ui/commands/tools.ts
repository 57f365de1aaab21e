import { BrickWall, Building2, Car, MousePointer2, PersonStanding, SquareDashedMousePointer } from 'lucide-react';
import { setTool, useView, type Tool } from '../../state/view';
import type { Icon } from '../controls/Button';
import { NODE_ICONS } from '../shell/node-icons';
import type { Command } from './command';

function tool(id: Tool, label: string, icon: Icon, key: string): Command {
  return {
    label,
    caption: id[0].toUpperCase() + id.slice(1),
    icon,
    keys: [key],
    pressed: () => useView.getState().tool === id,
    run: () => setTool(id),
  };
}

export const SELECT_TOOLS = [
  tool('select', 'Select', MousePointer2, 'V'),
  tool('box', 'Box select', SquareDashedMousePointer, 'X'),
];

export const NODE_TOOLS = [
  tool('macro', 'Add macro BS', NODE_ICONS.macro, 'M'),
  tool('small', 'Add small BS', NODE_ICONS.small, 'S'),
  tool('relay', 'Add relay', NODE_ICONS.relay, 'R'),
  tool('user', 'Add user', NODE_ICONS.user, 'U'),
];

export const OBSTACLE_TOOLS = [
  tool('building', 'Draw building', Building2, 'B'),
  tool('wall', 'Draw wall', BrickWall, 'W'),
  tool('person', 'Add person', PersonStanding, 'P'),
  tool('vehicle', 'Add vehicle', Car, 'C'),
];
