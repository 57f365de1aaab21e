import { memo, type ReactElement } from 'react';
import { bandLabel } from '../../scene/units';
import type { Hop } from '../../solver/types';
import { bandColour } from '../shell/BandMark';
import type { ShownCell } from '../shell/shown-cell';
import type { Layout } from './layout';
import { POWERED_SLOT_PX, Slot, type Rect } from './Slot';

export interface Rows {
  height: number;
  rowHeight: number;
  firstY: number;
  secondY: number;
}

const HEADING_PX = 16;
const AXIS_PX = 16;

/** Two rows of slots, with room between them for the pairing lines. */
export function rowsFor(height: number, headed: boolean): Rows {
  const firstY = headed ? HEADING_PX : 2;
  const free = Math.max(80, height - firstY - AXIS_PX);
  const rowHeight = Math.round(free * 0.35);
  return { height: firstY + free + AXIS_PX, rowHeight, firstY, secondY: firstY + free - rowHeight };
}

interface ChartProps {
  cell: ShownCell;
  layout: Layout;
  rows: Rows;
}

const gapFor = (slotWidth: number): number => (slotWidth >= 24 ? 3 : slotWidth >= 5 ? 1 : 0);

/** The empty slots, as one path however many they are, with the bands' names and the subcarriers' numbers. */
export function EmptySlots({ cell, layout, rows }: ChartProps): ReactElement {
  const { slotWidth, runs, ticks } = layout;
  const width = slotWidth - gapFor(slotWidth);
  const lefts = runs.flatMap(({ x }) =>
    Array.from({ length: cell.grid.subcarriers }, (_, index) => x + index * slotWidth),
  );
  const boxes = [rows.firstY, rows.secondY].flatMap((y) =>
    lefts.map((x) => `M${x} ${y}h${width}v${rows.rowHeight}h${-width}z`),
  );
  return (
    <g>
      <path className="slot-empty" d={boxes.join('')} />
      {runs.map(({ band, x }) => (
        <g key={band} transform={`translate(${x} 0)`}>
          {band !== null && (
            <>
              <rect y={3} width={8} height={8} rx={2} fill={bandColour(band)} />
              <text className="spectrum-band" x={12} y={7}>
                {bandLabel(band)}
              </text>
            </>
          )}
          {ticks.map((index) => (
            <text
              key={index}
              className="spectrum-tick"
              x={Math.max(3, index * slotWidth + width / 2)}
              y={rows.height - 7}
            >
              {index}
            </text>
          ))}
        </g>
      ))}
    </g>
  );
}

interface PairProps extends ChartProps {
  index: number;
  strongest: number;
}

/** One pair: its first-hop slot and, if it is relayed, its second-hop slot and the line that joins them. */
export const PairMarks = memo(function PairMarks({
  cell,
  layout,
  rows,
  index,
  strongest,
}: PairProps): ReactElement | null {
  const pair = cell.pairs[index];
  const width = layout.slotWidth - gapFor(layout.slotWidth);
  const rectOf = (hop: Hop | null, y: number): Rect | null => {
    const x = hop && layout.slotX(hop);
    return x === null ? null : { x, y, width, height: rows.rowHeight };
  };
  const first = rectOf(pair.hop1, rows.firstY);
  const second = rectOf(pair.hop2, rows.secondY);
  if (!first) return null;

  const slot = (rect: Rect, { band }: Hop, linear: number): ReactElement => (
    <Slot
      {...rect}
      band={band}
      holder={cell.name(pair.user)}
      power={width >= POWERED_SLOT_PX ? cell.power(linear) : ''}
      filled={Math.max(2, Math.round((rect.height * linear) / strongest))}
      namesBand={cell.grid.bandUse === 'select'}
    />
  );
  const top = first.y + first.height;
  const waist = (top + rows.secondY) / 2;
  const [from, to] = [first.x + width / 2, (second?.x ?? 0) + width / 2];
  return (
    <>
      {slot(first, pair.hop1, pair.bsPower)}
      {second && pair.hop2 && (
        <>
          <path className="pairing" d={`M${from} ${top}C${from} ${waist} ${to} ${waist} ${to} ${second.y}`} />
          {slot(second, pair.hop2, pair.relayPower)}
        </>
      )}
    </>
  );
});
