// A solid with magnified displacements. Those of linear theory move each point along the tangent of its circle, which
// would inflate a twisting section, so the twist is found for each section and drawn as a finite rotation.
import { max, mean, pairs, range, sum } from 'd3-array';
import type { Solid } from '../api/index.ts';

export interface DisplacedSolid extends Solid {
  /** For each vertex: its x and y from the middle of its section, and the twist of that section. */
  turn: Float32Array;
  /** The magnitude of each vertex's displacement, as a share of the maximum. */
  movement: Float32Array;
  /** A factor on the displacements that makes them plain to see, without distorting the member. 0 if there are none. */
  magnification: number;
}

/** The most that is drawn: a displacement as a share of the length, a twist in radians, and a slope or a strain. */
const DRAWN = { displacement: 0.1, twist: 0.7, slope: 0.4 };
/** As a share of the length: the minimum distance between outlined sections. The twist shows in how they turn. */
const RIB_SPACING = 0.095;
/** The most slices over which slopes are measured. Over a shorter one, a change of section would pass for a slope. */
const SLOPE_SAMPLES = 50;

interface Level {
  z: number;
  /** The mean displacement. */
  shift: number[];
  twist: number;
}

/** Fits a rigid movement to the vertices of one section by least squares, and writes it into `turn`. */
function fitLevel({ positions, displacement }: Solid, vertices: number[], turn: Float32Array): Level {
  const meanOf = (values: Float32Array): number[] =>
    range(3).map((axis) => mean(vertices, (i) => values[3 * i + axis])!);
  const [[x0, y0, z], shift] = [meanOf(positions), meanOf(displacement!)];
  const arms = vertices.map((i) => [positions[3 * i] - x0, positions[3 * i + 1] - y0, 3 * i]);
  const twist =
    sum(arms, ([x, y, at]) => x * (displacement![at + 1] - shift[1]) - y * (displacement![at] - shift[0])) /
      sum(arms, ([x, y]) => x * x + y * y) || 0;
  for (const [x, y, at] of arms) turn.set([x, y, twist], at);
  return { z, shift, twist };
}

function spaced(levels: Level[], spacing: number): Level[] {
  const kept = levels.slice(0, 1);
  for (const level of levels) if (level.z > kept.at(-1)!.z + spacing) kept.push(level);
  return kept;
}

/** The edges of the surface that lie in these sections, as pairs of vertices. */
function ribsAt({ positions, triangles, outer_triangles }: Solid, zs: Set<number>): number[] {
  const zOf = (vertex: number): number => positions[3 * vertex + 2];
  const ribs: number[] = [];
  for (let i = 0; i < 3 * outer_triangles; i++) {
    const [a, b, c] = [0, 1, 2].map((k) => triangles[i - (i % 3) + ((i + k) % 3)]);
    if (zOf(a) === zOf(b) && zOf(c) > zOf(a) && zs.has(zOf(a))) ribs.push(a, b);
  }
  return ribs;
}

/** One without displacements stays at rest. `widening` is the factor by which x and y will be drawn wider. */
export function displacedSolid(given: Solid, widening = 1): DisplacedSolid {
  const displacement = given.displacement ?? new Float32Array(given.positions.length);
  const solid = { ...given, displacement };
  const byZ = new Map<number, number[]>();
  solid.weight.forEach((_, i) => {
    const z = solid.positions[3 * i + 2];
    (byZ.get(z) ?? byZ.set(z, []).get(z)!).push(i);
  });
  const turn = new Float32Array(displacement.length);
  const levels = [...byZ.values()].map((each) => fitLevel(solid, each, turn)).sort((a, b) => a.z - b.z);
  const length = (levels.at(-1)?.z ?? 0) - (levels[0]?.z ?? 0);
  const drawnSize = ([x, y, z]: Iterable<number>): number => Math.hypot(widening * x, widening * y, z);
  const shifts = Array.from(solid.weight, (_, i) => displacement.subarray(3 * i, 3 * i + 3));
  const sizes = Float32Array.from(shifts, (shift) => Math.hypot(...shift));
  const largest = max(sizes);
  const slopes = pairs(
    spaced(levels, length / SLOPE_SAMPLES),
    (a, b) => drawnSize(a.shift.map((value, axis) => b.shift[axis] - value)) / (b.z - a.z),
  );
  const demand = max([
    max(shifts, drawnSize)! / (DRAWN.displacement * length),
    max(levels, ({ twist }) => Math.abs(twist))! / DRAWN.twist,
    max(slopes)! / DRAWN.slope,
  ]);
  const ribs = ribsAt(solid, new Set(spaced(levels, RIB_SPACING * length).map(({ z }) => z)));
  return {
    ...solid,
    outlines: Uint32Array.from([...solid.outlines, ...ribs]),
    turn,
    movement: sizes.map((size) => size / largest! || 0),
    magnification: demand ? 1 / demand : 0,
  };
}

/** The vertices as they are drawn. The page's vertex shader does the same. */
export function displacedPositions(
  { positions, displacement, turn }: DisplacedSolid,
  magnification: number,
): Float32Array {
  return positions.map((position, i) => {
    const axis = i % 3;
    const [x, y, angle] = [turn[i - axis], turn[i - axis + 1], magnification * turn[i - axis + 2]];
    const [inward, back] = [Math.cos(angle) - 1, Math.sin(angle) - angle];
    const correction = axis === 0 ? inward * x - back * y : axis === 1 ? inward * y + back * x : 0;
    return position + magnification * displacement![i] + correction;
  });
}
