import { polygonArea } from 'd3';
import { addNode, addObstacle, freshId } from '../../scene/edits';
import { distanceM } from '../../scene/nearest';
import type { NodeKind, ObstacleKind, Point } from '../../scene/types';
import { edit, useDocument } from '../../state/document';
import { select, setTool, useView } from '../../state/view';
import { isNodeKind } from '../inspector/items';
import { useMap } from './store';

type ShapeKind = 'building' | 'wall';

/** A click this near to the first or the last corner ends the outline. */
const CLOSING_PX = 9;

export function place(kind: NodeKind | ObstacleKind, points: Point[]): void {
  const id = freshId(useDocument.getState().scene, kind);
  edit((scene) => (isNodeKind(kind) ? addNode(scene, kind, points[0], id) : addObstacle(scene, kind, points, id)));
  select([id]);
}

/** Puts the tool down afterwards, so that the new shape can be adjusted. One with no extent is not placed. */
export function placeShape(kind: ShapeKind, points: Point[]): void {
  const extent = kind === 'wall' ? points.length - 1 : polygonArea(points.map(({ x, y }) => [x, y]));
  if (extent === 0) return;
  place(kind, points);
  setTool('select');
}

/** A building or wall drawn a corner at a time. */
export class Outline {
  private corners: Point[] = [];

  get started(): boolean {
    return this.corners.length > 0;
  }

  add(corner: Point): void {
    const near = (other: Point): boolean => distanceM(other, corner) * useMap.getState().camera.k < CLOSING_PX;
    const closes = this.corners.length > 2 && near(this.corners[0]);
    if (closes && useView.getState().tool === 'wall') this.corners.push(this.corners[0]);
    if (closes || (this.started && near(this.corners.at(-1)!))) return this.finish();
    this.corners.push(corner);
    this.aim(corner);
  }

  aim(next: Point): void {
    const closed = useView.getState().tool === 'building';
    if (this.started) useMap.setState({ draft: { points: [...this.corners, next], closed } });
  }

  finish(): void {
    const { tool } = useView.getState();
    if (this.started && (tool === 'building' || tool === 'wall')) placeShape(tool, this.corners);
  }

  clear(): void {
    this.corners = [];
    useMap.setState({ draft: null });
  }
}
