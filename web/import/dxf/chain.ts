// Joins curves end to end into closed loops.
import type { Point } from '../../../wasm/src/types/properties.ts';
import type { LayerCurve } from './flatten.ts';

export interface Chained {
  loops: LayerCurve[];
  /** Curves that close no loop, and one loose end to look at. */
  open: { count: number; at: Point | null };
  /** Curves in a net where three or more meet, and one such place. */
  branching: { count: number; at: Point | null };
}

interface Joint {
  at: Point;
  links: Set<Link>;
}

interface Link {
  curve: LayerCurve;
  ends: [Joint, Joint];
}

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Gives the same joint for points within the tolerance of each other. */
function jointFinder(tolerance: number): (point: Point) => Joint {
  const cells = new Map<string, Joint[]>();
  return (at) => {
    const [column, row] = at.map((value) => Math.floor(value / tolerance));
    const around = [-1, 0, 1].flatMap((i) =>
      [-1, 0, 1].flatMap((j) => cells.get(`${column + i},${row + j}`) ?? []),
    );
    const near = around.find((joint) => distance(joint.at, at) <= tolerance);
    if (near) return near;
    const joint: Joint = { at, links: new Set() };
    cells.set(`${column},${row}`, [...(cells.get(`${column},${row}`) ?? []), joint]);
    return joint;
  };
}

/** Drawings often hold the same line twice, in either direction. */
function isSameCurve(a: Point[], b: Point[], tolerance: number): boolean {
  const matches = (other: Point[]): boolean => a.every((point, i) => distance(point, other[i]) <= tolerance);
  return a.length === b.length && (matches(b) || matches(b.toReversed()));
}

const otherEnd = ({ ends }: Link, joint: Joint): Joint => (ends[0] === joint ? ends[1] : ends[0]);

function unlink(link: Link): void {
  for (const joint of link.ends) joint.links.delete(link);
}

/** Removes every chain that has a loose end. */
function prune(joints: Set<Joint>): Chained['open'] {
  const open: Chained['open'] = { count: 0, at: null };
  for (let joint of joints) {
    while (joint.links.size === 1) {
      const [link] = joint.links;
      open.count++;
      open.at ??= joint.at;
      unlink(link);
      joint = otherEnd(link, joint);
    }
  }
  return open;
}

/** Removes every net with a fork, since which side of it is material cannot be told. */
function dropForks(joints: Set<Joint>): Chained['branching'] {
  const forks = [...joints].filter((joint) => joint.links.size > 2);
  const branching = { count: 0, at: forks[0]?.at ?? null };
  for (let joint = forks.pop(); joint; joint = forks.pop()) {
    for (const link of joint.links) {
      branching.count++;
      unlink(link);
      forks.push(otherEnd(link, joint));
    }
  }
  return branching;
}

function walk(start: Joint): LayerCurve {
  const parts: LayerCurve[] = [];
  for (let joint = start; joint.links.size > 0;) {
    const [link] = joint.links;
    const { points } = link.curve;
    parts.push({
      ...link.curve,
      points: (link.ends[0] === joint ? points : points.toReversed()).slice(0, -1),
    });
    unlink(link);
    joint = otherEnd(link, joint);
  }
  const curved = parts.some((part) => part.curved);
  return { layer: parts[0].layer, closed: true, curved, points: parts.flatMap((part) => part.points) };
}

export function chain(curves: LayerCurve[], tolerance: number): Chained {
  const jointAt = jointFinder(tolerance);
  const joints = new Set<Joint>();
  const loops = curves.filter((curve) => curve.closed);
  for (const curve of curves.filter((each) => !each.closed)) {
    const { points } = curve;
    const link: Link = { curve, ends: [jointAt(points[0]), jointAt(points[points.length - 1])] };
    if (link.ends[0] === link.ends[1]) {
      if (points.length > 3) loops.push({ ...curve, closed: true, points: points.slice(0, -1) });
    } else if (![...link.ends[0].links].some((other) => isSameCurve(points, other.curve.points, tolerance))) {
      for (const joint of link.ends) {
        joints.add(joint);
        joint.links.add(link);
      }
    }
  }
  const open = prune(joints);
  const branching = dropForks(joints);
  for (const joint of joints) if (joint.links.size > 0) loops.push(walk(joint));
  return { loops, open, branching };
}
