import { memo, type ReactElement } from 'react';
import { bandColour, shortBandLabel } from '../shell/BandMark';
import { shorten } from './describe';

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface SlotProps extends Rect {
  band: string;
  holder: string;
  /** Empty where there is no room for it. */
  power: string;
  /** Its power, in whole pixels so that a slight change redraws nothing. */
  filled: number;
  /** False where the slot's place already tells its band. */
  namesBand: boolean;
}

export const LABELLED_SLOT_PX = 10;
const UPRIGHT_SLOT_PX = 26;
const FULL_SLOT_PX = 58;
export const POWERED_SLOT_PX = FULL_SLOT_PX - 8;
const LETTER_PX = 6.4;

/** A held slot: a vessel in its band's colour, filled to its power, with as many words as there is room for. */
export const Slot = memo(function Slot({ band, holder, power, filled, namesBand, ...rect }: SlotProps): ReactElement {
  const { x, y, width, height } = rect;
  const middle = x + width / 2;
  const lines = [
    shorten(holder, Math.floor((width - 2) / LETTER_PX)),
    width >= FULL_SLOT_PX + 24 ? `${shortBandLabel(band)} · ${power}` : namesBand && shortBandLabel(band),
    width >= POWERED_SLOT_PX && width < FULL_SLOT_PX + 24 && power,
  ].filter((line) => line !== false);
  return (
    <g fill={bandColour(band)}>
      <rect className="slot-vessel" {...rect} />
      <rect className="slot-power" x={x} y={y + height - filled} width={width} height={filled} />
      <rect className="slot-foot" x={x} y={y + height - 3} width={width} height={3} />
      {width >= UPRIGHT_SLOT_PX
        ? lines.slice(0, Math.floor(height / 13)).map((line, row, shown) => (
            <text
              key={row}
              className={row ? 'slot-detail' : 'slot-holder'}
              x={middle}
              y={y + height / 2 + (row - (shown.length - 1) / 2) * 13}
            >
              {line}
            </text>
          ))
        : width >= LABELLED_SLOT_PX - 1 && (
            <text className="slot-detail slot-upright" x={middle} y={y + height / 2 - 1}>
              {namesBand
                ? `${shorten(holder, Math.floor(height / LETTER_PX) - 4)} ${shortBandLabel(band)}`
                : shorten(holder, Math.floor(height / LETTER_PX) - 1)}
            </text>
          )}
    </g>
  );
});
