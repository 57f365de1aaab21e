import { Layers, Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { setCoverage, useView, type CoverageMode } from '../../state/view';
import { CommandButton } from '../commands/CommandButton';
import { fit } from '../commands/editing';
import { IconButton, Menu, type MenuItem } from '../controls';
import { ZOOM_STEP } from './keyboard';
import { coversMap } from './covering';

const HEAT_MAPS: [CoverageMode, string, string?][] = [
  ['off', 'No heat map'],
  ['band', 'Best band', 'The band that alone gives the most rate at each place.'],
  ['snr', 'SNR', 'In that band, with the cell’s power spread over it.'],
  ['rate', 'Single-user rate', 'What a cell’s only user would get there.'],
];

const heatItems = (): MenuItem[] =>
  HEAT_MAPS.map(([id, label, detail]) => ({
    id,
    label,
    detail,
    checked: id === useView.getState().coverage,
    run: () => setCoverage(id),
  }));

export function MapButtons({ zoomBy }: { zoomBy: (factor: number) => void }): ReactElement {
  return (
    <div ref={coversMap} className="map-buttons">
      <Menu label="Heat map" icon={Layers} items={heatItems} className="map-panel" />
      <div className="map-panel">
        <IconButton label="Zoom out" icon={Minus} onClick={() => zoomBy(1 / ZOOM_STEP)} />
        <IconButton label="Zoom in" icon={Plus} onClick={() => zoomBy(ZOOM_STEP)} />
        <CommandButton command={fit} />
      </div>
    </div>
  );
}
