import { useMemo, useState, type ReactElement } from 'react';
import { minRateOf, nodesById } from '../../scene/cells';
import { setHover } from '../../state/view';
import { Segmented, Select } from '../controls';
import { sceneWording, useShownCell } from '../shell/shown-cell';
import { useSnapshot, type Snapshot } from '../shell/snapshot';
import { useSize } from '../shell/use-size';
import { UserRow } from './UserRow';
import { rowsOf, sortRows, type RateOrder, type RateRow } from './rows';

const ROW_PX = 26;
const SPARE_ROWS = 4;

const SCOPES = [
  { value: 'all', label: 'All' },
  { value: 'cell', label: 'This cell' },
  { value: 'unmet', label: 'Unmet' },
] as const;

const ORDERS = [
  { value: 'listed', label: 'By cell' },
  { value: 'margin', label: 'Least margin first' },
  { value: 'rate', label: 'Highest rate first' },
] as const;

function sceneRows({ scene, cells, unserved }: Snapshot): RateRow[] {
  const stranded = unserved.flatMap((id): RateRow[] => {
    const user = nodesById(scene).get(id);
    if (user?.kind !== 'user') return [];
    return [{ id, rate: 0, minRate: minRateOf(scene, user), shortfall: 'unserved', byBand: new Map() }];
  });
  return [...cells.values()].flatMap(rowsOf).concat(stranded);
}

/** Each user's rate against its minimum. Only the rows in view are drawn, so thousands cost no more than ten. */
export function Rates(): ReactElement {
  const snapshot = useSnapshot();
  const cell = useShownCell();
  const [scope, setScope] = useState<(typeof SCOPES)[number]['value']>('all');
  const [order, setOrder] = useState<RateOrder>('listed');
  const [search, setSearch] = useState('');
  const [scrollTop, setScrollTop] = useState(0);
  const [ref, { height }] = useSize({ width: 800, height: 400 });
  const onMap = snapshot.table === null;
  const deliveries = onMap ? snapshot.assessment.users : null;
  const wording = cell ?? sceneWording(snapshot.scene);

  const rows = useMemo(() => {
    const all = onMap && scope !== 'cell' ? sceneRows(snapshot) : cell?.result ? rowsOf(cell.result) : [];
    const wanted = search.trim().toLowerCase();
    const matches = ({ id }: RateRow): boolean => !wanted || (cell?.name(id) ?? id).toLowerCase().includes(wanted);
    return sortRows(
      all.filter((row) => (scope !== 'unmet' || row.shortfall || deliveries?.get(row.id)?.lostTo) && matches(row)),
      order,
    );
  }, [snapshot, cell, onMap, deliveries, scope, order, search]);

  const scale = rows.reduce((most, row) => Math.max(most, row.rate, row.minRate), 0);
  const inView = Math.ceil(height / ROW_PX) + 2 * SPARE_ROWS;
  const first = Math.max(0, Math.min(Math.floor(scrollTop / ROW_PX) - SPARE_ROWS, rows.length - inView));
  return (
    <div className="rates">
      <div className="rates-tools">
        <Segmented label="Users to list" options={SCOPES} value={scope} onChange={setScope} />
        <Select label="Order" hideLabel options={ORDERS} value={order} onChange={setOrder} />
        <input
          className="input"
          type="search"
          aria-label="Find a user"
          placeholder="Find a user"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <p className="help">A bar is the user’s rate, by the band of its last hop. The tick is its minimum.</p>
      </div>
      <div
        ref={ref}
        className="rates-scroll"
        onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
        onPointerLeave={() => setHover(null)}
      >
        {rows.length === 0 ? (
          <p className="empty">
            {scope === 'unmet' && !search ? 'No user is below its minimum.' : 'No users to show.'}
          </p>
        ) : (
          <ul aria-label="Rate of each user" style={{ height: rows.length * ROW_PX, paddingTop: first * ROW_PX }}>
            {rows.slice(first, first + inView).map((row, index) => (
              <li key={row.id} aria-posinset={first + index + 1} aria-setsize={rows.length} style={{ height: ROW_PX }}>
                <UserRow {...{ row, scale, wording, onMap }} delivery={deliveries?.get(row.id)} />
              </li>
            ))}
          </ul>
        )}
      </div>
    </div>
  );
}
