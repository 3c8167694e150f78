// Tells outlines from holes: a loop inside material is a hole, and a loop inside a hole is material again.
import type { Point } from '../../../wasm/src/types/properties.ts';

export interface Outline {
  /** Counter-clockwise. */
  points: Point[];
  hole: boolean;
}

export type Box = [left: number, bottom: number, right: number, top: number];

export function boxOf(points: Point[]): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [box[0], box[1]] = [Math.min(box[0], x), Math.min(box[1], y)];
    [box[2], box[3]] = [Math.max(box[2], x), Math.max(box[3], y)];
  }
  return box;
}

/** Positive for a counter-clockwise loop, and greater for a larger one. */
function turning(points: Point[]): number {
  const [x0, y0] = points[0];
  return points.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = points[(index + 1) % points.length];
    return sum + (x - x0) * (nextY - y0) - (nextX - x0) * (y - y0);
  }, 0);
}

function isInsideOrOn(loop: Point[], [x, y]: Point, tolerance: number): boolean {
  let inside = false;
  for (let index = 0; index < loop.length; index++) {
    const [ax, ay] = loop[index];
    const [bx, by] = loop[(index + 1) % loop.length];
    if (y < Math.min(ay, by) - tolerance || y > Math.max(ay, by) + tolerance) continue;
    const [dx, dy] = [bx - ax, by - ay];
    const along = Math.min(1, Math.max(0, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy)));
    if (Math.hypot(ax + along * dx - x, ay + along * dy - y) <= tolerance) return true;
    if (ay > y !== by > y && x < ax + ((y - ay) * dx) / dy) inside = !inside;
  }
  return inside;
}

/** Midpoints are tried too: a block that fills a notch has all its corners on the outline. */
function holds(outer: Point[], inner: Point[], tolerance: number): boolean {
  return inner.every(([x, y], index) => {
    const [nextX, nextY] = inner[(index + 1) % inner.length];
    const middle: Point = [(x + nextX) / 2, (y + nextY) / 2];
    return isInsideOrOn(outer, [x, y], tolerance) && isInsideOrOn(outer, middle, tolerance);
  });
}

function withoutRepeats(points: Point[], tolerance: number): Point[] {
  return points.filter(([x, y], index) => {
    const [nextX, nextY] = points[(index + 1) % points.length];
    return Math.hypot(nextX - x, nextY - y) > tolerance / 1000;
  });
}

/** Largest first. Loops that have no area, or that repeat another, are left out. */
export function nest(loops: Point[][], tolerance: number): Outline[] {
  const measured = loops
    .map((points) => withoutRepeats(points, tolerance))
    .filter((points) => points.length >= 3)
    .map((points) => {
      const turn = turning(points);
      return { points: turn < 0 ? points.toReversed() : points, size: Math.abs(turn), box: boxOf(points) };
    })
    .filter(({ size }) => size > tolerance ** 2)
    .sort((a, b) => b.size - a.size);
  const outlines: (Outline & { box: Box })[] = [];
  for (const { points, box } of measured) {
    const around = outlines.findLast(
      (outer) =>
        box.every(
          (edge, side) => (side < 2 ? outer.box[side] - edge : edge - outer.box[side]) <= tolerance,
        ) && holds(outer.points, points, tolerance),
    );
    if (around && holds(points, around.points, tolerance)) continue;
    outlines.push({ points, box, hole: around ? !around.hole : false });
  }
  return outlines;
}
