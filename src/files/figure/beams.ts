import { beamOutline, beamsOf } from '../../radio/beams';
import { nodesById, partition } from '../../scene/cells';
import type { Solved } from '../export/solved';
import { pathOf, toScreen } from './camera';
import type { Look } from './look';
import { mark, type Mark } from './mark';

/** Long enough that a beam of 6° is wider than the link along it. */
const BEAM_PX = 170;

/** A node's antenna patterns, each in its band's colour. */
export function beamMarks({ scene, cells }: Solved, id: string | null, { camera, palette }: Look): Mark[] {
  const node = id === null ? undefined : nodesById(scene).get(id);
  const cell = node && partition(scene).cellOf.get(node.id);
  const result = cell && cells.get(cell.bs.id);
  if (!result) return [];
  const at = toScreen(camera, node);
  const beams = beamsOf(scene, node.id, result);
  // An antenna that radiates all round has one pattern, however many it serves.
  const distinct = new Map(beams.map((beam) => [beam.beam ? `${beam.band} ${beam.towardId}` : beam.band, beam]));
  return [...distinct.values()].map((beam) => {
    const reach = beam.beam ? BEAM_PX : BEAM_PX / 6;
    const lobe = beamOutline(beam).map(({ x, y }) => ({ x: at.x + reach * x, y: at.y - reach * y }));
    const colour = palette[beam.band];
    return mark('path', {
      d: pathOf(lobe, true),
      fill: colour,
      'fill-opacity': 0.2,
      stroke: colour,
      'stroke-width': 1,
      'data-beam': beam.band,
    });
  });
}
