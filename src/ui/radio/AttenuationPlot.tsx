import { line, scaleLog } from 'd3';
import { useId, useMemo, type PointerEvent, type ReactElement } from 'react';
import { BAND_IDS, type BandId } from '../../scene/types';
import { bandColour, shortBandLabel } from '../shell/BandMark';
import { useSize } from '../shell/use-size';
import { CHART_GHZ, type Attenuation } from './attenuation';

export type Cause = Exclude<keyof Attenuation, 'ghz'>;

interface PlotProps {
  curve: Attenuation[];
  causes: Cause[];
  spans: Record<BandId, [lowGhz: number, highGhz: number]>;
  cursor: Attenuation | null;
  onCursor: (ghz: number | null) => void;
}

const MARGIN = { top: 20, right: 10, bottom: 32, left: 42 };
const GHZ_TICKS = [1, 2, 5, 10, 20, 50, 100, 200];
const DB_TICKS = [0.001, 0.01, 0.1, 1, 10, 100];
/** V and E are neighbours, so their names lean apart. */
const NAME_ANCHORS = { lte: 'middle', v: 'end', e: 'start' } as const;
const THINNEST_BAND_PX = 3;

export function AttenuationPlot({ curve, causes, spans, cursor, onCursor }: PlotProps): ReactElement {
  const [ref, { width, height }] = useSize({ width: 640, height: 220 });
  const clip = useId();
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = useMemo(() => scaleLog(CHART_GHZ, [MARGIN.left, right]).clamp(true), [right]);
  const y = useMemo(() => scaleLog([0.001, 300], [bottom, MARGIN.top]), [bottom]);
  const paths = useMemo(() => {
    // Dry air has no vapour loss, and a logarithmic axis has no zero.
    const trace = (cause: Cause) =>
      line<Attenuation>(
        ({ ghz }) => x(ghz),
        (point) => y(Math.max(point[cause], 1e-6)),
      )(curve) ?? '';
    return { oxygen: trace('oxygen'), vapour: trace('vapour'), rain: trace('rain'), total: trace('total') };
  }, [curve, x, y]);
  const point = (event: PointerEvent<SVGSVGElement>): void =>
    onCursor(x.invert(event.clientX - event.currentTarget.getBoundingClientRect().left));

  return (
    <div ref={ref} className="attenuation-plot">
      <svg
        width={width}
        height={height}
        role="img"
        aria-label="Attenuation in dB per kilometre against frequency, with the three bands marked"
        onPointerDown={point}
        onPointerMove={point}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && onCursor(null)}
      >
        <clipPath id={clip}>
          <rect y={MARGIN.top} width={width} height={Math.max(bottom - MARGIN.top, 0)} />
        </clipPath>
        {DB_TICKS.map((db) => (
          <g key={db} transform={`translate(0 ${y(db)})`}>
            <line className="grid" x1={MARGIN.left} x2={right} />
            <text x={MARGIN.left - 6} dy="0.32em" textAnchor="end">
              {db}
            </text>
          </g>
        ))}
        {GHZ_TICKS.map((ghz) => (
          <g key={ghz} transform={`translate(${x(ghz)} 0)`}>
            <line className="grid" y1={MARGIN.top} y2={bottom} />
            <text y={bottom + 14} textAnchor="middle">
              {ghz}
            </text>
          </g>
        ))}
        <text x={4} y={11}>
          dB/km
        </text>
        <text x={(MARGIN.left + right) / 2} y={height - 3} textAnchor="middle">
          Frequency (GHz)
        </text>
        {BAND_IDS.map((band) => {
          const [low, high] = spans[band].map((ghz) => x(ghz));
          const across = Math.max(high - low, THINNEST_BAND_PX);
          return (
            <g key={band} transform={`translate(${(low + high) / 2} ${MARGIN.top})`}>
              <rect
                x={-across / 2}
                width={across}
                height={Math.max(bottom - MARGIN.top, 0)}
                fill={bandColour(band)}
                opacity={0.55}
              />
              <text
                className="band-name"
                x={band === 'v' ? 4 : band === 'e' ? -4 : 0}
                y={-6}
                textAnchor={NAME_ANCHORS[band]}
              >
                {shortBandLabel(band)}
              </text>
            </g>
          );
        })}
        <g clipPath={`url(#${clip})`}>
          {causes.map((cause) => (
            <path key={cause} className={`curve ${cause}`} d={paths[cause]} />
          ))}
          {cursor && <line className="cursor" x1={x(cursor.ghz)} x2={x(cursor.ghz)} y2={bottom} />}
          {cursor && <circle cx={x(cursor.ghz)} cy={y(cursor.total)} r={3.5} fill="var(--text)" />}
        </g>
      </svg>
    </div>
  );
}
