import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { partition } from '../../scene/cells';
import { cellIdFor, useShownSelection } from '../../state/selection';
import { select, useView } from '../../state/view';
import { Select } from '../controls';
import { useSnapshot } from './snapshot';

/** Names the cell that the drawer shows, and selects another. */
export function CellPicker(): ReactElement | null {
  const selection = useShownSelection();
  const link = useView((view) => view.selectedLink);
  const cellId = useSnapshot(({ scene, table }) => (table ? null : cellIdFor(scene, link ? [link.to] : selection)));
  const stations = useSnapshot(useShallow(({ scene }) => partition(scene).cells.map(({ bs }) => bs)));
  if (cellId === null) return null;
  return (
    <Select
      label="Cell"
      hideLabel
      options={stations.map(({ id, name }) => ({ value: id, label: name || id }))}
      value={cellId}
      onChange={(id) => select([id])}
    />
  );
}
