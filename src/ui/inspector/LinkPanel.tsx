import { type ReactElement } from 'react';
import { nodesById } from '../../scene/cells';
import { isBaseStation } from '../../scene/types';
import { formatDistance } from '../../scene/units';
import type { Pair } from '../../solver/types';
import type { LinkRef } from '../../state/view';
import { CommandButton } from '../commands/CommandButton';
import { deselect, zoomToSelection } from '../commands/editing';
import { Facts, Section } from '../controls';
import { Delivery, LinkBudget } from '../radio/lazy';
import { Deferred } from '../shell/Deferred';
import { useSnapshot } from '../shell/snapshot';
import { usesLink } from '../spectrum/highlight';
import { useOutcome } from './Outcome';
import { PairTable } from './PairTable';
import { Panel } from './Panel';

export function LinkPanel({ link }: { link: LinkRef }): ReactElement | null {
  const { result, wording } = useOutcome(link.to);
  const nodes = nodesById(useSnapshot(({ scene }) => scene));
  const [from, to] = [nodes.get(link.from), nodes.get(link.to)];
  if (!from || !to) return null;

  const onLink = (pair: Pair): boolean => usesLink(pair, result?.id ?? null, link);
  const pairs = result?.pairs.filter(onLink) ?? [];
  const backhaul = isBaseStation(to);
  const role = backhaul
    ? 'Backhaul'
    : to.kind === 'relay'
      ? 'First hop'
      : from.kind === 'relay'
        ? 'Second hop'
        : 'Direct link';
  return (
    <Panel
      title={`${wording.name(from.id)} → ${wording.name(to.id)}`}
      subtitle={`${role}, ${formatDistance(Math.hypot(to.x - from.x, to.y - from.y))}`}
      actions={
        <>
          <CommandButton command={zoomToSelection} />
          <CommandButton command={deselect} />
        </>
      }
    >
      <div className="panel-body">
        {backhaul && (
          <Deferred part="The backhaul">
            <Delivery nodeId={to.id} />
          </Deferred>
        )}
        {!backhaul && pairs.length === 0 && <p className="muted">This link carries no traffic now.</p>}
        {result && pairs.length > 0 && (
          <>
            <Facts rows={[['Rate', wording.rate(pairs.reduce((sum, pair) => sum + pair.rate, 0))]]} />
            <PairTable result={result} wording={wording} only={onLink} namesUser />
            {pairs[0].relay !== null && (
              <p className="help">Power is split so that the relay and the user decode at the same SNR.</p>
            )}
          </>
        )}
      </div>
      <Section title="Link budget">
        <Deferred part="The link budget">
          <LinkBudget link={link} />
        </Deferred>
      </Section>
    </Panel>
  );
}
