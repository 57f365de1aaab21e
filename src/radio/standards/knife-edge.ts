// Blockage by a screen: 3GPP TR 38.901, section 7.6.4.2 (model B).
import { wavelengthM } from './path-loss';

/** A screen and a ray, seen from above or from the side. */
export interface View {
  /** The ray's length in this view. */
  lengthM: number;
  /** Where the screen's centre lies: this far along the ray, and this far to one side. */
  alongM: number;
  asideM: number;
  sizeM: number;
}

export interface Screen {
  top: View;
  side: View;
}

/** The TR's F for an edge `asideM` off the ray. Its sign is the side, so a screen's two edges subtract. */
function edgeTerm(lengthM: number, alongM: number, asideM: number, ghz: number): number {
  const detourM = Math.sqrt(alongM ** 2 + asideM ** 2) + Math.sqrt((lengthM - alongM) ** 2 + asideM ** 2) - lengthM;
  const fresnel = (Math.PI / 2) * Math.sqrt((Math.PI * Math.max(detourM, 0)) / wavelengthM(ghz));
  return (Math.sign(asideM) * Math.atan(fresnel)) / Math.PI;
}

function shadedShare({ lengthM, alongM, asideM, sizeM }: View, ghz: number): number {
  if (alongM <= 0 || alongM >= lengthM) return 0;
  return edgeTerm(lengthM, alongM, asideM + sizeM / 2, ghz) - edgeTerm(lengthM, alongM, asideM - sizeM / 2, ghz);
}

export function screenLossDb({ top, side }: Screen, ghz: number): number {
  return -20 * Math.log10(1 - shadedShare(top, ghz) * shadedShare(side, ghz));
}

/** Over the top of an endless screen whose edge stands `aboveM` above the ray. */
export function edgeLossDb(lengthM: number, alongM: number, aboveM: number, ghz: number): number {
  return -20 * Math.log10(0.5 - edgeTerm(lengthM, alongM, aboveM, ghz));
}
