// The results of a beam analysis as tables.
import {
  type Beam,
  beamResultUnit,
  beamStiffnessUnit,
  beamStiffnessUnits,
  type Cell,
  type DisplayUnit,
  type DisplayUnits,
  HERTZ,
  NO_UNIT,
  type SectionStress,
  sideOfError,
  type StepComparison,
} from '../api/index.ts';
import { tableWithUnits, textTable } from './terminal.ts';

export const DEGREES_OF_FREEDOM = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] as const;
export const REACTIONS = ['Fx', 'Fy', 'Fz', 'Mx', 'My', 'Mz'] as const;
// prettier-ignore
const STEP_COLUMNS = [
  'steps', 'deflection', 'deflection_error', 'stress', 'stress_error', 'frequency', 'frequency_error',
  'buckling', 'buckling_error',
] as const;

/** The table shows only every so many cuts, and the last, so that it fits a screen. JSON has them all. */
const CUTS_PER_ROW = 8;
/** Fewer digits than in other tables, since these have many columns. */
const DIGITS = { matrix: 4, cuts: 5 };

export type Result = [name: string, value: number | null, unit: DisplayUnit, remark?: string];

export const hasSupportList = ({ options }: Beam): boolean => typeof options.supports[0] !== 'string';

function resultsOf(beam: Beam, units: DisplayUnits, atZ: (z: number) => string): Result[] {
  const { stress_max: stress, deflection_max: deflection } = beam;
  const supported = (['start', 'end'] as const).filter(
    (_, index) => !hasSupportList(beam) && beam.options.supports[index] !== 'free',
  );
  return [
    ...DEGREES_OF_FREEDOM.map((name): Result => [`tip.${name}`, beam.tip[name], beamResultUnit(units, name)]),
    [
      'deflection_max',
      deflection?.value ?? null,
      units.of('deflection'),
      deflection ? `at ${atZ(deflection.z)}` : '',
    ],
    [
      'stress_max',
      stress?.value ?? null,
      units.of('stress'),
      stress ? `${stress.sense} in ${stress.polygon} at ${atZ(stress.z)}` : '',
    ],
    ...supported.flatMap((end) =>
      REACTIONS.map((name, i): Result => [
        `reaction.${end}.${name}`,
        beam.reactions[end][i],
        beamResultUnit(units, name),
      ]),
    ),
    ...(beam.frequencies ?? []).map((frequency, index): Result => [
      `frequency.${index + 1}`,
      frequency,
      HERTZ,
      `bending mode ${index + 1}`,
    ]),
  ];
}

export function resultTable(beam: Beam, units: DisplayUnits): string {
  const results = resultsOf(beam, units, (z) => units.atZ(z));
  return textTable(results.map(([name, value, unit, remark]) => [name, unit.cell(value), unit.name, remark]));
}

export const plainZ = (z: number): string => `z = ${NO_UNIT.number(z)}`;

export function resultCsv(beam: Beam, fileUnits: DisplayUnits, further: Result[]): Cell[][] {
  const results = [...resultsOf(beam, fileUnits, plainZ), ...further];
  return [
    ['result', 'value', 'unit', 'remark'],
    ...results.map(([name, value, unit, remark]) => [name, value, unit.name, remark]),
  ];
}

export function matrixTable(matrix: number[][] | null, units: DisplayUnits): string {
  if (!matrix) return '';
  const names = [1, 2].flatMap((node) => DEGREES_OF_FREEDOM.map((name) => `${name}${node}`));
  const rows = matrix.map((row, i) => [
    names[i],
    ...row.map((value, j) => beamStiffnessUnit(units, i, j).cell(value)),
  ]);
  const remark = beamStiffnessUnits(units);
  return textTable([['K', ...names], ...rows, ...(remark ? [[remark]] : [])], DIGITS.matrix);
}

export function stressTable({ z, min, max, shear_x, shear_y }: SectionStress, units: DisplayUnits): string {
  const [size, stress] = [units.of('size'), units.of('stress')];
  const cuts = Object.entries({ x: shear_x, y: shear_y }).flatMap(
    ([axis, { position, width, tau, jourawski }]) =>
      Array.from(position, (at, i) => [axis, at, width[i], tau[i], jourawski[i]]).filter(
        (_, i) => i % CUTS_PER_ROW === 0 || i === position.length - 1,
      ),
  );
  const heading = `At ${units.atZ(z)} the normal stress runs from ${stress.number(min?.value)} to ${stress.text(max?.value)}.`;
  return (
    textTable([[heading]]) +
    tableWithUnits(
      ['cut', 'position', 'width', 'shear stress', 'Jourawski'],
      [NO_UNIT, size, size, stress, stress],
      cuts,
      DIGITS.cuts,
    )
  );
}

export function stepsTable(steps: StepComparison[], units: DisplayUnits): string {
  const measured: Record<string, DisplayUnit | undefined> = units.fileUnitNames
    ? { deflection: units.of('deflection'), stress: units.of('stress'), frequency: HERTZ }
    : {};
  return tableWithUnits(
    [...STEP_COLUMNS, ''],
    [...STEP_COLUMNS.map((column) => measured[column] ?? NO_UNIT), NO_UNIT],
    steps.map((row) => [...STEP_COLUMNS.map((column) => row[column]), sideOfError(row.buckling_error)]),
  );
}
