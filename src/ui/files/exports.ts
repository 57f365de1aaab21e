import { download, fileStem } from '../../files/download';
import { writeScene } from '../../files/scene-file';
import { useDocument } from '../../state/document';
import type * as Writers from './write-data';

export interface DataExport {
  id: string;
  label: string;
  run: () => Promise<void>;
}

export function saveScene(): void {
  const { scene } = useDocument.getState();
  download(`${fileStem(scene.name)}.triband.json`, new Blob([writeScene(scene)], { type: 'application/json' }));
}

const lazily = (name: keyof typeof Writers) => async (): Promise<void> => (await import('./write-data'))[name]();

export const DATA_EXPORTS: DataExport[] = [
  { id: 'allocation-csv', label: 'Allocation as CSV', run: lazily('exportAllocation') },
  { id: 'users-csv', label: 'Users’ results as CSV', run: lazily('exportUsers') },
  { id: 'geojson', label: 'Network as GeoJSON', run: lazily('exportGeoJson') },
  { id: 'kml', label: 'Network as KML', run: lazily('exportKml') },
  { id: 'gain-table', label: 'Selected cell’s gain table as JSON', run: lazily('exportGainTable') },
];
