import type { ReactElement } from 'react';
import { useDocument } from '../../state/document';
import { useView, type Tool } from '../../state/view';
import { itemsOf } from '../inspector/items';

const KEYS = 'N selects the next item. Arrows move it, or pan. + and − zoom.';
const PLACING = 'Click the map to place one, or press Enter there. Esc when done.';
const HINTS: Partial<Record<Tool, string>> = {
  select: KEYS,
  box: 'Drag a box round what you want to select.',
  building: 'Drag a rectangle, or click each corner and the last one twice.',
  wall: 'Drag along the wall, or click each corner and the last one twice.',
};

/** How to use the tool in hand. It also tells a screen reader what is selected. */
export function Hint(): ReactElement {
  const tool = useView((view) => view.tool);
  const selection = useView((view) => view.selection);
  const selected = useDocument(({ scene }) =>
    selection.length === 1
      ? itemsOf(scene, selection).at(0)?.name
      : selection.length > 1 && `${selection.length} items`,
  );
  return (
    <>
      <p id="map-hint" className="map-hint">
        {HINTS[tool] ?? PLACING}
      </p>
      <p className="sr-only" aria-live="polite">
        {selected && `${selected} selected`}
      </p>
    </>
  );
}
