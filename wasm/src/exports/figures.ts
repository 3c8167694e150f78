import {
  type Beam,
  type BeamInput,
  caseTitle,
  CsfError,
  type DisplayUnit,
  resultTitle,
  type ScalarKey,
  type Solid,
  type SolidOptions,
  type WeightSeries,
  whyNoEnvelope,
} from '../api/index.ts';
import {
  beamDiagrams,
  campbellDiagrams,
  chartDrawing,
  columnOf,
  DEFAULT_OVERLAYS,
  type Diagram,
  displacedPositions,
  displacedSolid,
  type Drawing,
  elevationDrawing,
  envelopeDiagrams,
  envelopeOf,
  keysFor,
  loadedPlanes,
  naturalPosture,
  outlineOf,
  sectionDrawing,
  type SectionOptions,
  sheetOf,
  solidDrawing,
  type SolidDrawingOptions,
  symbolText,
} from '../drawing/index.ts';
import type { Job } from './job.ts';

/** In pixels: the width of the report's text. */
export const FIGURE_WIDTH = 720;
const FIGURE_HEIGHT = {
  section: 560,
  singlePlot: 400,
  plotInSheet: 220,
  weights: 320,
  solid: 480,
  mode: 380,
  diagram: 185,
};
/** More plots are arranged in two columns. */
const MAX_PLOTS_IN_ONE_COLUMN = 3;
/** A theme has eight colours for curves. With more curves the colours repeat, so a legend would be ambiguous. */
const MAX_NAMED_SERIES = 8;
/** About as many faces, and slices along z, as a picture can show. */
const MAX_FACES = 6000;
const MAX_SLICES = 60;
/** With fewer slices a mode would look kinked. */
const MIN_MODE_SLICES = 12;
/** Length over width. A more slender member would look like a line, so it is shortened to half this ratio. */
const MAX_SLENDERNESS = 24;

export const zAxis = ({ units }: Job): { xName: string; xUnit: DisplayUnit } => ({
  xName: 'z',
  xUnit: units.of('span'),
});

export function sectionFigure(
  { member, units }: Job,
  z: number,
  options: Partial<SectionOptions> = {},
): Drawing {
  const { width, height, background, description, items } = sectionDrawing({
    width: FIGURE_WIDTH,
    height: FIGURE_HEIGHT.section,
    section: member.section(z),
    properties: member.at(z, keysFor(DEFAULT_OVERLAYS)),
    title: `Section at ${units.atZ(z)}`,
    units,
    ...options,
  });
  return { width, height, background, description, items };
}

export function plotsFigure(job: Job, keys: ScalarKey[], points?: number): Drawing {
  job.requireLength('A plot along z');
  const { z, values, diagnostics } = job.member.curves(keys, { points, progress: job.progress });
  job.collect(diagnostics);
  const columns = keys.length > MAX_PLOTS_IN_ONE_COLUMN ? 2 : 1;
  const charts = keys.map((key) => {
    const { symbol, meaning, dimension } = job.keys.get(key)!;
    return chartDrawing({
      width: FIGURE_WIDTH / columns,
      height: keys.length > 1 ? FIGURE_HEIGHT.plotInSheet : FIGURE_HEIGHT.singlePlot,
      title: symbolText(symbol),
      subtitle: meaning,
      yUnit: job.units.ofProperty(dimension),
      ...zAxis(job),
      series: [{ x: z, y: values[key] }],
    });
  });
  return sheetOf(charts, columns);
}

export function weightsFigure(
  job: Job,
  { z, series }: { z: Float64Array; series: WeightSeries[] },
  which: 'weight' | 'shear_weight' = 'weight',
): Drawing {
  const isNamed = series.length > 1 && series.length <= MAX_NAMED_SERIES;
  return chartDrawing({
    width: FIGURE_WIDTH,
    height: FIGURE_HEIGHT.weights,
    title: which === 'weight' ? 'Weight' : 'Shear weight',
    subtitle: series.length === 1 ? series[0].name : '',
    ...zAxis(job),
    series: series.map((each) => ({ x: z, y: each[which], name: isNamed ? each.name : undefined })),
  });
}

/** With no more faces than a picture can show. */
function coarseSolid({ member }: Job, options?: SolidOptions, minSlices = 0): Solid {
  const vertices = member
    .section(member.info.z0)
    .polygons.reduce((sum, each) => sum + each.vertices.length / 2, 0);
  const slices = Math.max(minSlices, Math.min(MAX_SLICES, Math.ceil(MAX_FACES / vertices)));
  return member.solid({ ...options, slices });
}

export function solidFigure(
  job: Job,
  { equalize, ...options }: Partial<SolidDrawingOptions> & { equalize?: boolean } = {},
): Drawing {
  job.requireLength('The solid');
  const { member } = job;
  const { bounds, length, beam } = member.info;
  const slenderness = length / Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]);
  return solidDrawing({
    width: FIGURE_WIDTH,
    height: FIGURE_HEIGHT.solid,
    solid: options.solid ?? coarseSolid(job),
    title: 'Solid',
    upright: !!beam?.gravity?.[2],
    stretch: equalize
      ? 1 / slenderness
      : slenderness > MAX_SLENDERNESS
        ? MAX_SLENDERNESS / 2 / slenderness
        : 1,
    colorBy: 'weight',
    outlines: true,
    lineShare: 1,
    ...options,
  });
}

/** The member in its lowest buckling mode. */
export function bucklingFigure(job: Job, loads: BeamInput = {}): Drawing {
  const solid = displacedSolid(coarseSolid(job, { beam: loads, buckling: 0 }, MIN_MODE_SLICES));
  return solidFigure(job, {
    solid: { ...solid, positions: displacedPositions(solid, solid.magnification) },
    height: FIGURE_HEIGHT.mode,
    title: 'The lowest buckling mode',
    note: 'arbitrary amplitude',
    upright: naturalPosture(job.member.info) === 'upright',
  });
}

/** One for each plane that is loaded. */
export function elevationFigures({ member, units }: Job, beam: Beam, reactions = true): Drawing[] {
  const outline = outlineOf(member);
  const planes = loadedPlanes(beam.applied, outline);
  return planes.map((plane) => {
    const title =
      (reactions ? resultTitle : caseTitle)(beam) + (planes.length > 1 ? `: the z-${plane} plane` : '');
    const options = { width: FIGURE_WIDTH, units, beam, outline, plane, title, reactions };
    const { width, height, background, description, items } = elevationDrawing(options);
    return { width, height, background, description, items };
  });
}

export const diagramFigure = (diagram: Diagram): Drawing =>
  chartDrawing({ ...diagram, width: FIGURE_WIDTH, height: FIGURE_HEIGHT.diagram });

export const campbellFigures = (beam: Beam): Drawing[] =>
  campbellDiagrams(beam).map((diagram) =>
    chartDrawing({ ...diagram, width: FIGURE_WIDTH, height: FIGURE_HEIGHT.singlePlot }),
  );

/** The elevation, alone or above the diagrams. */
export function beamFigure(job: Job, loads: BeamInput | undefined, withDiagrams: boolean): Drawing {
  job.requireLength('The elevation');
  const beam = job.member.beam({ ...loads, modes: 0 }, job.progress);
  job.collect(beam.diagnostics);
  const diagrams = withDiagrams ? beamDiagrams(beam, job.units) : [];
  return columnOf([...elevationFigures(job, beam), ...diagrams.map(diagramFigure)]);
}

/** Every load, above the envelope of the combinations. */
export function envelopeFigure(job: Job, loads: BeamInput | undefined): Drawing {
  job.requireLength('The envelope');
  const envelope = envelopeOf(job.member, loads, job.progress);
  if (!envelope)
    throw CsfError.of('usage', 'There is no envelope without combinations. Add them to the beam block.');
  job.collect(envelope.diagnostics);
  if (whyNoEnvelope(envelope)) throw CsfError.of('no-equilibrium', whyNoEnvelope(envelope));
  const beam = job.member.beam({ ...loads, case: null, modes: 0 });
  return columnOf([
    ...elevationFigures(job, beam, false),
    ...envelopeDiagrams(envelope, job.units, beam.options.secondOrder).map(diagramFigure),
  ]);
}
