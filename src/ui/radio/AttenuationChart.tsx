import { useMemo, useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { BAND_IDS } from '../../scene/types';
import { formatNumber } from '../../scene/units';
import { useDocument } from '../../state/document';
import { BandMark, shortBandLabel } from '../shell/BandMark';
import { attenuationAt, attenuationCurve, spanGhz } from './attenuation';
import { AttenuationPlot, type Cause } from './AttenuationPlot';
import './radio.css';

const CAUSE_LABELS: Record<Cause, string> = { oxygen: 'Oxygen', vapour: 'Vapour', rain: 'Rain', total: 'Total' };

function formatLoss(dbPerKm: number): string {
  if (dbPerKm >= 1) return formatNumber(dbPerKm);
  return dbPerKm > 0 && dbPerKm < 0.001 ? '< 0.001' : dbPerKm.toFixed(3);
}

/** What the air takes at each frequency in the scene's weather. Its table is the legend too, and gives the figures. */
export function AttenuationChart(): ReactElement {
  const settings = useDocument(useShallow(({ scene: { profile, paper, budget } }) => ({ profile, paper, budget })));
  const { profile, budget } = settings;
  const [cursorGhz, setCursorGhz] = useState<number | null>(null);
  const curve = useMemo(() => attenuationCurve(budget), [budget]);
  const spans = { lte: spanGhz(settings, 'lte'), v: spanGhz(settings, 'v'), e: spanGhz(settings, 'e') };
  const cursor = cursorGhz === null ? null : attenuationAt(budget, cursorGhz);
  const columns = [...BAND_IDS.map((band) => attenuationAt(budget, (spans[band][0] + spans[band][1]) / 2)), cursor];
  const { rainMmH, temperatureC, vapourGM3 } = budget.weather;
  const causes: Cause[] = rainMmH > 0 ? ['oxygen', 'vapour', 'rain', 'total'] : ['oxygen', 'vapour', 'total'];

  return (
    <div className="attenuation">
      <AttenuationPlot curve={curve} causes={causes} spans={spans} cursor={cursor} onCursor={setCursorGhz} />
      <div className="attenuation-key">
        <table className="table" aria-label="Attenuation in each band, in dB per kilometre">
          <thead>
            <tr>
              <th scope="col">dB/km</th>
              {BAND_IDS.map((band) => (
                <th key={band} scope="col" className="num">
                  <BandMark band={band} /> {shortBandLabel(band)}
                </th>
              ))}
              <th scope="col" className="num">
                Pointer
              </th>
            </tr>
          </thead>
          <tbody>
            <tr className="muted">
              <th scope="row">At GHz</th>
              {columns.map((column, at) => (
                <td key={at} className="num">
                  {column ? formatNumber(column.ghz) : '–'}
                </td>
              ))}
            </tr>
            {causes.map((cause) => (
              <tr key={cause}>
                <th scope="row">
                  <svg width={20} height={8} aria-hidden>
                    <path className={`curve ${cause}`} d="M0 4H20" />
                  </svg>{' '}
                  {CAUSE_LABELS[cause]}
                </th>
                {columns.map((column, at) => (
                  <td key={at} className="num">
                    {column ? formatLoss(column[cause]) : '–'}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <p className="help">
          ITU-R P.676 and P.838 at {temperatureC} °C, {vapourGM3} g/m³ of vapour and{' '}
          {rainMmH > 0 ? `${rainMmH} mm/h of rain` : 'no rain'}.
          {profile === 'paper' && ' Only the link-budget profile applies these losses.'}
        </p>
      </div>
    </div>
  );
}
