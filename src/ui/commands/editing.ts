import { Copy, Dices, Focus, Maximize, Redo2, SquareDashed, Trash2, Undo2, X } from 'lucide-react';
import { partition } from '../../scene/cells';
import { duplicateItems, removeItems } from '../../scene/edits';
import { edit, redo as redoEdit, undo as undoEdit, useDocument } from '../../state/document';
import { fitAll, select, selectLink, setTool, useView, zoomTo } from '../../state/view';
import type { Command } from './command';

const selection = (): string[] => useView.getState().selection;
const hasItems = (): boolean => selection().length > 0;
const hasSelection = (): boolean => hasItems() || useView.getState().selectedLink !== null;

export const undo: Command = {
  label: 'Undo',
  icon: Undo2,
  keys: ['Mod+Z'],
  enabled: () => useDocument.getState().past.length > 0,
  run: undoEdit,
};

export const redo: Command = {
  label: 'Redo',
  icon: Redo2,
  keys: ['Mod+Shift+Z', 'Mod+Y'],
  enabled: () => useDocument.getState().future.length > 0,
  run: redoEdit,
};

export const duplicate: Command = {
  label: 'Duplicate',
  icon: Copy,
  keys: ['Mod+D'],
  enabled: hasItems,
  run() {
    const { scene } = useDocument.getState();
    const offsetM = (partition(scene).cellOf.get(selection()[0])?.bs.radiusM ?? 100) / 10;
    const copies = duplicateItems(scene, selection(), offsetM, -offsetM);
    edit(() => copies.scene);
    select(copies.ids);
  },
};

export const remove: Command = {
  label: 'Delete',
  icon: Trash2,
  keys: ['Delete', 'Backspace'],
  enabled: hasItems,
  run: () => edit((scene) => removeItems(scene, selection())),
};

export const selectAll: Command = {
  label: 'Select all',
  icon: SquareDashed,
  keys: ['Mod+A'],
  run() {
    const { nodes, obstacles } = useDocument.getState().scene;
    select([...nodes, ...obstacles].map(({ id }) => id));
  },
};

export const deselect: Command = { label: 'Clear the selection', icon: X, run: () => selectLink(null) };

export const stepBack: Command = {
  label: 'Put the tool down, or clear the selection',
  icon: X,
  keys: ['Escape'],
  run: () => (useView.getState().tool === 'select' ? deselect.run() : setTool('select')),
};

export const fit: Command = { label: 'Fit everything', icon: Maximize, keys: ['F'], run: fitAll };

export const zoomToSelection: Command = {
  label: 'Zoom to the selection',
  icon: Focus,
  keys: ['Z'],
  enabled: hasSelection,
  run() {
    const link = useView.getState().selectedLink;
    zoomTo(link ? [link.from, link.to] : selection());
  },
};

const SEEDS = 100_000;

export const reroll: Command = {
  label: 'Re-roll the seed',
  icon: Dices,
  // A step of at least one, so that the seed always changes.
  run: () => edit((scene) => ({ ...scene, seed: (scene.seed + 1 + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS })),
};
