import type { ReactElement } from 'react';
import type { Scene } from '../../scene/types';
import { edit } from '../../state/document';
import { Button } from '../controls';
import { useSnapshot } from '../shell/snapshot';
import { countKind, setField } from './items';

const fieldIn = ({ profile }: Scene): 'minRate' | 'minRateMbps' => (profile === 'paper' ? 'minRate' : 'minRateMbps');

const exceptions = (scene: Scene): string[] =>
  scene.nodes.filter((node) => node.kind === 'user' && node[fieldIn(scene)] !== null).map(({ id }) => id);

/** Without this, the network's minimum would seem to do nothing in a scene whose users each have their own. */
export function OwnMinimums(): ReactElement | null {
  const count = useSnapshot(({ scene }) => exceptions(scene).length);
  if (count === 0) return null;
  return (
    <div className="own-minimums">
      <p className="help">
        {countKind(count, 'user')} {count === 1 ? 'has its' : 'have their'} own.
      </p>
      <Button onClick={() => edit((scene) => setField(scene, exceptions(scene), fieldIn(scene), null))}>
        Apply to all
      </Button>
    </div>
  );
}
