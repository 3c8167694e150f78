// Turns each kind of DXF curve into points. `sides` is the number of chords in a full turn.
import type { Point } from '../../../wasm/src/types/properties.ts';
import { numberOf, numbersOf, toNumber, type Entity } from './drawing.ts';

export interface Curve {
  points: Point[];
  closed: boolean;
  /** Chords stand for part of it. */
  curved: boolean;
}

const TURN = 2 * Math.PI;

export const pointOf = (entity: Entity, code = 10): Point => [
  numberOf(entity, code),
  numberOf(entity, code + 10),
];

/** Points from `start` through `sweep` on the ellipse with these semi-axes, both ends included. */
function sweepPoints(
  centre: Point,
  u: Point,
  v: Point,
  start: number,
  sweep: number,
  sides: number,
): Point[] {
  const count = Math.max(2, Math.ceil((Math.abs(sweep) / TURN) * sides - 1e-6));
  return Array.from({ length: count + 1 }, (_, index) => {
    const angle = start + (sweep * index) / count;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return [centre[0] + u[0] * cos + v[0] * sin, centre[1] + u[1] * cos + v[1] * sin];
  });
}

/** Counter-clockwise from one angle to another; a full turn if they are the same. */
function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  return sweep < 1e-6 ? TURN : sweep;
}

/** The points between a and b. A bulge is the tangent of a quarter of the arc's angle, negative for clockwise. */
function bulgePoints(a: Point, b: Point, bulge: number, sides: number): Point[] {
  if (Math.abs(bulge) < 1e-9) return [];
  const offset = (1 / bulge - bulge) / 4;
  const centre: Point = [
    (a[0] + b[0]) / 2 - offset * (b[1] - a[1]),
    (a[1] + b[1]) / 2 + offset * (b[0] - a[0]),
  ];
  const u: Point = [a[0] - centre[0], a[1] - centre[1]];
  return sweepPoints(centre, u, [-u[1], u[0]], 0, 4 * Math.atan(bulge), sides).slice(1, -1);
}

function polyline(entity: Entity, corners: { at: Point; bulge: number }[], sides: number): Curve {
  const closed = (numberOf(entity, 70) & 1) !== 0;
  const points = corners.flatMap(({ at, bulge }, index) => {
    const next = corners[index + 1] ?? (closed ? corners[0] : null);
    return [at, ...(next ? bulgePoints(at, next.at, bulge, sides) : [])];
  });
  return { points, closed, curved: points.length > corners.length };
}

function lightPolyline(entity: Entity, sides: number): Curve {
  const corners: { at: Point; bulge: number }[] = [];
  for (const [code, value] of entity.groups) {
    const last = corners.at(-1);
    if (code === 10) corners.push({ at: [toNumber(value), 0], bulge: 0 });
    else if (code === 20 && last) last.at[1] = toNumber(value);
    else if (code === 42 && last) last.bulge = toNumber(value);
  }
  return polyline(entity, corners, sides);
}

function heavyPolyline(entity: Entity, sides: number): Curve | null {
  const [MESHES, CONTROL_POINT] = [16 | 64, 16];
  if (numberOf(entity, 70) & MESHES) return null;
  const corners = entity.children
    .filter((vertex) => !(numberOf(vertex, 70) & CONTROL_POINT))
    .map((vertex) => ({ at: pointOf(vertex), bulge: numberOf(vertex, 42) }));
  return polyline(entity, corners, sides);
}

/** A CIRCLE is an ARC without angles. */
function arc(entity: Entity, sides: number): Curve {
  const radius = numberOf(entity, 40);
  const [start, end] = [50, 51].map((code) => (numberOf(entity, code) * Math.PI) / 180);
  const points = sweepPoints(
    pointOf(entity),
    [radius, 0],
    [0, radius],
    start,
    sweepBetween(start, end),
    sides,
  );
  return { points, closed: false, curved: true };
}

function ellipse(entity: Entity, sides: number): Curve {
  const major = pointOf(entity, 11);
  const ratio = numberOf(entity, 40, 1) * Math.sign(numberOf(entity, 230, 1));
  const minor: Point = [-major[1] * ratio, major[0] * ratio];
  const start = numberOf(entity, 41);
  const sweep = sweepBetween(start, numberOf(entity, 42, TURN));
  return {
    points: sweepPoints(pointOf(entity), major, minor, start, sweep, sides),
    closed: false,
    curved: true,
  };
}

/** A NURBS curve, by de Boor's algorithm. Null for a spline that has only fit points. */
function spline(entity: Entity, sides: number): Curve | null {
  const degree = numberOf(entity, 71, 3);
  const [xs, ys, knots, weights] = [10, 20, 40, 41].map((code) => numbersOf(entity, code));
  const complete = xs.length > degree && ys.length === xs.length && knots.length === xs.length + degree + 1;
  if (degree < 1 || degree > 11 || !complete) return null;
  const controls = xs.map((x, index) => [x, ys[index], 1].map((value) => value * (weights[index] ?? 1)));
  const at = (span: number, t: number): Point => {
    const row = controls.slice(span - degree, span + 1);
    for (let level = 1; level <= degree; level++) {
      for (let j = degree; j >= level; j--) {
        const low = knots[span - degree + j];
        const share = (t - low) / (knots[span + 1 + j - level] - low);
        row[j] = row[j].map((value, axis) => (1 - share) * row[j - 1][axis] + share * value);
      }
    }
    const [x, y, weight] = row[degree];
    return [x / weight, y / weight];
  };
  const chords = degree === 1 ? 1 : Math.ceil(sides / 4);
  const points: Point[] = [];
  for (let span = degree; span < xs.length; span++) {
    const length = knots[span + 1] - knots[span];
    for (let step = points.length > 0 ? 1 : 0; length > 0 && step <= chords; step++) {
      points.push(at(span, knots[span] + (length * step) / chords));
    }
  }
  return { points, closed: false, curved: degree > 1 };
}

const line = (entity: Entity): Curve => ({
  points: [pointOf(entity), pointOf(entity, 11)],
  closed: false,
  curved: false,
});

const READERS = new Map<string, (entity: Entity, sides: number) => Curve | null>([
  ['LINE', line],
  ['LWPOLYLINE', lightPolyline],
  ['POLYLINE', heavyPolyline],
  ['ARC', arc],
  ['CIRCLE', arc],
  ['ELLIPSE', ellipse],
  ['SPLINE', spline],
]);

/** In the entity's own coordinates. Null if it is no curve that can be read. */
export function curveOf(entity: Entity, sides: number): Curve | null {
  const curve = READERS.get(entity.type)?.(entity, sides);
  return curve && curve.points.length > 1 && curve.points.flat().every(Number.isFinite) ? curve : null;
}
