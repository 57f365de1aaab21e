import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';

interface GripProps {
  heightPx: number;
  leastPx: number;
  mostPx: number;
  onResize: (heightPx: number) => void;
}

const KEY_STEP_PX = 32;

/** The drawer's top edge, to be dragged or moved with the up and down arrows. */
export function Grip({ heightPx, leastPx, mostPx, onResize }: GripProps): ReactElement {
  const bottomPx = useRef(0);
  const resize = (px: number): void => onResize(Math.round(Math.max(leastPx, Math.min(mostPx, px))));

  function onPointerDown(event: PointerEvent): void {
    bottomPx.current = event.clientY + heightPx;
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    resize(heightPx + (event.key === 'ArrowUp' ? KEY_STEP_PX : -KEY_STEP_PX));
  }

  return (
    <div
      className="grip"
      role="separator"
      aria-label="Height of the drawer"
      aria-valuenow={heightPx}
      aria-valuemin={leastPx}
      aria-valuemax={mostPx}
      tabIndex={0}
      onPointerDown={onPointerDown}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && resize(bottomPx.current - event.clientY)
      }
      onKeyDown={onKeyDown}
    />
  );
}
