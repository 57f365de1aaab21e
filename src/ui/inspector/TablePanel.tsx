import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { bandLabel } from '../../scene/units';
import { closeTable, useResults } from '../../state/results';
import { Facts, IconButton } from '../controls';
import { tableWording } from '../shell/shown-cell';
import { countKind } from './items';
import { CellFacts } from './Outcome';
import { Panel } from './Panel';

export function TablePanel(): ReactElement | null {
  const opened = useResults(({ table }) => table);
  if (!opened) return null;
  const { name, table, result } = opened;
  return (
    <Panel
      title={name}
      subtitle={`Gain table with ${countKind(table.users.length, 'user')} and ${countKind(table.relays.length, 'relay')}`}
      actions={<IconButton label="Close the gain table" icon={X} onClick={closeTable} />}
    >
      <div className="panel-body">
        <Facts
          rows={[
            ['Bands', table.bands.map(({ id }) => bandLabel(id)).join(', ')],
            ['Subcarriers', `${table.subcarriers} a band (${table.bandUse})`],
          ]}
        />
        <CellFacts result={result} wording={tableWording(table)} />
      </div>
    </Panel>
  );
}
