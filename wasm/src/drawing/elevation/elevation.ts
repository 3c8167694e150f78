// The member seen from the side, with its supports, loads, reactions and dimensions.
import { sum } from 'd3-array';
import { type Beam, counted, type DisplayUnits, formatNumber, hasEquilibrium } from '../../api/index.ts';
import { type Box, type Drawing, type Item, label, line, shape } from '../drawing.ts';
import { LINE_HEIGHT } from '../labels.ts';
import { LEFT_MARGIN } from '../layout.ts';
import { moved } from '../sheet.ts';
import { shorten, wrap } from '../text.ts';
import { LIGHT, type Theme } from '../theme.ts';
import { drawDepths, drawLengths, innerDepths } from './dimensions.ts';
import { drawLineLoads } from './line-loads.ts';
import type { ElevationPlane, Outline } from './outline.ts';
import { drawPointLoads } from './point-loads.ts';
import { type Handle, Scene } from './scene.ts';
import { drawFoundations, drawReactions, drawSupports } from './supports.ts';

export interface ElevationOptions {
  width: number;
  theme?: Theme;
  units: DisplayUnits;
  outline: Outline;
  beam: Pick<Beam, 'supports' | 'applied'>;
  /** By default the plane that is loaded. */
  plane?: ElevationPlane;
  /** Says which loads act. */
  title?: string;
  reactions?: boolean;
  /** In pixels: room that the title leaves free at the right. */
  reserved?: number;
}

/** Its height follows from what it shows. */
export interface Elevation extends Drawing {
  plane: ElevationPlane;
  /** The member runs across this box, from the first z of `zRange` to the second. */
  box: Box;
  zRange: [number, number];
  handles: Handle[];
}

/** In pixels: the title's middle line and font size, and the room above and below the drawing. */
const TITLE = { y: 15, size: 12, boldFactor: 1.13 };
const MARGIN = { top: 34, bottom: 6 };
const CENTRE_LINE = [9, 3, 2, 3];

/** The planes in which loads bend the member, the more heavily loaded one first. Without such loads it is z-y. */
export function loadedPlanes(
  { point_loads, line_loads, masses }: Beam['applied'],
  { z: stations }: Outline,
): ElevationPlane[] {
  const length = stations.at(-1)! - stations[0];
  const [x, y] = (['x', 'y'] as const).map((axis, i) =>
    sum([
      ...point_loads.map(({ force, moment }) => Math.abs(force[i]) + Math.abs(moment[1 - i]) / length),
      ...masses.map(({ weight }) => Math.abs(weight[i])),
      ...line_loads.map(({ z, [`q${axis}` as const]: q }) =>
        sum(q, (value, k) => (k ? Math.abs(value) * (z[k] - z[k - 1]) : 0)),
      ),
    ]),
  );
  const planes: ElevationPlane[] = x > y ? ['x', 'y'] : ['y', 'x'];
  return planes.slice(0, x > 0 && y > 0 ? 2 : 1);
}

function drawMember(scene: Scene): void {
  const { ink, muted, member } = scene.theme;
  const { z } = scene.outline;
  const { low, centroid, high } = scene.outline[scene.plane];
  const trace = (levels: number[]): number[][] => levels.map((level, i) => [scene.x(z[i]), scene.y(level)]);
  scene.add(
    shape([[...trace(high), ...trace(low).reverse()].flat()], { fill: member, stroke: ink, width: 1.3 }),
    line(trace(centroid).flat(), { stroke: muted, width: 0.7, dash: CENTRE_LINE }),
  );
}

/** What the reader must know to read the drawing correctly. */
function remarksOf(scene: Scene): string {
  const { plane, exaggeration, omitted, outline } = scene;
  const axes = `z to the right, ${plane} upwards, ${plane === 'y' ? 'x into' : 'y out of'} the page.`;
  return [
    outline.posture === 'upright' ? `Drawn on its side: ${axes}` : `Axes: ${axes}`,
    exaggeration === 1 ? 'To scale.' : `Vertical scale\u00a0×\u00a0${formatNumber(exaggeration)}.`,
    innerDepths(scene),
    omitted > 0 ? 'Some values have no room here: see the tables.' : '',
  ]
    .filter(Boolean)
    .join(' ');
}

function descriptionOf({ plane }: Scene, { beam, title }: ElevationOptions): string {
  const { point_loads, line_loads } = beam.applied;
  const parts = [
    counted(beam.supports.length, 'support'),
    counted(point_loads.length, 'point load'),
    counted(line_loads.length, 'line load'),
  ];
  return `Elevation in the z-${plane} plane${title ? `: ${title}` : ''}. ${parts.join(', ')}`;
}

function sceneOf(options: ElevationOptions): Scene {
  const { width, theme = LIGHT, units, outline, reactions = true } = options;
  const { supports, applied } = options.beam;
  const plane = options.plane ?? loadedPlanes(applied, outline)[0];
  const scene = new Scene(width, theme, units, plane, outline);
  drawMember(scene);
  const labelLineLoads = drawLineLoads(scene, applied.line_loads);
  drawSupports(scene, supports);
  drawFoundations(scene, applied.foundations);
  drawPointLoads(scene, applied);
  labelLineLoads();
  drawDepths(scene);
  drawReactions(scene, supports, reactions && hasEquilibrium(options.beam));
  drawLengths(
    scene,
    supports.map(({ z }) => z),
    scene.handles.map(({ z }) => z),
  );
  return scene;
}

export function elevationDrawing(options: ElevationOptions): Elevation {
  const { width, title, reserved = 0 } = options;
  const scene = sceneOf(options);
  const { theme, plane, left, right, zRange } = scene;
  const shift = Math.round(MARGIN.top - scene.top);
  const room = width - 2 * LEFT_MARGIN;
  const remarks = wrap(remarksOf(scene), room);
  const foot = shift + scene.bottom + MARGIN.bottom;
  const heading = shorten(title ?? 'Elevation', (room - reserved) / TITLE.boldFactor, TITLE.size);
  const items: Item[] = [
    label([LEFT_MARGIN, TITLE.y], heading, theme.ink, { size: TITLE.size, bold: true }),
    ...[...scene.items, ...scene.labels.items].map((item) => moved(item, 0, shift)),
    ...remarks.map((text, i) => label([LEFT_MARGIN, foot + LINE_HEIGHT * (i + 0.5)], text, theme.muted)),
  ];
  return {
    width,
    height: Math.ceil(foot + LINE_HEIGHT * remarks.length + MARGIN.bottom),
    background: theme.background,
    description: descriptionOf(scene, options),
    items,
    plane,
    box: { x: left, y: shift, width: right - left, height: scene.soffit },
    zRange,
    handles: scene.handles.map((each) => ({ ...each, box: { ...each.box, y: each.box.y + shift } })),
  };
}
