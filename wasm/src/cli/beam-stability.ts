// Critical load factors and second-order theory in the table and the CSV of `csf beam`.
import {
  type Beam,
  type BeamEnvelope,
  CRITICAL_FORCES,
  type DisplayUnits,
  hasEquilibrium,
  hasLoads,
  NO_EQUILIBRIUM,
  NO_UNIT,
  whyNoBuckling,
} from '../api/index.ts';
import { plainZ, type Result } from './beam-tables.ts';
import { tableWithUnits, textTable } from './terminal.ts';

const theoryOf = ({ has_equilibrium }: Beam): string =>
  has_equilibrium ? 'Second-order results' : `Second order: ${NO_EQUILIBRIUM}`;

export const theoryHeading = (beam: Beam): string =>
  beam.options.secondOrder ? textTable([[theoryOf(beam)]]) : '';

/** With the limits of the theory below it. If the factors are null, the reason is listed with the other reasons. */
export function bucklingTable(beam: Beam, units: DisplayUnits): string {
  const { buckling, buckling_limits: limits } = beam;
  if (!buckling || !hasLoads(beam)) return '';
  if (buckling.length === 0) return textTable(['Buckling', ...whyNoBuckling(beam)].map((line) => [line]));
  const table = tableWithUnits(
    ['mode', 'factor', 'kind', ...CRITICAL_FORCES.flatMap(([name]) => [name, 'at z'])],
    [NO_UNIT, NO_UNIT, NO_UNIT, ...CRITICAL_FORCES.flatMap(([, role]) => [units.of(role), units.of('span')])],
    buckling.map((mode, index) => [
      index + 1,
      mode.factor,
      mode.kind,
      ...CRITICAL_FORCES.flatMap(([name]) => [mode[name]?.value ?? null, mode[name]?.z ?? null]),
    ]),
  );
  return textTable([['Buckling']]) + table + textTable(limits.map((sentence) => [sentence]));
}

/** Further rows of the CSV, with names such as buckling.1.factor. */
export function stabilityResults(beam: Beam, envelope: BeamEnvelope | null, units: DisplayUnits): Result[] {
  const rows = (beam.buckling ?? []).flatMap((mode, index): Result[] => [
    [`buckling.${index + 1}.factor`, mode.factor, NO_UNIT, mode.kind],
    ...CRITICAL_FORCES.map(([name, role]): Result => [
      `buckling.${index + 1}.${name}`,
      mode[name]?.value ?? null,
      units.of(role),
      mode[name] ? `at ${plainZ(mode[name].z)}` : '',
    ]),
  ]);
  if (rows.length > 0) rows.push(['buckling_limits', null, NO_UNIT, beam.buckling_limits.join(' ')]);
  else if (hasLoads(beam)) rows.push(['buckling.1.factor', null, NO_UNIT, whyNoBuckling(beam).join(' ')]);
  for (const each of envelope?.combinations ?? []) {
    const remark = hasEquilibrium(each) ? '' : NO_EQUILIBRIUM;
    rows.push([`combination.${each.name}.buckling`, each.buckling, NO_UNIT, remark]);
  }
  if (beam.options.secondOrder) rows.push(['second_order', null, NO_UNIT, theoryOf(beam)]);
  return rows;
}
