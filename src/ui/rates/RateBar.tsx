import type { ReactElement } from 'react';
import { bandColour } from '../shell/BandMark';
import type { RateRow } from './rows';
import './rates.css';

/** A user's rate, split by band, with a tick at its minimum. `scale` is the rate that fills the bar. */
export function RateBar({ row, scale }: { row: RateRow; scale: number }): ReactElement {
  const percent = (rate: number): string => `${scale > 0 ? (100 * rate) / scale : 0}%`;
  return (
    <span className="rate-bar" aria-hidden>
      {[...row.byBand]
        .sort(([a], [b]) => b.localeCompare(a))
        .map(([band, rate]) => (
          <span key={band} style={{ width: percent(rate), background: bandColour(band) }} />
        ))}
      {row.minRate > 0 && <i style={{ left: percent(row.minRate) }} />}
    </span>
  );
}
