// The results of a beam that are lists: supports, stations, modes and combinations. Each is a table of its own, or
// further rows of the CSV.
import {
  type Beam,
  type BeamEnvelope,
  beamResultUnit,
  criticalCombination,
  type DisplayUnit,
  type DisplayUnits,
  hasEquilibrium,
  HERTZ,
  NO_EQUILIBRIUM,
  NO_UNIT,
  type Reaction,
  ROUND_OFF,
  whyNoEnvelope,
  withoutRoundOff,
} from '../api/index.ts';
import { DEGREES_OF_FREEDOM, hasSupportList, plainZ, REACTIONS, type Result } from './beam-tables.ts';
import { tableWithUnits, textTable } from './terminal.ts';

const FORCES = ['N', 'Vx', 'Vy', 'Mx', 'My', 'T'] as const;
const STATION_KEYS = [...DEGREES_OF_FREEDOM, ...FORCES, 'B', 'stress_max'] as const;
/** The extremes along z are read from the stations of the diagrams, so further digits would not be exact. */
const EXTREME_DIGITS = 4;

const titled = (title: string, table: string): string => textTable([[title]]) + table;
const unitsOf = (units: DisplayUnits, names: readonly string[]): DisplayUnit[] =>
  names.map((name) => beamResultUnit(units, name));

const lengthOf = (zs: Float64Array): number => zs[zs.length - 1] - zs[0];

/** Zero in place of a value that is only the round-off of its diagrams. */
function rounded(value: number | null, ...diagrams: Float64Array[]): number | null {
  const dwarfs = (other: number): boolean => Math.abs(value ?? NaN) <= ROUND_OFF * Math.abs(other);
  return diagrams.some((values) => values.some(dwarfs)) ? 0 : value;
}

/** Says which loads act, where there is a choice. */
export function caseHeading({ case: name, cases, combinations }: Beam): string {
  if (name !== null)
    return textTable([[`${combinations.includes(name) ? 'Combination' : 'Load case'} ${name}`]]);
  return cases.length > 1 || combinations.length > 0
    ? textTable([['Every load acts once, without factors. Choose a case or a combination with --case.']])
    : '';
}

export function supportTable(beam: Beam, units: DisplayUnits): string {
  if (!hasSupportList(beam) || beam.supports.length === 0) return '';
  return titled(
    'Reactions',
    tableWithUnits(
      ['support', 'z', ...REACTIONS],
      [NO_UNIT, units.of('span'), ...unitsOf(units, REACTIONS)],
      withoutRoundOff(beam.supports, lengthOf(beam.diagrams.z)).map((support, index) => [
        index + 1,
        support.z,
        ...REACTIONS.map((name) => support[name]),
      ]),
    ),
  );
}

/** A column for each station. */
export function stationTable({ stations, diagrams }: Beam, units: DisplayUnits): string {
  if (stations.length === 0) return '';
  const rows = (['z', ...STATION_KEYS] as const).map((key) => {
    const unit = key === 'z' ? units.of('span') : beamResultUnit(units, key);
    return [key, unit.name, ...stations.map((station) => unit.cell(rounded(station[key], diagrams[key])))];
  });
  return titled('Stations', textTable(rows));
}

export function vibrationTable({ vibration }: Beam): string {
  if (!vibration?.length) return '';
  const rows = vibration.map(({ frequency, kind }, index) => [index + 1, frequency, kind]);
  return titled('Vibration', tableWithUnits(['mode', 'frequency', 'kind'], [NO_UNIT, HERTZ, NO_UNIT], rows));
}

/** The index of the first value that is the extreme. NaN is never chosen, unless all are. */
function indexOfExtreme(values: Float64Array, sign: 1 | -1): number {
  return values.reduce(
    (best, value, i) => (sign * value > sign * values[best] || Number.isNaN(values[best]) ? i : best),
    0,
  );
}

function extremeTable(envelope: BeamEnvelope, units: DisplayUnits): string {
  const [min, max] = [
    { ...envelope.min, stress: envelope.min.stress_min },
    { ...envelope.max, stress: envelope.max.stress_max },
  ];
  const rows = (['ux', 'uy', 'uz', 'rz', ...FORCES, 'B', 'stress'] as const).flatMap((key) => {
    const [low, high] = [indexOfExtreme(min[key], -1), indexOfExtreme(max[key], 1)];
    if (!min[key][low] && !max[key][high]) return [];
    const unit = beamResultUnit(units, key);
    const at = (index: number): string => `at ${units.atZ(envelope.z[index], EXTREME_DIGITS)}`;
    const cells = [min[key][low], max[key][high]].map((value) =>
      unit.cell(rounded(value, min[key], max[key])),
    );
    return [[key, unit.name, cells[0], at(low), cells[1], at(high)]];
  });
  return rows.length > 0
    ? titled(
        'Envelope of the combinations',
        textTable([['', '', 'min', '', 'max', ''], ...rows], EXTREME_DIGITS),
      )
    : '';
}

function reactionRanges(envelope: BeamEnvelope, units: DisplayUnits): string {
  const reactions = envelope.combinations.map(({ supports }) =>
    withoutRoundOff(supports, lengthOf(envelope.z)),
  );
  const rows = reactions[0].flatMap(({ z }, index) =>
    (['min', 'max'] as const).map((extreme) => [
      index + 1,
      z,
      extreme,
      ...REACTIONS.map((name) => Math[extreme](...reactions.map((supports) => supports[index][name]))),
    ]),
  );
  const table = tableWithUnits(
    ['support', 'z', '', ...REACTIONS],
    [NO_UNIT, units.of('span'), NO_UNIT, ...unitsOf(units, REACTIONS)],
    rows,
  );
  return rows.length > 0 ? titled('Envelope of the reactions', table) : '';
}

export function envelopeTables(envelope: BeamEnvelope, units: DisplayUnits): string[] {
  const span = units.of('span');
  const critical = envelope.combinations.length > 1 && criticalCombination(envelope);
  const combinations = tableWithUnits(
    ['combination', 'deflection_max', 'at z', 'stress_max', 'at z', 'buckling', ''],
    [NO_UNIT, units.of('deflection'), span, units.of('stress'), span, NO_UNIT, NO_UNIT],
    envelope.combinations.map((each) => [
      each.name,
      ...[each.deflection_max, each.stress_max].flatMap((peak) => [peak?.value ?? null, peak?.z ?? null]),
      each.buckling,
      [each === critical && 'buckles first', !hasEquilibrium(each) && NO_EQUILIBRIUM]
        .filter(Boolean)
        .join(', '),
    ]),
  );
  const missing = whyNoEnvelope(envelope);
  if (missing) return [titled('Combinations', combinations), textTable([[missing]])];
  return [
    titled('Combinations', combinations),
    extremeTable(envelope, units),
    reactionRanges(envelope, units),
  ];
}

/** The same as rows of the CSV, with names such as support.2.Fy. */
export function listResults(beam: Beam, envelope: BeamEnvelope | null, units: DisplayUnits): Result[] {
  const reactions = (prefix: string, supports: Reaction[]): Result[] =>
    supports.flatMap((support, index) =>
      REACTIONS.map((name): Result => [
        `${prefix}support.${index + 1}.${name}`,
        support[name],
        beamResultUnit(units, name),
        `at ${plainZ(support.z)}`,
      ]),
    );
  return [
    ...(hasSupportList(beam) ? reactions('', beam.supports) : []),
    ...beam.stations.flatMap((station, index) =>
      STATION_KEYS.map((key): Result => [
        `station.${index + 1}.${key}`,
        station[key],
        beamResultUnit(units, key),
        `at ${plainZ(station.z)}`,
      ]),
    ),
    ...(beam.vibration ?? []).map(({ frequency, kind }, index): Result => [
      `vibration.${index + 1}`,
      frequency,
      HERTZ,
      kind,
    ]),
    ...(envelope?.combinations ?? []).flatMap(
      ({ name, deflection_max: deflection, stress_max: stress, supports }): Result[] => [
        [
          `combination.${name}.deflection_max`,
          deflection?.value ?? null,
          units.of('deflection'),
          deflection ? `at ${plainZ(deflection.z)}` : '',
        ],
        [
          `combination.${name}.stress_max`,
          stress?.value ?? null,
          units.of('stress'),
          stress ? `at ${plainZ(stress.z)}` : '',
        ],
        ...reactions(`combination.${name}.`, supports),
      ],
    ),
  ];
}
