import type { Building, Obstacle, Wall } from '../../scene/types';
import type { Screen } from '../standards/knife-edge';
import { obstaclesAlong } from './obstacle-index';
import type { Ray } from './ray';

/** A stretch of a path within a building, measured along the ground. */
export interface Passage {
  building: Building;
  insideM: number;
}

/** What a ray meets, whatever its frequency. */
export interface Trace {
  /** Both ends are within one building, and the path never leaves it. */
  indoors: boolean;
  /** The way out from the transmitter's building, and the way in to the receiver's. */
  exit: Passage | null;
  entry: Passage | null;
  /** Buildings that stand between the ends. */
  crossings: Passage[];
  /** `alongM` is along the ray itself, and `aboveM` is how far the wall's top stands above it. */
  walls: { wall: Wall; alongM: number; aboveM: number }[];
  screens: Screen[];
}

/** An antenna this near a wall is mounted on it. */
const TOUCH_M = 0.01;

/** Footprints from a map often overlap; an antenna within two is behind one wall, not both. */
const deeper = (known: Passage | null, next: Passage): Passage =>
  known && known.insideM >= next.insideM ? known : next;

function traceBuilding(ray: Ray, building: Building, trace: Trace): void {
  const low = ray.below(building.heightM);
  if (!low) return;
  const chords = ray.chords(building);
  for (let at = 0; at + 1 < chords.length; at += 2) {
    const [inM, outM] = [chords[at], chords[at + 1]];
    const holds = (alongM: number, heightM: number) =>
      heightM < building.heightM && inM < alongM - TOUCH_M && outM > alongM + TOUCH_M;
    const holdsStart = holds(0, ray.from.heightM);
    const holdsEnd = holds(ray.groundM, ray.to.heightM);
    const passage = { building, insideM: Math.min(outM, low[1]) - Math.max(inM, low[0]) };
    if (holdsStart && holdsEnd) trace.indoors = true;
    else if (holdsStart) trace.exit = deeper(trace.exit, passage);
    else if (holdsEnd) trace.entry = deeper(trace.entry, passage);
    else if (passage.insideM > TOUCH_M) trace.crossings.push(passage);
  }
}

function traceWall(ray: Ray, wall: Wall, trace: Trace): void {
  for (const cutM of ray.cuts(wall.points, false)) {
    if (cutM <= TOUCH_M || cutM >= ray.groundM - TOUCH_M) continue;
    const aboveM = wall.heightM - ray.heightAt(cutM);
    const slope = ray.slantM / ray.groundM;
    if (aboveM > 0) trace.walls.push({ wall, alongM: cutM * slope, aboveM: aboveM / slope });
  }
}

export function traceRay(obstacles: Obstacle[], ray: Ray): Trace {
  const trace: Trace = { indoors: false, exit: null, entry: null, crossings: [], walls: [], screens: [] };
  for (const obstacle of obstaclesAlong(obstacles, ray)) {
    if (obstacle.kind === 'building') traceBuilding(ray, obstacle, trace);
    else if (obstacle.kind === 'wall') traceWall(ray, obstacle, trace);
    else {
      const screen = ray.screen(obstacle, obstacle.x, obstacle.y);
      if (screen) trace.screens.push(screen);
    }
  }
  return trace;
}
