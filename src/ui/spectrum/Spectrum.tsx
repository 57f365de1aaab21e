import { ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { select, setHover, useView } from '../../state/view';
import { Button, Warning } from '../controls';
import { rove } from '../controls/roving';
import { useShownCell, type ShownCell } from '../shell/shown-cell';
import { useSize } from '../shell/use-size';
import { describePair } from './describe';
import { highlighted } from './highlight';
import { layOut } from './layout';
import { LABELLED_SLOT_PX } from './Slot';
import { EmptySlots, PairMarks, rowsFor } from './SpectrumChart';
import './spectrum.css';

const ENLARGED_SLOT_PX = 30;

export function Spectrum(): ReactElement {
  const cell = useShownCell();
  if (!cell) return <p className="empty">Place a base station and a user to see who holds each subcarrier.</p>;
  if (cell.result?.status !== 'too-large') return <CellSpectrum cell={cell} />;
  return (
    <div className="empty">
      <Warning>{cell.result.note}</Warning>
    </div>
  );
}

function summarise({ pairs, result, grid }: ShownCell): string {
  if (!result) return 'Solving…';
  if (grid.bands.length === 0) return 'This cell has no band switched on.';
  if (result.users.length === 0) return 'This cell has no users.';
  const relayed = pairs.filter(({ relay }) => relay !== null).length;
  return `${pairs.length - relayed} direct, ${relayed} relayed. A slot’s fill is its power; a line joins a relayed pair’s two hops.`;
}

function CellSpectrum({ cell }: { cell: ShownCell }): ReactElement {
  const { pairs, grid } = cell;
  const [ref, size] = useSize({ width: 800, height: 150 });
  const [enlarged, setEnlarged] = useState(false);
  const attention = useView(useShallow(({ hover, selection, selectedLink }) => ({ hover, selection, selectedLink })));
  const layout = useMemo(() => layOut(grid, size.width, enlarged ? ENLARGED_SLOT_PX : 0), [grid, size.width, enlarged]);
  const rows = useMemo(() => rowsFor(size.height, grid.bandUse === 'aggregate'), [size.height, grid.bandUse]);
  const empty = useMemo(() => <EmptySlots cell={cell} layout={layout} rows={rows} />, [cell, layout, rows]);
  useEffect(() => () => setHover(null), []);

  const lit = highlighted(pairs, cell.id, attention);
  const current = lit && attention.hover?.pair !== undefined && lit[attention.hover.pair] ? attention.hover.pair : -1;
  const strongest = pairs.reduce((most, pair) => Math.max(most, pair.bsPower, pair.relayPower), Number.MIN_VALUE);
  const cramped = layOut(grid, size.width).slotWidth < 1.5 * LABELLED_SLOT_PX;

  const point = (index: number): void => setHover({ cell: cell.id ?? undefined, pair: index, user: pairs[index].user });
  const choose = (index: number): void => (cell.id === null ? undefined : select([pairs[index].user]));

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === 'Enter' && current >= 0) return choose(current);
    const leftOf = (index: number): number => layout.slotX(pairs[index].hop1) ?? 0;
    const order = [...pairs.keys()].sort((a, b) => leftOf(a) - leftOf(b));
    const next = rove(event.key, order.indexOf(current), order.length, 'row');
    if (next === null || order.length === 0) return;
    event.preventDefault();
    point(order[next]);
    event.currentTarget.scrollLeft = leftOf(order[next]) - size.width / 2;
  }

  return (
    <div className="spectrum">
      <div className="spectrum-hops" aria-hidden>
        <span style={{ top: rows.firstY, height: rows.rowHeight }}>
          Hop 1<small>from the BS</small>
        </span>
        <span style={{ top: rows.secondY, height: rows.rowHeight }}>
          Hop 2<small>from a relay</small>
        </span>
      </div>
      <div
        ref={ref}
        className="spectrum-scroll"
        role="group"
        aria-label="Slots of both hops. The left and right arrows step through the pairs."
        tabIndex={0}
        onKeyDown={onKeyDown}
        onBlur={() => setHover(null)}
        onPointerLeave={(event) => event.pointerType === 'mouse' && setHover(null)}
      >
        <svg width={layout.width} height={rows.height} aria-hidden>
          {empty}
          {pairs.map((_, index) => (
            <g
              key={index}
              className={lit && !lit[index] ? 'pair faded' : lit ? 'pair lit' : 'pair'}
              onPointerEnter={() => point(index)}
              onClick={() => choose(index)}
            >
              <PairMarks {...{ cell, layout, rows, index, strongest }} />
            </g>
          ))}
        </svg>
      </div>
      <div className="spectrum-foot">
        <p className={current >= 0 ? '' : 'muted'}>
          <span role="status">{current >= 0 && describePair(pairs[current], cell)}</span>
          {current < 0 && summarise(cell)}
        </p>
        {(cramped || enlarged) && (
          <Button variant="ghost" icon={enlarged ? ZoomOut : ZoomIn} onClick={() => setEnlarged(!enlarged)}>
            {enlarged ? 'Show all' : 'Enlarge'}
          </Button>
        )}
      </div>
    </div>
  );
}
