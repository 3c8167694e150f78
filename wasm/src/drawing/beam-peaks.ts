// The peaks of a beam's diagrams, and the combination that governs each peak of an envelope.
import { bisectLeft, bisectRight, greatest, max } from 'd3-array';
import type { Beam, BeamEnvelope, BeamInput, DiagramKey, Member, Progress } from '../api/index.ts';
import { maxMagnitude } from './colors.ts';
import { interpolate, type Peak, peaksOf } from './peaks.ts';

export type Curves = Record<DiagramKey, Float64Array>;

export interface ResultPeak extends Peak {
  combination?: string;
}

/** For each result that is more than round-off: its peaks of each sign, by falling magnitude. One without a finite maximum has none. */
export type Peaks = Partial<Record<DiagramKey, Record<'positive' | 'negative', ResultPeak[]>>>;

export interface Envelope extends BeamEnvelope {
  peaks: Peaks;
}

type Extremes = Pick<Beam, 'deflection_max' | 'stress_max'>;

/** Results that can be compared, each with the power of the length that gives it the dimension of the others. */
const COMPARABLE: Partial<Record<DiagramKey, number>>[] = [
  { ux: 0, uy: 0, uz: 0, rx: 1, ry: 1, rz: 1 },
  { Vx: 0, Vy: 0, N: 0, Mx: -1, My: -1, T: -1, B: -2, px: 1, py: 1 },
];
const STRESSES: DiagramKey[] = ['stress_min', 'stress_max'];
/** A curve this much smaller than the largest of its kind is round-off. */
const ROUND_OFF = 1e-8;
/** As a share of the largest force over the square of the length, which a real stress far exceeds. */
const STRESS_ROUND_OFF = 1e-4;
/** A sampled peak this close to an exact one, as a share of its value and of the length, is the same peak. */
const SAME_PEAK = { value: 0.02, z: 0.02 };
/** As a share of the value: of combinations that differ by less, the first is named. */
const TIE = 1e-7;

export const sizeOf = (sets: Curves[], key: DiagramKey): number =>
  maxMagnitude(...sets.map((curves) => curves[key]));

function significantKeys(sets: Curves[], length: number): DiagramKey[] {
  const [movements, forces] = COMPARABLE.map((powers) => {
    const keys = Object.keys(powers) as DiagramKey[];
    const sizes = keys.map((key) => sizeOf(sets, key) * length ** powers[key]!);
    const largest = max(sizes) ?? 0;
    return { largest, keys: keys.filter((_, i) => sizes[i] > ROUND_OFF * largest) };
  });
  const stress = max(STRESSES, (key) => sizeOf(sets, key)) ?? 0;
  return [
    ...movements.keys,
    ...forces.keys,
    ...(stress * length ** 2 > STRESS_ROUND_OFF * forces.largest ? STRESSES : []),
  ];
}

/** The engine finds the maximum stress and deflection by search. They replace the peaks read from the samples. */
function exactPeaks(results: Extremes[], keys: DiagramKey[]): Partial<Record<DiagramKey, Peak>> {
  const stress = greatest(results, (each) => each.stress_max?.value)?.stress_max;
  const deflection = greatest(results, (each) => each.deflection_max?.value)?.deflection_max;
  const lateral = keys.filter((key) => key === 'ux' || key === 'uy');
  const stressKey = stress?.sense === 'tension' ? 'stress_max' : 'stress_min';
  return {
    ...(stress && { [stressKey]: { x: stress.z, y: stress.value } }),
    ...(deflection && lateral.length === 1 && { [lateral[0]]: { x: deflection.z, y: deflection.value } }),
  };
}

function peaksBetween(
  z: Float64Array,
  low: Curves,
  high: Curves,
  results: Extremes[],
  breaks: number[],
): Peaks {
  const length = z[z.length - 1] - z[0];
  const keys = significantKeys([low, high], length);
  const exact = exactPeaks(results, keys);
  // Near a loaded apex the last sample is merely the last: the result grows beyond it.
  const isUnbounded = (key: DiagramKey): boolean =>
    STRESSES.includes(key) ? results.some((each) => !each.stress_max) : high[key].some(Number.isNaN);
  const ofSign = (key: DiagramKey, sign: 1 | -1): Peak[] => {
    if (key === (sign > 0 ? 'stress_min' : 'stress_max')) return [];
    if (isUnbounded(key)) return [];
    const known = exact[key];
    return peaksOf(z, (sign > 0 ? high : low)[key], breaks, sign).map((peak) =>
      known &&
      Math.abs(known.x - peak.x) <= SAME_PEAK.z * length &&
      Math.abs(known.y / Math.abs(peak.y) - 1) <= SAME_PEAK.value
        ? { x: known.x, y: sign * known.y }
        : peak,
    );
  };
  return Object.fromEntries(
    keys.map((key) => [key, { positive: ofSign(key, 1), negative: ofSign(key, -1) }]),
  );
}

export function beamPeaks(beam: Beam): Peaks {
  const { diagrams, supports } = beam;
  const breaks = supports.map(({ z }) => z);
  return peaksBetween(diagrams.z, diagrams, diagrams, [beam], breaks);
}

/** How far a curve goes towards a peak at its z, as a share of the peak. At a jump, both sides count. */
function shareOf({ x, y }: Peak, z: Float64Array, values: Float64Array): number {
  const samples = values.subarray(bisectLeft(z, x), bisectRight(z, x));
  return max(samples.length > 0 ? samples : [interpolate(z, values, x)], (value) => value / y) ?? NaN;
}

/** The envelope of the combinations with its peaks, or null if there are none. */
export function envelopeOf(member: Member, options: BeamInput = {}, progress?: Progress): Envelope | null {
  const loads = { ...options, case: null, modes: 0, z: [] };
  const envelope = member.envelope(loads, progress && ((done) => progress(done / 2)));
  if (!envelope) return null;
  const { combinations } = envelope;
  const breaks = combinations[0].supports.map(({ z }) => z);
  const peaks = peaksBetween(envelope.z, envelope.min, envelope.max, combinations, breaks);
  const contested = Object.entries(peaks).flatMap(([key, { positive, negative }]) =>
    [...positive, ...negative].map((peak) => ({ key: key as DiagramKey, peak, best: -Infinity })),
  );
  // The envelope does not say where its values come from, so each combination is compared with its peaks.
  combinations.forEach(({ name }, i) => {
    const { diagrams } = member.beam({ ...loads, case: name });
    for (const each of contested) {
      const share = shareOf(each.peak, diagrams.z, diagrams[each.key]);
      if (share > each.best + TIE) [each.best, each.peak.combination] = [share, name];
    }
    progress?.((1 + (i + 1) / combinations.length) / 2);
  });
  return { ...envelope, peaks };
}
