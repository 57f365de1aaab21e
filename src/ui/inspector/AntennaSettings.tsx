import { useState, type ReactElement } from 'react';
import type { Parameter } from '../../scene/parameters';
import { BAND_IDS, NODE_KINDS, type BandId, type NodeKind } from '../../scene/types';
import { BAND_LABELS, KIND_LABELS } from '../../scene/units';
import { Segmented } from '../controls';
import { ArrayFacts } from '../radio/ArrayFacts';
import { Settings } from './Setting';

const BANDS = BAND_IDS.map((value) => ({ value, label: BAND_LABELS[value] }));
const KINDS = NODE_KINDS.map((value) => ({ value, label: KIND_LABELS[value].replace(' BS', '') }));

/** There is an array for each band and kind of node; one is shown at a time. */
export function AntennaSettings({ parameters }: { parameters: Parameter[] }): ReactElement {
  const [band, setBand] = useState<BandId>('v');
  const [kind, setKind] = useState<NodeKind>('small');
  return (
    <>
      <Segmented label="Band of the antenna" options={BANDS} value={band} onChange={setBand} />
      <Segmented label="Node of the antenna" options={KINDS} value={kind} onChange={setKind} />
      <ArrayFacts band={band} kind={kind} />
      <Settings parameters={parameters.filter((parameter) => parameter.band === band && parameter.kind === kind)} />
    </>
  );
}
