import { partition } from '../scene/cells';
import type { Scene } from '../scene/types';
import type { CellResult } from '../solver/types';
import { useDocument } from './document';
import { useResults } from './results';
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

export function useSelectedCellId(): string | null {
  const selection = useView((view) => view.selection);
  const link = useView((view) => view.selectedLink);
  return useDocument(({ scene }) => cellIdFor(scene, link ? [link.to] : selection));
}

/** The opened gain table's result if there is one, else the selected cell's. */
export function useSelectedResult(): CellResult | null {
  const cellId = useSelectedCellId();
  return useResults(({ table, cells }) =>
    table ? table.result : cellId === null ? null : (cells.get(cellId) ?? null),
  );
}
