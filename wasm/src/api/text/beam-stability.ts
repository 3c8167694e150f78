// Critical load factors and second-order results in words, for the page, the commands and the report.
import { least } from 'd3-array';
import type { Beam, BeamEnvelope, BucklingMode, CombinationResult } from '../types/beam.ts';
import { type BeamTable, type Column, DIGITS, tableOf } from './beam-table.ts';
import { caseTitle } from './beam-text.ts';
import { NO_UNIT } from './display-unit.ts';
import type { DisplayUnits } from './display-units.ts';

const NO_BUCKLING = 'No buckling mode was found under any multiple of these loads.';
export const BELOW_ONE = '⚠ marks a factor below 1.';
export const NO_EQUILIBRIUM = 'no equilibrium';

/** The critical forces of a buckling mode, each with the role of its unit. */
export const CRITICAL_FORCES = [
  ['N_cr', 'force'],
  ['M_cr', 'moment'],
] as const;

/** Says which loads act, and whether the results are of second order. */
export function resultTitle(beam: Beam): string {
  if (!beam.options.secondOrder) return caseTitle(beam);
  return `${caseTitle(beam)}, second order${beam.has_equilibrium ? '' : `: ${NO_EQUILIBRIUM}`}`;
}

/** Why there is no critical load factor. The limits belong to it: they may say that a kind of mode was not sought. */
export const whyNoBuckling = ({ buckling, buckling_limits: limits, reasons }: Beam): string[] =>
  buckling ? [NO_BUCKLING, ...limits] : [reasons.buckling];

/** Whether the engine warns of a factor below 1. It does not if the file gives no E. */
export const buckles = ({ diagnostics }: Beam): boolean =>
  diagnostics.some(({ code, severity }) => code === 'buckling' && severity === 'warning');

/** Only a member without equilibrium has no reactions. */
export const hasEquilibrium = ({ supports }: Pick<CombinationResult, 'supports'>): boolean =>
  supports.every(({ Fz }) => Number.isFinite(Fz));

/** Why the envelope has no values. Empty if it has them. */
export function whyNoEnvelope({ combinations }: BeamEnvelope): string {
  const names = combinations.filter((each) => !hasEquilibrium(each)).map(({ name }) => name);
  return names.length > 0
    ? `There is no envelope: the member has no equilibrium under ${names.join(', ')}.`
    : '';
}

/** The combination with the lowest critical load factor, if any has one. */
export const criticalCombination = ({ combinations }: BeamEnvelope): CombinationResult | undefined =>
  least(
    combinations.filter(({ buckling }) => buckling !== null),
    ({ buckling }) => buckling,
  );

/** An error below this, as a share of the critical load factor, is within the accuracy of the solver. */
const NEGLIGIBLE_ERROR = 1e-4;

/** The side on which a stepped model errs: one that overestimates the critical load is unsafe. */
export const sideOfError = (bucklingError: number | null): 'unsafe' | 'safe' | '' =>
  Math.abs(bucklingError ?? 0) < NEGLIGIBLE_ERROR ? '' : bucklingError! > 0 ? 'unsafe' : 'safe';

/** Empty without a factor. */
export function bucklingTables(
  { buckling, buckling_limits: limits }: Beam,
  units: DisplayUnits,
): BeamTable[] {
  const forces = CRITICAL_FORCES.filter(([name]) => buckling?.some((mode) => mode[name])).flatMap(
    ([name, role]): Column<BucklingMode>[] => [
      { name, unit: units.of(role), value: (mode) => mode[name]?.value },
      { name: 'at z', unit: units.of('span'), value: (mode) => mode[name]?.z },
    ],
  );
  return tableOf<BucklingMode>(
    'Critical load factors',
    buckling ?? [],
    [
      { name: 'Mode', value: (_, i) => String(i + 1) },
      {
        name: 'Factor',
        unit: NO_UNIT,
        value: ({ factor }) => factor,
        mark: ({ factor }) => (factor < 1 ? '⚠' : undefined),
      },
      { name: 'Kind', value: ({ kind }) => kind },
      ...forces,
    ],
    DIGITS.result,
    [
      'A factor multiplies all the loads, self-weight included. The critical forces are the maximum compression and bending moment of first-order theory, times the factor.',
      ...(buckling?.some(({ factor }) => factor < 1) ? [BELOW_ONE] : []),
      ...limits,
    ].join(' '),
  );
}
