// Decides which faces of a figure are plates, and which are the empty cells between plates.
import { sort, sum } from 'd3-array';
import { neighboursOf, type Edge, type Face, type Figure } from './faces.ts';
import type { Loop } from './nest.ts';
import { lengthOf } from './plane.ts';

/** About half the thickness of a thin face. */
const stoutness = ({ area, edges }: Face): number => area / sum(edges, lengthOf);

/**
 * A line has material on at least one side. So a face next to the outside or to a cell is a plate, and of the
 * others the stoutest is taken for a cell first. `edges` are those long enough to count as drawn.
 */
function cellsOf({ outside, faces }: Figure, edgesOf: (face: Face) => Edge[]): Set<Face> {
  const isDrawnTwice = (face: Face): boolean => edgesOf(face).every(({ curves }) => curves.length > 1);
  const plates = new Set(neighboursOf(outside));
  // A face with an outline of its own, besides those of its neighbours, is a plate too.
  if (!isDrawnTwice(outside)) for (const face of faces.filter(isDrawnTwice)) plates.add(face);
  const cells = new Set<Face>();
  for (const face of sort(faces, (each) => -stoutness(each))) {
    if (plates.has(face)) continue;
    cells.add(face);
    for (const neighbour of neighboursOf(face)) plates.add(neighbour);
  }
  return cells;
}

/** Whether one layer and kind of line runs along all these edges. */
function isOneStyle(edges: Edge[]): boolean {
  return (edges[0]?.curves ?? []).some(({ layer, dashed }) =>
    edges.every(({ curves }) => curves.some((curve) => curve.layer === layer && curve.dashed === dashed)),
  );
}

/** The figure's outer boundary, followed by its cells. Edges no longer than `gap` may be bridges, and prove nothing. */
export function loopsOf(figure: Figure, gap: number): Loop[] {
  const { outside, faces } = figure;
  const { line } = outside.edges[0].curves[0];
  if (faces.length === 1) return [{ points: faces[0].points, line }];
  const edgesOf = ({ edges }: Face): Edge[] => {
    const long = edges.filter((edge) => lengthOf(edge) > gap);
    return long.length > 0 ? long : edges;
  };
  const cells = cellsOf(figure, edgesOf);
  const plates = faces.filter((face) => !cells.has(face));
  const isEmpty = (face: Face): boolean => face === outside || cells.has(face);
  const platesAreWhole = plates
    .flatMap(edgesOf)
    .every(({ curves, twin }) => curves.length === (isEmpty(twin.face) ? 1 : 2));
  // A dimension or construction line that closes a recess makes a face of mixed lines.
  const mixed = isOneStyle(edgesOf(outside)) ? undefined : plates.find((face) => !isOneStyle(edgesOf(face)));
  return [
    {
      points: outside.points.toReversed(),
      plates: plates.map(({ points }) => points),
      mixedPlate: mixed?.points,
      line,
    },
    ...[...cells].map(({ points }) => ({ points, guessed: !platesAreWhole, line })),
  ];
}
