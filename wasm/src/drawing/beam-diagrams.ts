// The diagrams of a beam along z, for the page and the report. They share their z axis with the elevation.
import {
  type Beam,
  beamResultUnit,
  type BeamTable,
  type DiagramKey,
  type DisplayUnit,
  type DisplayUnits,
  formatNumber,
  MODE_KINDS,
} from '../api/index.ts';
import { beamPeaks, type Curves, type Envelope, type Peaks, type ResultPeak, sizeOf } from './beam-peaks.ts';
import type { Callout, ChartOptions, Series } from './chart.ts';
import { Z_AXIS_MARGINS } from './layout.ts';
import { joinText, shorten, symbolText, withMinus, withUnit } from './text.ts';

export type Diagram = Omit<ChartOptions, 'width' | 'height' | 'theme'>;

/** Each result has a diagram and a scale of its own: a small moment about the weak axis can give the greatest stress. */
const DIAGRAMS: [title: string, symbol: string, ...keys: DiagramKey[]][] = [
  ['Bending moment', 'M_x', 'Mx'],
  ['Bending moment', 'M_y', 'My'],
  ['Shear force', 'V_y', 'Vy'],
  ['Shear force', 'V_x', 'Vx'],
  ['Deflection', 'u_y', 'uy'],
  ['Deflection', 'u_x', 'ux'],
  ['Normal stress', '', 'stress_max', 'stress_min'],
  ['Foundation force', 'p_y', 'py'],
  ['Foundation force', 'p_x', 'px'],
  ['Axial force', 'N', 'N'],
  ['Torque', 'T', 'T'],
  ['Twist', 'θ_z', 'rz'],
  ['Bimoment', 'B', 'B'],
  ['Axial displacement', 'u_z', 'uz'],
];

/** A peak this much smaller than the largest in its diagram lies on the axis, and gets no label. */
const FLAT = 0.02;
/** In pixels. */
const MAX_NAME_WIDTH = 130;
export const DASHES = [undefined, [6, 3], [2, 3]];
/** More mode shapes than this cannot be told apart in one chart. */
const MAX_PLOTTED_MODES = 6;
const DIGITS = { value: 4, z: 3 };

/** What the diagrams show: one set of curves, for which `low` is `high`, or the bounds of an envelope. */
interface Source {
  z: Float64Array;
  low: Curves;
  high: Curves;
  peaks: Peaks;
  /** The z of the supports. */
  breaks: number[];
  units: DisplayUnits;
  subtitle?: string;
}

/** The z of a peak to a thousandth of the length, also where z is far from zero. */
function placeOf({ x }: ResultPeak, z: Float64Array, span: DisplayUnit): number {
  const decimals = DIGITS.z - Math.floor(Math.log10(span.fromFile(z[z.length - 1] - z[0])));
  return span.toFile(Number(span.fromFile(x).toFixed(Math.max(0, decimals))));
}

const hasPeaks = (peaks: Peaks, keys: DiagramKey[]): boolean =>
  keys.some((key) => Object.values(peaks[key] ?? {}).flat().length > 0);

function calloutsOf({ z, low, high, peaks, units }: Source, keys: DiagramKey[]): Callout[] {
  const [unit, span] = [beamResultUnit(units, keys[0]), units.of('span')];
  const largest = Math.max(...keys.map((key) => sizeOf([low, high], key)));
  const lists = keys.flatMap((key) => Object.values(peaks[key]!));
  // The extremes of each curve come first, so that they always find room.
  const ordered = [lists.flatMap((list) => list.slice(0, 1)), lists.flatMap((list) => list.slice(1))];
  return ordered
    .flatMap((some) => some.sort((a, b) => Math.abs(b.y) - Math.abs(a.y)))
    .filter(({ y }) => Math.abs(y) > FLAT * largest)
    .map((peak) => {
      const { x, y, combination } = peak;
      const [text, brief] = [unit.text(y, DIGITS.value), unit.number(y, DIGITS.value)].map(withMinus);
      const placed = `${text} at ${span.name ? '' : 'z = '}${withMinus(span.text(placeOf(peak, z, span)))}`;
      const named = combination === undefined ? [] : [`${brief} (${shorten(combination, MAX_NAME_WIDTH)})`];
      return { at: [x, y], texts: [named[0] ?? placed, brief] };
    });
}

/** More lines at supports than this would hide the curves. */
const MAX_GUIDES = 20;
export const guidesAt = (zs: number[]): number[] => (zs.length > MAX_GUIDES ? [] : zs);

export const axisOf = (
  z: Float64Array,
  units: DisplayUnits,
): Pick<Diagram, 'xName' | 'xUnit' | 'xRange' | 'margins'> => ({
  xName: 'z',
  xUnit: units.of('span'),
  xRange: [z[0], z[z.length - 1]],
  margins: Z_AXIS_MARGINS,
});

/** The stress has two keys, its maximum and its minimum over the section. */
function seriesOf({ z: x, low, high }: Source, [upper, lower = upper]: DiagramKey[]): Series[] {
  if (low !== high) return [{ x, y: high[upper], lower: low[lower] }];
  if (upper === lower) return [{ x, y: high[upper], shaded: true }];
  return [
    { x, y: high[upper], shaded: true, name: 'maximum' },
    { x, y: low[lower], shaded: true, name: 'minimum', dash: DASHES[1] },
  ];
}

function diagramsOf(source: Source): Diagram[] {
  const { z, peaks, breaks, units, subtitle } = source;
  return DIAGRAMS.filter(([, , key]) => key in peaks).map(([title, symbol, ...keys]) => ({
    title: symbol ? joinText(`${title} `, symbolText(symbol)) : title,
    subtitle: hasPeaks(peaks, keys) ? subtitle : 'no finite maximum',
    ...axisOf(z, units),
    yUnit: beamResultUnit(units, keys[0]),
    series: seriesOf(source, keys),
    includeZero: true,
    guides: guidesAt(breaks),
    callouts: calloutsOf(source, keys),
  }));
}

/** The diagrams that are not zero, with their peaks labelled. */
export function beamDiagrams(beam: Beam, units: DisplayUnits): Diagram[] {
  const { diagrams, supports } = beam;
  const breaks = supports.map(({ z }) => z);
  const subtitle = beam.options.secondOrder ? 'second order' : undefined;
  return diagramsOf({
    z: diagrams.z,
    low: diagrams,
    high: diagrams,
    peaks: beamPeaks(beam),
    breaks,
    units,
    subtitle,
  });
}

/** The same as bands, from the minimum to the maximum over the combinations. */
export function envelopeDiagrams(
  { z, min, max, peaks, combinations }: Envelope,
  units: DisplayUnits,
  isSecondOrder = false,
): Diagram[] {
  const breaks = combinations[0].supports.map((support) => support.z);
  const subtitle = isSecondOrder ? 'envelope, second order' : 'envelope';
  return diagramsOf({ z, low: min, high: max, peaks, breaks, units, subtitle });
}

/** The extremes of each diagram as a table, with their combinations if it is of an envelope. Empty without loads. */
export function peakTables(results: Beam | Envelope, units: DisplayUnits): BeamTable[] {
  const isEnvelope = 'peaks' in results;
  const [z, peaks] = isEnvelope ? [results.z, results.peaks] : [results.diagrams.z, beamPeaks(results)];
  const span = units.of('span');
  const row = (name: string, keys: DiagramKey[]): BeamTable['rows'] => {
    if (!hasPeaks(peaks, keys)) return [];
    const unit = beamResultUnit(units, keys[0]);
    const cells = (['negative', 'positive'] as const).flatMap((sign) => {
      const peak = keys.flatMap((key) => peaks[key]?.[sign] ?? []).at(0);
      const numbers = [unit.number(peak?.y, DIGITS.value), span.number(peak && placeOf(peak, z, span))];
      return isEnvelope ? [...numbers, peak?.combination ?? ''] : numbers;
    });
    return [[withUnit(name, unit.name), ...cells].map((text) => ({ text }))];
  };
  const rows = DIAGRAMS.flatMap(([title, symbol, ...keys]) =>
    row(`${title} ${symbol.replace('_', '')}`.trim(), keys),
  );
  const columns = ['Negative', 'Positive'].flatMap((name) => [
    { name, unit: '' },
    { name: 'at z', unit: span.name },
    ...(isEnvelope ? [{ name: 'Combination' }] : []),
  ]);
  const title = isEnvelope ? 'Peak values, and the combinations that govern' : 'Peak values';
  return rows.length > 0 ? [{ title, columns: [{ name: 'Result' }, ...columns], rows }] : [];
}

/** Each mode by the movement that its kind names. Empty without modes. */
export function modeDiagrams(
  { vibration, diagrams: { z }, supports, options }: Beam,
  units: DisplayUnits,
): Diagram[] {
  const series = (vibration ?? [])
    .slice(0, MAX_PLOTTED_MODES)
    .map(({ frequency, kind, ux, uy, uz, rz }, i): Series => ({
      x: z,
      y: { x: ux, y: uy, axial: uz, torsion: rz }[kind],
      name: `${formatNumber(frequency, DIGITS.value)} Hz, ${MODE_KINDS[kind]}`,
      dash: DASHES[i % DASHES.length],
    }));
  const guides = guidesAt(supports.map((support) => support.z));
  const subtitle = options.secondOrder ? 'of vibration under the loads' : 'of vibration';
  return series.length > 0 ? [{ title: 'Mode shapes', subtitle, ...axisOf(z, units), series, guides }] : [];
}
