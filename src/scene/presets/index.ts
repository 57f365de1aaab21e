import type { Scene } from '../types';
import { paperNetwork } from './paper';

export interface Preset {
  id: string;
  name: string;
  /** What it shows, and what to try. */
  lesson: string;
  build(): Scene;
}

function preset(id: string, name: string, build: (name: string) => Scene, lesson: string): Preset {
  return { id, name, lesson, build: () => build(name) };
}

/** The first is the one that the app opens on. */
export const PRESETS: Preset[] = [
  preset(
    'paper',
    'The paper’s network',
    paperNetwork,
    'A macro cell and three small cells. Drag a user and watch bands, relays and power change.',
  ),
];
