// What is drawn flat over the solid's picture. None of it needs the graphics card, so it follows z at once.
import {
  type Item,
  label,
  line,
  type Path,
  shape,
  type Style,
  type Theme,
} from '../../../wasm/src/drawing/index.ts';
import type { MemberInfo, Point, Solid } from '../../../wasm/src/api/index.ts';
import { AXES, X, Y, Z } from '../../worker/axes.ts';
import { entry } from './matrix.ts';
import type { Projection } from './projection.ts';

/** A point closer than this to the one before makes no visible difference, and is skipped. */
const MIN_SEGMENT_PIXELS = 0.7;
/** The cutting plane extends beyond the member by this fraction of its size, so that it is seen as a plane. */
const PLANE_MARGIN = 0.14;
/** The opacity of the cutting plane, in hexadecimal: faint, so that the solid shows through. */
const PLANE_ALPHA = '24';
/** The axes in the corner: the length of one that lies in the screen, and the gap before its name. */
const TRIAD = { armPixels: 20, labelGapPixels: 7 };
/** Avoids a division by zero for an axis that points at the viewer. */
const MIN_FORESHORTENING = 0.05;

/** A loop of x, y pairs at z, given in the file's coordinates, as pixels. */
export function loopAt(
  loop: ArrayLike<number>,
  z: number,
  { origin }: Solid,
  projection: Projection,
): number[] {
  const pixels: number[] = [];
  let last: Point = [Infinity, Infinity];
  for (let i = 0; i < loop.length; i += 2) {
    const next = projection.toPixel(loop[i + X] - origin[X], loop[i + Y] - origin[Y], z - origin[Z]);
    if (Math.abs(next[X] - last[X]) + Math.abs(next[Y] - last[Y]) > MIN_SEGMENT_PIXELS)
      pixels.push(...(last = next));
  }
  return pixels;
}

export function cuttingPlane(
  { bounds }: MemberInfo,
  z: number,
  solid: Solid,
  projection: Projection,
  theme: Theme,
): Item[] {
  const [xMin, yMin, xMax, yMax] = bounds;
  const margin = PLANE_MARGIN * Math.max(xMax - xMin, yMax - yMin);
  const [x0, y0, x1, y1] = [xMin - margin, yMin - margin, xMax + margin, yMax + margin];
  const corners = loopAt([x0, y0, x1, y0, x1, y1, x0, y1], z, solid, projection);
  return [shape([corners], { fill: `${theme.selection}${PLANE_ALPHA}`, stroke: theme.selection })];
}

/** The solid's lines at its positions. */
export function wireframe(
  { positions, generators, outlines }: Solid,
  projection: Projection,
  style: Style,
): Path {
  const lines: number[][] = [];
  const pixel = (vertex: number): Point =>
    projection.toPixel(
      positions[AXES * vertex + X],
      positions[AXES * vertex + Y],
      positions[AXES * vertex + Z],
    );
  for (const pairs of [generators, outlines]) {
    for (let i = 0; i < pairs.length; i += 2) lines.push([...pixel(pairs[i]), ...pixel(pairs[i + 1])]);
  }
  return { kind: 'path', lines, ...style };
}

/** The directions of x, y and z, drawn from a pixel. */
export function triad([x, y]: Point, { rotation }: Projection, theme: Theme): Item[] {
  return ['x', 'y', 'z'].flatMap((name, axis) => {
    const [dx, dy] = [entry(rotation, X, axis), -entry(rotation, Y, axis)];
    const arm = TRIAD.armPixels;
    const toLabel = arm + TRIAD.labelGapPixels / Math.max(MIN_FORESHORTENING, Math.hypot(dx, dy));
    return [
      line([x, y, x + arm * dx, y + arm * dy], { stroke: theme.muted, width: 1.25 }),
      label([x + toLabel * dx, y + toLabel * dy], name, theme.ink, {
        align: 'middle',
        halo: theme.background,
      }),
    ];
  });
}
