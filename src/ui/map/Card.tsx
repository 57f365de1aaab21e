import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { describe } from './describe';
import { Warning } from '../controls';
import { PairTable } from '../inspector/PairTable';
import { sceneWording } from '../shell/shown-cell';
import { useSnapshot } from '../shell/snapshot';
import { shownNow, useMap, type Target } from './store';
import type { Point } from '../../scene/types';

const [OFFSET_PX, MARGIN_PX] = [18, 6];

/** Beside the pointer where there is room, else before it, and always within the map. */
function along(at: number, length: number, room: number): number {
  const after = at + OFFSET_PX;
  return Math.round(Math.max(MARGIN_PX, after + length + MARGIN_PX <= room ? after : at - OFFSET_PX - length));
}

function Details({ target, at }: { target: Target; at: Point }): ReactElement | null {
  useSnapshot();
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { width, height } = useMap.getState().camera;
    const card = ref.current;
    if (card)
      card.style.translate = `${along(at.x, card.offsetWidth, width)}px ${along(at.y, card.offsetHeight, height)}px`;
  });
  const solved = shownNow();
  const description = describe(solved, target);
  if (!description) return null;
  const { title, lines, warning, pairs } = description;
  return (
    <div ref={ref} className="map-card map-panel" role="tooltip">
      <strong>{title}</strong>
      {lines.map((line) => (
        <p key={line} className="muted">
          {line}
        </p>
      ))}
      {warning && <Warning>{warning}</Warning>}
      {pairs && <PairTable {...pairs} wording={sceneWording(solved.scene)} />}
    </div>
  );
}

/** The figures of whatever the pointer is on. */
export function Card(): ReactElement | null {
  const pointed = useMap((map) => map.pointed);
  return pointed && <Details {...pointed} />;
}
