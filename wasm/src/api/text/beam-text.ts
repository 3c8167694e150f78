// How the drawings and the tables of a beam name and round its supports and loads.
import type { Beam, Dof, Reaction } from '../types/beam.ts';
import { DisplayUnit } from './display-unit.ts';
import type { DisplayUnits } from './display-units.ts';

export const DOFS: readonly Dof[] = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'];
export const ACTIONS = ['Fx', 'Fy', 'Fz', 'Mx', 'My', 'Mz'] as const;
/** The key of the line load that is the self-weight. */
export const SELF_WEIGHT = '/gravity';

/** A value this much smaller than the largest of its kind is round-off. */
export const ROUND_OFF = 1e-9;
/** As a share of the peak: a line load or a foundation that varies less is uniform. */
export const UNIFORM_TOLERANCE = 1e-6;
/** An extreme of a line load between its ends is read from samples, which are good for this many digits. */
export const SAMPLED_DIGITS = 3;

/**
 * The reactions with zero in place of round-off. Moments are compared with forces over the member's length. The nulls
 * of a member without equilibrium stay.
 */
export function withoutRoundOff<Each extends Reaction>(reactions: Each[], length: number): Each[] {
  const size = (each: Each, name: (typeof ACTIONS)[number]): number =>
    Math.abs(each[name] ?? NaN) / (name.startsWith('M') ? length : 1);
  const largest = reactions.reduce(
    (max, each) => Math.max(max, ...ACTIONS.map((name) => size(each, name) || 0)),
    0,
  );
  return reactions.map((each) => {
    const zeros = ACTIONS.filter((name) => size(each, name) <= ROUND_OFF * largest);
    return { ...each, ...Object.fromEntries(zeros.map((name) => [name, 0])) };
  });
}

/** The unit of a support's spring for this movement. */
export function springUnit(units: DisplayUnits, dof: Dof): DisplayUnit {
  if (dof.startsWith('u')) return units.of('lineLoad');
  const moment = units.of('moment');
  return new DisplayUnit(
    moment.name && `${moment.name}/rad`,
    moment.isConverted ? moment.fromFile(1) : undefined,
  );
}

/** Values along z in words, such as "2", or "0 to 5 to 3" for the start, an extreme on the way, and the end. */
export function courseOf(values: Float64Array, unit: DisplayUnit, digits: number): string {
  const ends = [0, values.length - 1];
  const least = UNIFORM_TOLERANCE * values.reduce((max, value) => Math.max(max, Math.abs(value)), 0);
  const extremes = [1, -1].flatMap((sign) => {
    const i = values.reduce((best, value, k) => (sign * value > sign * values[best] ? k : best), 0);
    return ends.every((end) => Math.abs(values[i] - values[end]) > least) ? [i] : [];
  });
  return [...ends, ...extremes]
    .sort((a, b) => a - b)
    .map((i) =>
      unit.number(Math.abs(values[i]) > least ? values[i] : 0, ends.includes(i) ? digits : SAMPLED_DIGITS),
    )
    .filter((text, i, texts) => text !== texts[i - 1])
    .join(' to ');
}

/** Such as "1.35 × base + 1.5 × snow". */
export const combinationText = (factors: Record<string, number>): string =>
  Object.entries(factors)
    .map(([name, factor]) => `${factor} × ${name}`)
    .join(' + ')
    .replaceAll('+ -', '− ');

/** Says which loads act. */
export function caseTitle({
  case: name,
  cases,
  combinations,
}: Pick<Beam, 'case' | 'cases' | 'combinations'>): string {
  if (name !== null) return `${combinations.includes(name) ? 'Combination' : 'Load case'} ${name}`;
  return cases.length > 1 || combinations.length > 0 ? 'All loads, unfactored' : 'All loads';
}

/** Whether any force or moment acts in the case that was solved. */
export const hasLoads = ({ applied: { point_loads, line_loads, masses } }: Pick<Beam, 'applied'>): boolean =>
  point_loads.some(({ force, moment }) => [...force, ...moment].some(Boolean)) ||
  line_loads.some(({ qx, qy, qz }) => [qx, qy, qz].some((q) => q.some(Boolean))) ||
  masses.some(({ weight }) => weight.some(Boolean));
