import { range } from 'd3';
import { atmosphereOf, oxygenDbPerKm, vapourDbPerKm } from '../../radio/standards/gases';
import { rainDbPerKm } from '../../radio/standards/rain';
import type { BandId, BudgetSettings, Scene } from '../../scene/types';

export const CHART_GHZ = [1, 350] as const;

/** In dB/km. */
export interface Attenuation {
  ghz: number;
  oxygen: number;
  vapour: number;
  rain: number;
  total: number;
}

/** Rain is taken at the polarisation of the band nearest the frequency, so the curve agrees with every band's links. */
export function attenuationAt({ weather, bands }: BudgetSettings, ghz: number): Attenuation {
  const nearest = Object.values(bands).reduce((a, b) =>
    Math.abs(b.carrierGhz - ghz) < Math.abs(a.carrierGhz - ghz) ? b : a,
  );
  const oxygen = oxygenDbPerKm(ghz, atmosphereOf(weather));
  const vapour = vapourDbPerKm(ghz, atmosphereOf(weather));
  const rain = rainDbPerKm(ghz, weather.rainMmH, nearest.tiltDeg);
  return { ghz, oxygen, vapour, rain, total: oxygen + vapour + rain };
}

const SAMPLES = 600;

export function attenuationCurve(settings: BudgetSettings): Attenuation[] {
  const [low, high] = CHART_GHZ;
  return range(SAMPLES + 1).map((index) => attenuationAt(settings, low * (high / low) ** (index / SAMPLES)));
}

/** The frequencies that a band takes up under the scene's profile. */
export function spanGhz(
  { profile, paper, budget }: Pick<Scene, 'profile' | 'paper' | 'budget'>,
  band: BandId,
): [number, number] {
  const { lowGhz, highGhz } = paper.bands[band];
  if (profile === 'paper') return [Math.min(lowGhz, highGhz), Math.max(lowGhz, highGhz)];
  const { carrierGhz, bandwidthMhz } = budget.bands[band];
  return [carrierGhz - bandwidthMhz / 2000, carrierGhz + bandwidthMhz / 2000];
}
