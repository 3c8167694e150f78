// From a DXF drawing to the text of a geometry file.
import { median } from 'd3-array';
import type { Point } from '../../../wasm/src/types/properties.ts';
import { yamlNumber } from '../../editor/coordinate-text.ts';
import { chain, type Chained } from './chain.ts';
import type { Curve } from './curves.ts';
import type { Drawing } from './drawing.ts';
import { flatten } from './flatten.ts';
import { boxOf, nest, type Box, type Outline } from './nest.ts';

export interface DxfOptions {
  /** Chords in a full circle. */
  sides: number;
  hiddenLayers: ReadonlySet<string>;
  /** Move the middle of the section to the origin. */
  centre: boolean;
  /** 0 gives a plain cross-section. */
  length: number;
}

export interface DxfSection {
  /** Null if the drawing has no closed outline. */
  yaml: string | null;
  layers: string[];
  /** What was read, and what was left out. */
  notes: string[];
}

/** Ends this close, as a share of the drawing's size, are joined. */
const GAP = 1e-5;
const MAX_OUTLINES = 2000;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const sizeOf = ([left, bottom, right, top]: Box): number => Math.hypot(right - left, top - bottom);

/** A stray entity far away must not make a thin wall pass for a gap, so the typical curve has a say too. */
function toleranceFor(curves: Curve[]): number {
  const typical = median(curves, ({ points }) => sizeOf(boxOf(points)) || undefined) ?? 1;
  return GAP * Math.min(10 * typical, sizeOf(boxOf(curves.flatMap(({ points }) => points))) || 1);
}

function chainNotes({ open, branching }: Chained): string[] {
  const place = (at: Point): string => `(${at.map((value) => Number(value.toPrecision(7))).join(', ')})`;
  const notes: string[] = [];
  if (open.at) {
    notes.push(`Left out: ${counted(open.count, 'curve')} in no closed loop. One ends at ${place(open.at)}.`);
  }
  if (branching.at) {
    const curves = counted(branching.count, 'curve');
    notes.push(
      `Left out: ${curves} in a net that forks at ${place(branching.at)}. Join each loop into a polyline.`,
    );
  }
  return notes;
}

function sectionLines(outlines: Outline[], centre: boolean): string[] {
  const box = boxOf(outlines.flatMap(({ points }) => points));
  const origin = centre ? [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2] : [0, 0];
  const scale = 1e4 * sizeOf(box);
  const counts = { solid: 0, hole: 0 };
  return outlines.flatMap(({ points, hole }) => {
    const kind = hole ? 'hole' : 'solid';
    const pairs = points.map((point) => point.map((value, axis) => yamlNumber(value - origin[axis], scale)));
    return [
      `        ${kind}${++counts[kind]}:`,
      `          weight: ${hole ? 0 : 1}`,
      '          vertices:',
      ...pairs.map((pair) => `            - [${pair.join(', ')}]`),
    ];
  });
}

function yamlOf(outlines: Outline[], units: string | null, { centre, length }: DxfOptions): string {
  const polygons = sectionLines(outlines, centre);
  const sections = (length > 0 ? [0, length] : [0]).flatMap((z, index) => [
    `    S${index}:`,
    `      z: ${yamlNumber(z)}`,
    '      polygons:',
    ...polygons,
  ]);
  const head = ['# Imported from DXF. Weight 0 is a hole; give a bar or an inlay its own weight.', 'CSF:'];
  return [...head, ...(units ? [`  units: ${units}`] : []), '  sections:', ...sections, ''].join('\n');
}

export function sectionFromDrawing(drawing: Drawing, options: DxfOptions): DxfSection {
  const { curves, skipped } = flatten(drawing, options.sides);
  const layers = [...new Set(curves.map((curve) => curve.layer))];
  const shown = curves.filter((curve) => !options.hiddenLayers.has(curve.layer));
  const tolerance = toleranceFor(shown);
  const chained = chain(shown, tolerance);
  if (chained.loops.length > MAX_OUTLINES) {
    return {
      yaml: null,
      layers,
      notes: [`The drawing has over ${MAX_OUTLINES} loops. Switch off some layers.`],
    };
  }
  const outlines = nest(
    chained.loops.map((loop) => loop.points),
    tolerance,
  );
  const holes = outlines.filter(({ hole }) => hole).length;
  const notes = [
    outlines.length > 0
      ? `Found ${counted(outlines.length - holes, 'outline')} and ${counted(holes, 'hole')}.`
      : 'No closed outline was found.',
    ...chainNotes(chained),
  ];
  const unusable = chained.loops.length - outlines.length;
  if (unusable > 0) notes.push(`Left out: ${counted(unusable, 'loop')} drawn twice or without area.`);
  if (skipped.size > 0) {
    notes.push(`Left out: ${[...skipped].map(([what, count]) => `${count} ${what}`).join(', ')}.`);
  }
  if (chained.loops.some((loop) => loop.curved)) {
    notes.push(`Curves became chords, ${options.sides} to a full circle.`);
  }
  if (!drawing.units) notes.push('The drawing names no unit.');
  return { yaml: outlines.length > 0 ? yamlOf(outlines, drawing.units, options) : null, layers, notes };
}
