import { formatNumber, type Solid } from '../api/index.ts';
import { type ColorScale, rampColor, rangeOf, weightColor, weightScale } from './colors.ts';
import { type Drawing, type Item, label, line, shape } from './drawing.ts';
import { LEFT_MARGIN, LEGEND_BOTTOM_MARGIN, TITLE } from './layout.ts';
import { layOutLegend } from './legend.ts';
import { shorten } from './text.ts';
import { LIGHT } from './theme.ts';

export interface SolidDrawingOptions {
  width: number;
  height: number;
  solid: Solid;
  title: string;
  /** True draws z upwards, and false y. */
  upright: boolean;
  /** The scale factor for z. */
  stretch: number;
  colorBy: 'weight' | 'shear_weight';
  outlines: boolean;
  /** The share of the generator lines that is drawn, from 0 to 1. */
  lineShare: number;
  /** Says what else is not to scale. */
  note?: string;
}

/** In pixels: room for the title, the legend and the axes. */
const MARGIN = 50;
/** The view direction in radians, chosen to show an end face and two sides: a turn about the vertical, and a tilt. */
const VIEW = { uprightTurn: 0.5, lyingTurn: 0.95, tilt: 0.36 };
/** The direction to the light, in view coordinates and of about unit length: above and to the right of the viewer. */
const TO_LIGHT = { right: 0.3, down: -0.7, near: 0.65 };
/** A face's brightness is `ambient`, plus `diffuse` times the cosine of its angle to the light (Lambert's law). */
const SHADING = { ambient: 0.68, diffuse: 0.32, shadow: '#101820' };
/**
 * The x, y and z axes, in pixels: their origin from the bottom right corner, their length, and their names'
 * distance.
 */
const TRIAD = { right: 45, bottom: 30, length: 24, nameDistance: 33 };
/** The title may take the width divided by this. The rest is for the note on the scale. */
const TITLE_WIDTH_DIVISOR = 1.5;

/** An orthographic projection to view coordinates: right, down and towards the viewer. */
function project(x: number, y: number, z: number, upright: boolean): number[] {
  const [across, up, near] = upright ? [x, z, -y] : [x, y, z];
  const [turn, tilt] = [upright ? VIEW.uprightTurn : VIEW.lyingTurn, VIEW.tilt];
  const depth = across * Math.sin(turn) + near * Math.cos(turn);
  return [
    across * Math.cos(turn) - near * Math.sin(turn),
    depth * Math.sin(tilt) - up * Math.cos(tilt),
    depth * Math.cos(tilt) + up * Math.sin(tilt),
  ];
}

function triad(x: number, y: number, upright: boolean): Item[] {
  return [...'xyz'].flatMap((name, i) => {
    const [right, down] = project(Number(i === 0), Number(i === 1), Number(i === 2), upright);
    return [
      line([x, y, x + TRIAD.length * right, y + TRIAD.length * down], { stroke: LIGHT.muted }),
      label([x + TRIAD.nameDistance * right, y + TRIAD.nameDistance * down], name, LIGHT.ink, {
        align: 'middle',
      }),
    ];
  });
}

/** Returns a test for the edges that are drawn as lines: the outlines, and an evenly spread share of the generators. */
function drawnEdges({ solid, lineShare, outlines }: SolidDrawingOptions): (a: number, b: number) => boolean {
  const edges = new Set<number>();
  const keyOf = (a: number, b: number): number => Math.min(a, b) * solid.weight.length + Math.max(a, b);
  // The pieces of one generator follow each other, end to start.
  for (let i = 0, generator = 0; i < solid.generators.length; i += 2) {
    if (solid.generators[i] !== solid.generators[i - 1]) generator++;
    if ((generator * lineShare) % 1 < lineShare)
      edges.add(keyOf(solid.generators[i], solid.generators[i + 1]));
  }
  for (let i = 0; outlines && i < solid.outlines.length; i += 2)
    edges.add(keyOf(solid.outlines[i], solid.outlines[i + 1]));
  return (a, b) => edges.has(keyOf(a, b));
}

/** Returns the pixel of each projected point, with all of them fitted into the drawing. */
function fitToDrawing(points: number[][], width: number, height: number): (index: number) => number[] {
  const [xs, ys] = [0, 1].map((axis) => rangeOf([points.map((point) => point[axis])]));
  const zoom = Math.min((width - 2 * MARGIN) / (xs[1] - xs[0]), (height - 2 * MARGIN) / (ys[1] - ys[0]));
  return (index) => [
    width / 2 + zoom * (points[index][0] - (xs[0] + xs[1]) / 2),
    height / 2 + zoom * (points[index][1] - (ys[0] + ys[1]) / 2),
  ];
}

/**
 * The triangles that face the viewer, from back to front. This is the painter's algorithm (Newell, Newell and Sancha,
 * "A solution to the hidden surface problem", 1972), sorting by mean depth and without splitting any triangle.
 */
function surfaceItems(options: SolidDrawingOptions, scale: ColorScale): Item[] {
  const { solid, upright, stretch, colorBy } = options;
  const { positions, triangles } = solid;
  const points = Array.from(solid.weight, (_, i) =>
    project(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2] * stretch, upright),
  );
  const pixel = fitToDrawing(points, options.width, options.height);
  const isDrawn = drawnEdges(options);
  const faces: { depth: number; items: Item[] }[] = [];
  for (let i = 0; i < solid.outer_triangles; i++) {
    const corners = [...triangles.subarray(3 * i, 3 * i + 3)];
    const [a, b, c] = corners.map((corner) => points[corner]);
    // The outward normal. View coordinates are left-handed, so the cross product is reversed.
    const [right, down, near] = [
      [1, 2],
      [2, 0],
      [0, 1],
    ].map(([j, k]) => (b[k] - a[k]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[k] - a[k]));
    if (!(near > 0)) continue;
    const cosine =
      (TO_LIGHT.right * right + TO_LIGHT.down * down + TO_LIGHT.near * near) / Math.hypot(right, down, near);
    const value = corners.reduce((sum, corner) => sum + solid[colorBy][corner], 0) / 3;
    const fill = rampColor(
      [SHADING.shadow, weightColor(scale, value)],
      SHADING.ambient + SHADING.diffuse * cosine,
    );
    const lines = corners.flatMap((from, k) => {
      const to = corners[(k + 1) % 3];
      return isDrawn(from, to)
        ? [line([...pixel(from), ...pixel(to)], { stroke: LIGHT.ink, width: 0.8 })]
        : [];
    });
    faces.push({
      depth: a[2] + b[2] + c[2],
      items: [shape([corners.flatMap(pixel)], { fill, stroke: fill, width: 0.5 }), ...lines],
    });
  }
  return faces.sort((p, q) => p.depth - q.depth).flatMap((face) => face.items);
}

/** A picture of the solid that needs no WebGL. */
export function solidDrawing(options: SolidDrawingOptions): Drawing {
  const { width, height, solid, upright, stretch, colorBy } = options;
  const scale = weightScale(solid[colorBy]);
  const name = colorBy.replace('_', ' ');
  const legend = layOutLegend(
    scale.max > scale.min ? [{ text: name, sample: 'scale', scale }] : [],
    width,
    LIGHT,
  );
  const title = shorten(options.title, width / TITLE_WIDTH_DIVISOR, TITLE.size);
  const scaleNote =
    [options.note, stretch !== 1 && `z scaled by ${formatNumber(stretch, 2)}`].filter(Boolean).join(', ') ||
    'true to scale';
  const items = [
    ...surfaceItems(options, scale),
    label([LEFT_MARGIN, TITLE.y], title, LIGHT.ink, { size: TITLE.size, bold: true }),
    label([width - LEFT_MARGIN, TITLE.y], scaleNote, LIGHT.muted, { align: 'end' }),
    ...triad(width - TRIAD.right, height - TRIAD.bottom, upright),
    ...legend.at(LEFT_MARGIN, height - legend.height - LEGEND_BOTTOM_MARGIN),
  ];
  return {
    width,
    height,
    background: LIGHT.background,
    description: `The solid, coloured by ${name}`,
    items,
  };
}
