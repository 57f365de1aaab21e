import { create } from 'zustand';
import type { CellResult, GainTable, Pair } from '../solver/types';

/** A gain table opened from a file, shown in place of the scene's selected cell. */
export interface OpenedTable {
  name: string;
  table: GainTable;
  /** Null until the first answer. */
  result: CellResult | null;
}

export interface ResultsState {
  /** By base station id. A cell that an edit does not touch keeps its object. */
  cells: ReadonlyMap<string, CellResult>;
  /** Ids of users with no base station. */
  unserved: string[];
  /** True until every cell has its final answer for the scene as it stands. */
  pending: boolean;
  /** Pairs to draw in place of one cell's own, while its iterations are scrubbed. */
  replay: { cellId: string; pairs: Pair[] } | null;
  table: OpenedTable | null;
}

export const useResults = create<ResultsState>(() => ({
  cells: new Map(),
  unserved: [],
  pending: false,
  replay: null,
  table: null,
}));

export const setReplay = (replay: ResultsState['replay']): void => useResults.setState({ replay });

export function openTable(name: string, table: GainTable): void {
  useResults.setState({ table: { name, table, result: null }, replay: null });
}

export function closeTable(): void {
  if (useResults.getState().table) useResults.setState({ table: null, replay: null });
}

/** Resolves once the results are final for the scene as it stands. */
export function whenSolved(): Promise<void> {
  return new Promise((resolve) => {
    if (!useResults.getState().pending) return resolve();
    const stop = useResults.subscribe(({ pending }) => {
      if (pending) return;
      stop();
      resolve();
    });
  });
}
