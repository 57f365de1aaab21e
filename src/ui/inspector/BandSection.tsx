import type { ReactElement } from 'react';
import { settingsOf } from '../../radio/bands';
import type { Parameter } from '../../scene/parameters';
import type { BandId, Scene } from '../../scene/types';
import { BAND_LABELS } from '../../scene/units';
import { useDocument } from '../../state/document';
import { Section, Switch } from '../controls';
import { BandMark } from '../shell/BandMark';
import { changeSetting, Settings } from './Setting';

function describeSpectrum({ profile, paper, budget }: Scene, band: BandId): string {
  if (profile === 'link-budget') return `${budget.bands[band].carrierGhz} GHz`;
  const { lowGhz, highGhz } = paper.bands[band];
  return `${Math.min(lowGhz, highGhz)}–${Math.max(lowGhz, highGhz)} GHz`;
}

/** A band's switch stays in view while its settings are folded away. */
export function BandSection({ band, parameters }: { band: BandId; parameters: Parameter[] }): ReactElement {
  const spectrum = useDocument(({ scene }) => describeSpectrum(scene, band));
  const enabled = useDocument(({ scene }) => settingsOf(scene).bands[band].enabled);
  const toggle = parameters.find(({ path }) => path.endsWith('.enabled'))!;
  return (
    <Section
      title={BAND_LABELS[band]}
      defaultOpen={false}
      mark={<BandMark band={band} />}
      aside={
        <>
          <span className="help">{spectrum}</span>
          <span title={toggle.help}>
            <Switch
              label={`Use ${BAND_LABELS[band]}`}
              hideLabel
              checked={enabled}
              onChange={(next) => changeSetting(toggle.path, next)}
            />
          </span>
        </>
      }
    >
      <Settings parameters={parameters.filter((parameter) => parameter !== toggle)} />
    </Section>
  );
}
