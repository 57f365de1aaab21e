import { useMemo, type ReactElement } from 'react';
import { partition } from '../../scene/cells';
import { KIND_LABELS } from '../../scene/units';
import { useDocument } from '../../state/document';
import { CommandButton } from '../commands/CommandButton';
import { deselect, zoomToSelection } from '../commands/editing';
import { Section } from '../controls';
import { WhyLink } from '../insight/lazy';
import { Delivery } from '../radio/lazy';
import { Deferred } from '../shell/Deferred';
import { ItemFields } from './ItemFields';
import { countKind, isNodeKind, itemsOf, type Kind } from './items';
import { CellOutcome, RelayOutcome, UserOutcome } from './Outcome';
import { Panel } from './Panel';

const ACTIONS = (
  <>
    <CommandButton command={zoomToSelection} />
    <CommandButton command={deselect} />
  </>
);

/** An item keeps its kind for life, so the groups change only with the selection. */
function groupByKind(ids: string[]): [Kind, string[]][] {
  const groups = new Map<Kind, string[]>();
  for (const { id, kind } of itemsOf(useDocument.getState().scene, ids)) {
    if (!groups.get(kind)?.push(id)) groups.set(kind, [id]);
  }
  return [...groups];
}

export function ItemPanel({ ids }: { ids: string[] }): ReactElement | null {
  const groups = useMemo(() => groupByKind(ids), [ids]);
  if (groups.length === 0) return null;
  if (ids.length === 1) return <OneItem ids={ids} kind={groups[0][0]} />;
  return (
    <Panel
      title={`${ids.length.toLocaleString('en')} selected`}
      subtitle="A change goes to all of that kind."
      actions={ACTIONS}
    >
      {groups.map(([kind, members]) => (
        <Section key={kind} title={countKind(members.length, kind)} defaultOpen={groups.length === 1}>
          <ItemFields ids={members} kind={kind} />
        </Section>
      ))}
    </Panel>
  );
}

function OneItem({ ids, kind }: { ids: string[]; kind: Kind }): ReactElement {
  const [id] = ids;
  const name = useDocument(({ scene }) => itemsOf(scene, ids)[0]?.name);
  const realistic = useDocument(({ scene }) => scene.profile === 'link-budget');
  const home = useDocument(({ scene }) => {
    const bs = partition(scene).cellOf.get(id)?.bs;
    return bs && bs.id !== id ? bs.name || bs.id : null;
  });
  return (
    <Panel
      title={name || id}
      subtitle={KIND_LABELS[kind] + (home === null ? '' : ` in the cell of ${home}`)}
      actions={ACTIONS}
    >
      <div className="panel-body">
        {kind === 'user' && <UserOutcome id={id} />}
        {kind === 'relay' && <RelayOutcome id={id} />}
        {(kind === 'macro' || kind === 'small') && <CellOutcome id={id} />}
        {isNodeKind(kind) && realistic && (
          <Deferred part="The delivered rate">
            <Delivery nodeId={id} />
          </Deferred>
        )}
        {!isNodeKind(kind) && !realistic && <p className="muted">Obstacles act only in the link-budget profile.</p>}
      </div>
      {kind === 'user' && (
        <Section title="Why this link?" defaultOpen={false}>
          <Deferred part="The explanation">
            <WhyLink userId={id} />
          </Deferred>
        </Section>
      )}
      <Section title="Properties">
        <ItemFields ids={ids} kind={kind} />
      </Section>
    </Panel>
  );
}
