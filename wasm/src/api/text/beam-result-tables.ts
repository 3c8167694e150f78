// The reactions, stations, modes and combinations of a beam.
import { bisectRight, extent, max, pairs, range } from 'd3-array';
import type {
  Beam,
  BeamEnvelope,
  BeamInput,
  BeamStation,
  CombinationResult,
  ModeKind,
  Reaction,
  SupportResult,
} from '../types/beam.ts';
import type { MemberInfo } from '../types/model.ts';
import {
  type BeamTable,
  type Column,
  DIGITS,
  lengthOf,
  subscripted,
  supportName,
  tableOf,
  zColumn,
} from './beam-table.ts';
import { BELOW_ONE, criticalCombination, hasEquilibrium, NO_EQUILIBRIUM } from './beam-stability.ts';
import { ACTIONS, ROUND_OFF, withoutRoundOff } from './beam-text.ts';
import { type DisplayUnit, HERTZ, NO_UNIT } from './display-unit.ts';
import type { DisplayUnits } from './display-units.ts';
import { beamResultUnit } from './result-units.ts';

export const MODE_KINDS: Record<ModeKind, string> = {
  x: 'bending in x',
  y: 'bending in y',
  torsion: 'torsion',
  axial: 'axial',
};

/** Each span is divided into the first of these numbers of parts that keeps the table to about a page. */
const STATIONS = { parts: [10, 4, 2], max: 40, digits: 12 };

/** As a share of a column's largest value: smaller differences are the solver's own error. */
const RESOLUTION = 2e-6;

/** The columns of the stations: each result with its symbol, and the power of the length by which it is compared. */
const STATION_COLUMNS = {
  forces: {
    N: ['N', 0],
    Vx: ['V_x', 0],
    Vy: ['V_y', 0],
    Mx: ['M_x', -1],
    My: ['M_y', -1],
    T: ['T', -1],
    B: ['B', -2],
  },
  movements: {
    ux: ['u_x', 0],
    uy: ['u_y', 0],
    uz: ['u_z', 0],
    rx: ['θ_x', 1],
    ry: ['θ_y', 1],
    rz: ['θ_z', 1],
  },
  stress: { stress_max: ['Stress', 0] },
} satisfies Record<string, StationColumns>;
type StationColumns = Partial<Record<keyof BeamStation, [symbol: string, power: number]>>;

const reactionColumns = (units: DisplayUnits): Column<Reaction>[] =>
  ACTIONS.map((name) => ({
    name: subscripted(name),
    unit: beamResultUnit(units, name),
    value: (row) => row[name],
  }));

export function reactionTables(
  { supports, diagrams, has_equilibrium }: Beam,
  units: DisplayUnits,
): BeamTable[] {
  if (!has_equilibrium) return [];
  return tableOf<SupportResult>(
    'Reactions',
    withoutRoundOff(supports, lengthOf(diagrams.z)),
    [{ name: 'Support', value: supportName }, zColumn(units), ...reactionColumns(units)],
    DIGITS.result,
    "What each support exerts on the member, springs included. Moments are about the support's point.",
  );
}

export function vibrationTables({ vibration }: Beam): BeamTable[] {
  return tableOf(
    'Modes of vibration',
    vibration ?? [],
    [
      { name: 'Mode', value: (_, i) => String(i + 1) },
      { name: 'Frequency', unit: HERTZ, value: ({ frequency }) => frequency },
      { name: 'Kind', value: ({ kind }) => MODE_KINDS[kind] },
    ],
    DIGITS.result,
  );
}

/** Where to ask for `stations`: at the supports, and evenly between them. */
export function spanStations(
  { z0, z1, beam }: MemberInfo,
  { supports = beam?.supports }: BeamInput = {},
): number[] {
  const given = [...(supports ?? [])].map((each) => (typeof each === 'object' ? Number(each.z) : z0));
  const ends = [...new Set([z0, ...given.filter((z) => z > z0 && z < z1), z1])].sort((a, b) => a - b);
  const parts = STATIONS.parts.find((count) => count * (ends.length - 1) <= STATIONS.max) ?? 1;
  const rounded = (z: number): number => Number(z.toPrecision(STATIONS.digits));
  return [
    z0,
    ...pairs(ends).flatMap(([from, to]) => [
      ...range(1, parts).map((i) => rounded(from + ((to - from) * i) / parts)),
      to,
    ]),
  ];
}

/** Those that are not zero throughout, with zero in place of round-off. */
function stationColumns(
  { diagrams }: Beam,
  units: DisplayUnits,
  group: StationColumns,
): Column<BeamStation>[] {
  const keys = Object.keys(group) as (keyof BeamStation)[];
  const scale = (key: keyof BeamStation): number => lengthOf(diagrams.z) ** group[key]![1];
  const least = ROUND_OFF * (max(keys, (key) => max(diagrams[key], Math.abs)! * scale(key)) ?? 0);
  return keys.map((key) => {
    const limit = Math.max(least / scale(key), RESOLUTION * max(diagrams[key], Math.abs)! || 0);
    return {
      name: group[key]![0],
      unit: beamResultUnit(units, key),
      value: ({ [key]: value }) => (value !== null && Math.abs(value) <= limit ? 0 : value),
      optional: true,
    };
  });
}

/** The forces and the stress just after z, if the diagrams repeat it. */
function afterJump({ diagrams }: Beam, station: BeamStation): BeamStation[] {
  const i = bisectRight(diagrams.z, station.z) - 1;
  if (diagrams.z[i - 1] !== station.z || i === diagrams.z.length - 1) return [];
  const forces = Object.keys(STATION_COLUMNS.forces) as (keyof BeamStation)[];
  const stress_max = Math.max(-diagrams.stress_min[i], diagrams.stress_max[i]);
  return [{ ...station, ...Object.fromEntries(forces.map((key) => [key, diagrams[key][i]])), stress_max }];
}

export function stationTables(beam: Beam, units: DisplayUnits): BeamTable[] {
  if (!beam.has_equilibrium) return [];
  const [forces, movements, stress] = Object.values(STATION_COLUMNS).map((group) =>
    stationColumns(beam, units, group),
  );
  const actions = [...forces, ...stress];
  const shown = (row: BeamStation): string =>
    actions.map((each) => each.unit!.number(each.value(row, 0) as number, DIGITS.result)).join();
  const sides = beam.stations.flatMap((each) => [
    each,
    ...afterJump(beam, each).filter((after) => shown(after) !== shown(each)),
  ]);
  const jumps =
    sides.length > beam.stations.length
      ? ' At a jump, the first row is just before z and the second just after.'
      : '';
  return [
    ...tableOf(
      'Internal forces at stations',
      sides,
      [zColumn(units), ...actions],
      DIGITS.result,
      `The stress is the maximum magnitude in the section.${jumps}`,
    ),
    ...tableOf('Displacements at stations', beam.stations, [zColumn(units), ...movements], DIGITS.result),
  ].filter(({ columns }) => columns.length > 1);
}

/** ▲ for the maximum of the rivals and ▼ for their minimum, unless all are equal. */
function extremeMark(value: number | undefined, rivals: (number | undefined)[]): string | undefined {
  const [low = 0, high = 0] = extent(rivals, (each) => each);
  const tie = RESOLUTION * Math.max(-low, high);
  if (value === undefined || high - low <= tie) return undefined;
  return value >= high - tie ? '▲' : value <= low + tie ? '▼' : undefined;
}

/** A combination without equilibrium governs, although it has no maxima. */
export function maximaTables(envelope: BeamEnvelope, units: DisplayUnits): BeamTable[] {
  const { combinations } = envelope;
  const critical = criticalCombination(envelope);
  const isContested = combinations.length > 1;
  const isComplete = combinations.every(hasEquilibrium);
  const maximum = (
    name: string,
    key: 'deflection_max' | 'stress_max',
    unit: DisplayUnit,
  ): Column<CombinationResult>[] => {
    const rivals = isComplete ? combinations.map((each) => each[key]?.value) : [];
    return [
      {
        name,
        unit,
        value: (each) => (hasEquilibrium(each) ? each[key]?.value : NO_EQUILIBRIUM),
        mark: (each) => (extremeMark(each[key]?.value, rivals) === '▲' ? '▲' : undefined),
      },
      { name: 'at z', unit: units.of('span'), value: (each) => each[key]?.z },
    ];
  };
  const factor: Column<CombinationResult> = {
    name: 'Critical load factor',
    unit: NO_UNIT,
    value: ({ buckling }) => buckling,
    mark: (each) =>
      [(each.buckling ?? 1) < 1 && '⚠', isContested && each === critical && '▼'].filter(Boolean).join(' ') ||
      undefined,
  };
  return tableOf<CombinationResult>(
    'Maxima of each combination',
    combinations,
    [
      { name: 'Combination', value: ({ name }) => name },
      ...maximum('Deflection', 'deflection_max', units.of('deflection')),
      ...maximum('Stress', 'stress_max', units.of('stress')),
      ...(critical ? [factor] : []),
    ],
    DIGITS.result,
    [
      isContested && isComplete && '▲ marks the combination that governs.',
      isContested && critical && '▼ marks the one that buckles first.',
      (critical?.buckling ?? 1) < 1 && BELOW_ONE,
    ]
      .filter(Boolean)
      .join(' ') || undefined,
  );
}

/** Each combination's maximum deflection and stress, its critical load factor, and its reactions. */
export function combinationTables(envelope: BeamEnvelope, units: DisplayUnits): BeamTable[] {
  const { z, combinations } = envelope;
  const isComparable = combinations.length > 1 && combinations.every(hasEquilibrium);
  const cleaned = combinations.map(({ supports }) => withoutRoundOff(supports, lengthOf(z)));
  const reactions = cleaned[0].flatMap((_, support) =>
    combinations.flatMap((each, i) =>
      hasEquilibrium(each) ? { ...cleaned[i][support], name: each.name, support } : [],
    ),
  );
  const components = reactionColumns(units).map((column, k): Column<(typeof reactions)[number]> => ({
    ...column,
    optional: true,
    mark: (row) =>
      extremeMark(row[ACTIONS[k]], isComparable ? cleaned.map((each) => each[row.support][ACTIONS[k]]) : []),
  }));
  const name: Column<{ name: string }> = { name: 'Combination', value: (each) => each.name };
  return [
    ...maximaTables(envelope, units),
    ...tableOf<(typeof reactions)[number]>(
      'Reactions of each combination',
      reactions,
      [{ name: 'Support', value: ({ support }) => String(support + 1) }, zColumn(units), name, ...components],
      DIGITS.result,
      isComparable ? '▲ marks the maximum at each support, and ▼ the minimum.' : undefined,
    ),
  ];
}
