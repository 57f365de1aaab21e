import { useDeferredValue } from 'react';
import { partition } from '../scene/cells';
import type { Scene } from '../scene/types';
import { useDocument } from './document';
import { useView } from './view';

/** The cell of the first of `ids` that is in one; else the first cell with users, so that panels are never bare. */
export function cellIdFor(scene: Scene, ids: readonly string[]): string | null {
  const { cells, cellOf } = partition(scene);
  for (const id of ids) {
    const cell = cellOf.get(id);
    if (cell) return cell.bs.id;
  }
  return (cells.find(({ users }) => users.length > 0) ?? cells.at(0))?.bs.id ?? null;
}

export function selectedCellId(): string | null {
  const { selection, selectedLink } = useView.getState();
  return cellIdFor(useDocument.getState().scene, selectedLink ? [selectedLink.to] : selection);
}

/** A drag selects what it moves. Panels follow in a later task, so that building them does not hold up the first move. */
export function useShownSelection(): string[] {
  const selection = useView((view) => view.selection);
  const deferred = useDeferredValue(selection);
  return useDocument(({ gestureStart }) => (gestureStart ? deferred : selection));
}
