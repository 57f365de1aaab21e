// Absorption by oxygen and water vapour, line by line: Recommendation ITU-R P.676-13, Annex 1.
import type { Weather } from '../../scene/types';
import { OXYGEN_LINES, WATER_LINES } from './spectral-lines';

export interface Atmosphere {
  /** A barometer reads this plus the vapour's pressure. */
  dryPressureHpa: number;
  kelvin: number;
  vapourGM3: number;
}

export function atmosphereOf({ dryPressureHpa, temperatureC, vapourGM3 }: Weather): Atmosphere {
  return { dryPressureHpa, kelvin: temperatureC + 273.15, vapourGM3 };
}

/** The Recommendation's symbols: dry and vapour pressures in hPa, and θ = 300 / T. */
function symbols({ dryPressureHpa, kelvin, vapourGM3 }: Atmosphere): { p: number; e: number; theta: number } {
  return { p: dryPressureHpa, e: (vapourGM3 * kelvin) / 216.7, theta: 300 / kelvin };
}

function lineShape(ghz: number, lineGhz: number, width: number, mixing: number): number {
  const wing = (offset: number) => (width - mixing * offset) / (offset ** 2 + width ** 2);
  return (ghz / lineGhz) * (wing(lineGhz - ghz) + wing(lineGhz + ghz));
}

export function oxygenDbPerKm(ghz: number, atmosphere: Atmosphere): number {
  const { p, e, theta } = symbols(atmosphere);
  const broadening = (p + e) * theta ** 0.8;
  let lines = 0;
  for (const [lineGhz, a1, a2, a3, a4, a5, a6] of OXYGEN_LINES) {
    const strength = a1 * 1e-7 * p * theta ** 3 * Math.exp(a2 * (1 - theta));
    const pressureWidth = a3 * 1e-4 * (p * theta ** (0.8 - a4) + 1.1 * e * theta);
    const mixing = (a5 + a6 * theta) * 1e-4 * broadening;
    lines += strength * lineShape(ghz, lineGhz, Math.sqrt(pressureWidth ** 2 + 2.25e-6), mixing);
  }
  const debyeWidth = 5.6e-4 * broadening;
  const debye = (6.14e-5 * debyeWidth) / (debyeWidth ** 2 + ghz ** 2);
  const nitrogen = (1.4e-12 * p * theta ** 1.5) / (1 + 1.9e-5 * ghz ** 1.5);
  return 0.182 * ghz * (lines + ghz * p * theta ** 2 * (debye + nitrogen));
}

export function vapourDbPerKm(ghz: number, atmosphere: Atmosphere): number {
  const { p, e, theta } = symbols(atmosphere);
  let lines = 0;
  for (const [lineGhz, b1, b2, b3, b4, b5, b6] of WATER_LINES) {
    const strength = b1 * 0.1 * e * theta ** 3.5 * Math.exp(b2 * (1 - theta));
    const pressureWidth = b3 * 1e-4 * (p * theta ** b4 + b5 * e * theta ** b6);
    const width = 0.535 * pressureWidth + Math.sqrt(0.217 * pressureWidth ** 2 + (2.1316e-12 * lineGhz ** 2) / theta);
    lines += strength * lineShape(ghz, lineGhz, width, 0);
  }
  return 0.182 * ghz * lines;
}

export function gasDbPerKm(ghz: number, atmosphere: Atmosphere): number {
  return oxygenDbPerKm(ghz, atmosphere) + vapourDbPerKm(ghz, atmosphere);
}

/** Says so if the frequency is below what the models of gases and rain cover. */
export function airNotes(ghz: number): string[] {
  return ghz < 1 ? [`ITU-R P.676 and P.838 hold from 1 GHz; this is ${ghz} GHz.`] : [];
}
