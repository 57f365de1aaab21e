import { bandLabel } from '../../scene/units';
import type { Hop, Pair } from '../../solver/types';
import { formatSnr, type Wording } from '../shell/shown-cell';

export function describePair(pair: Pair, { name, rate, power }: Wording): string {
  const hop = ({ band, subcarrier }: Hop, linear: number): string =>
    `${bandLabel(band)} ${subcarrier} at ${power(linear)}`;
  const route =
    pair.relay !== null && pair.hop2
      ? `via ${name(pair.relay)}: ${hop(pair.hop1, pair.bsPower)}, then ${hop(pair.hop2, pair.relayPower)}`
      : `direct: ${hop(pair.hop1, pair.bsPower)}`;
  return `${name(pair.user)} ${route}; SNR ${formatSnr(pair)}, ${rate(pair.rate)}`;
}

/** "User 12" becomes "U12" where it must; other names are cut short. */
export function shorten(name: string, letters: number): string {
  const glyphs = Array.from(name);
  if (glyphs.length <= letters) return name;
  const numbered = /^(\p{L}).*?(\d+)$/u.exec(name);
  if (numbered && numbered[2].length < letters) return numbered[1] + numbered[2];
  return `${glyphs.slice(0, Math.max(1, letters - 1)).join('')}…`;
}
