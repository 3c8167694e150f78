// Gathers a drawing's curves in world coordinates, with its blocks put in place.
import type { Point } from '../../../wasm/src/types/properties.ts';
import { curveOf, pointOf, type Curve } from './curves.ts';
import { numberOf, numbersOf, textOf, type Drawing, type Entity } from './drawing.ts';

export interface LayerCurve extends Curve {
  layer: string;
}

export interface Flattened {
  curves: LayerCurve[];
  /** How many entities of each kind were left out. */
  skipped: Map<string, number>;
}

type Placement = (point: Point) => Point;

const MAX_POINTS = 200_000;
const MAX_DEPTH = 16;

/** The other kinds are written in the coordinates of their own plane. */
function inWorldCoordinates(entity: Entity): boolean {
  const is3d = entity.type === 'POLYLINE' && (numberOf(entity, 70) & 8) !== 0;
  return is3d || ['LINE', 'ELLIPSE', 'SPLINE'].includes(entity.type);
}

function isLevel(entity: Entity): boolean {
  if (Math.hypot(numberOf(entity, 210), numberOf(entity, 220)) > 1e-9 && entity.type !== 'LINE') return false;
  const heights =
    entity.type === 'LINE'
      ? [numberOf(entity, 30), numberOf(entity, 31)]
      : (entity.children.length > 0 ? entity.children : [entity]).flatMap((each) => numbersOf(each, 30));
  return heights.every((z) => Math.abs(z - heights[0]) <= 1e-6 * (1 + Math.abs(z)));
}

/** A plane whose normal is -z has its x axis along -x (DXF's arbitrary axis rule). */
function planeOf(entity: Entity, place: Placement): Placement {
  const mirrored = numberOf(entity, 230, 1) < 0 && !inWorldCoordinates(entity);
  return mirrored ? ([x, y]) => place([-x, y]) : place;
}

/** One placement for each copy in the rows and columns of an INSERT. */
function* copiesOf(insert: Entity, base: Point, place: Placement): Generator<Placement> {
  const [originX, originY] = pointOf(insert);
  const [scaleX, scaleY, columns, rows] = [41, 42, 70, 71].map((code) => numberOf(insert, code, 1));
  const [columnGap, rowGap] = [44, 45].map((code) => numberOf(insert, code));
  const angle = (numberOf(insert, 50) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let row = 0; row < Math.max(1, rows); row++) {
    for (let column = 0; column < Math.max(1, columns); column++) {
      yield ([x, y]) => {
        const u = (x - base[0]) * scaleX + column * columnGap;
        const v = (y - base[1]) * scaleY + row * rowGap;
        return place([originX + u * cos - v * sin, originY + u * sin + v * cos]);
      };
    }
  }
}

export function flatten(drawing: Drawing, sides: number): Flattened {
  const curves: LayerCurve[] = [];
  const skipped = new Map<string, number>();
  const skip = (what: string): void => void skipped.set(what, (skipped.get(what) ?? 0) + 1);
  let budget = MAX_POINTS;
  const spend = (points: number): void => {
    budget -= points;
    if (budget < 0)
      throw new Error(`The drawing has over ${MAX_POINTS} points. Save the section alone as DXF.`);
  };

  function add(entity: Entity, outer: Placement, outerLayer: string, depth: number): void {
    spend(1);
    if (numberOf(entity, 67) === 1) return skip(`${entity.type} in paper space`);
    const own = textOf(entity, 8) ?? '0';
    const layer = own === '0' ? outerLayer : own;
    const block = entity.type === 'INSERT' ? drawing.blocks.get(textOf(entity, 2) ?? '') : undefined;
    const curve = curveOf(entity, sides);
    if (!block && !curve) return skip(entity.type);
    if (!isLevel(entity)) return skip(`${entity.type} outside the xy plane`);
    const place = planeOf(entity, outer);
    if (curve) {
      spend(curve.points.length);
      curves.push({ ...curve, layer, points: curve.points.map(place) });
    } else if (block) {
      if (depth >= MAX_DEPTH) throw new Error(`The drawing's blocks are nested over ${MAX_DEPTH} deep.`);
      for (const copy of copiesOf(entity, pointOf(block.header), place)) {
        spend(1);
        for (const inner of block.entities) add(inner, copy, layer, depth + 1);
      }
    }
  }

  for (const entity of drawing.entities) add(entity, (point) => point, '0', 0);
  return { curves, skipped };
}
