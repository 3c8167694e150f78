import { peakTables, withUnit } from '../../../wasm/src/drawing/index.ts';
import {
  type Beam,
  beamResultUnit,
  beamStiffnessUnit,
  beamStiffnessUnits,
  type BeamTable,
  bucklingTables,
  caseTitle,
  type DisplayUnits,
  DOFS,
  combinationTables,
  stationTables,
  modelTables,
  reactionTables,
  resultTitle,
  vibrationTables,
  whyNoBuckling,
  whyNoEnvelope,
} from '../../../wasm/src/api/index.ts';
import type { Child } from '../../ui/dom.ts';
import { numeric, table } from '../common/tables.ts';
import { caption, DIGITS, hint, numberIn, symbol } from '../common/text.ts';
import { beamTable } from './beam-table.ts';
import type { SolvedBeam } from './solved-beam.ts';

/** The symbols of the six movements of a node, in the order of the stiffness matrix. */
const MOVEMENTS = ['u_x', 'u_y', 'u_z', 'θ_x', 'θ_y', 'θ_z'];
const NODES = [1, 2];
/** The table is rebuilt with every result, so a model with very many polygons lists only the first. */
const MAX_MATERIALS = 200;

function tipTable({ tip, reasons }: Beam, units: DisplayUnits): Child {
  const title = 'Displacement of the last section';
  const unitsOf = DOFS.map((key) => beamResultUnit(units, key));
  const columns = [{ name: 'Point' }, ...MOVEMENTS.map((name, i) => ({ name, unit: unitsOf[i].name }))];
  const row = ['Centroid', ...DOFS.map((key, i) => numberIn(unitsOf[i], tip[key], DIGITS.beam))];
  const why = new Set(DOFS.map((key) => reasons[key] ?? reasons[`tip.${key}`]));
  return beamTable({
    title,
    columns,
    rows: [row.map((text) => ({ text }))],
    note: [...why].join(' ').trim(),
  });
}

function stressTable({ stresses }: Beam, units: DisplayUnits): Child {
  const [stress, span] = [units.of('stress'), units.of('span')];
  const atZ = withUnit('at z', span.name);
  const materials = stresses
    .slice(0, MAX_MATERIALS)
    .map(({ name, min, max }) => [
      name,
      ...[min, max].flatMap(({ value, z }) => [
        numberIn(stress, value, DIGITS.beam),
        numberIn(span, z, DIGITS.beam),
      ]),
    ]);
  return [
    caption('Normal stress in each polygon and fibre, tension positive'),
    table(
      'Stress in each polygon and fibre',
      [
        { title: 'Name' },
        ...numeric(withUnit('Minimum', stress.name), atZ, withUnit('Maximum', stress.name), atZ),
      ],
      materials,
    ),
    stresses.length > MAX_MATERIALS && hint(`The first ${MAX_MATERIALS} of ${stresses.length} are listed.`),
  ];
}

function caseTables(beam: Beam, units: DisplayUnits): Child {
  const { cases, combinations, options } = beam;
  const title =
    (cases.length + combinations.length > 1 || options.secondOrder) && hint(`${resultTitle(beam)}.`);
  if (!beam.has_equilibrium) return [title, hint(beam.reasons.equilibrium)];
  const tables = [...reactionTables(beam, units), ...peakTables(beam, units), ...stationTables(beam, units)];
  return [title, tables.map(beamTable), tipTable(beam, units), stressTable(beam, units)];
}

/** The results of the case that was solved, or else of the envelope, and then the modes and what was solved. */
export function resultTables({ beam, envelope, critical }: SolvedBeam, units: DisplayUnits): Child {
  const { vibration, reasons, options } = beam;
  const named = (tables: BeamTable[], of: Beam, isNamed: boolean): Child =>
    tables.map((each) =>
      beamTable(envelope && isNamed ? { ...each, title: `${each.title}: ${caseTitle(of)}` } : each),
    );
  return [
    envelope
      ? [
          options.secondOrder && hint(whyNoEnvelope(envelope) || 'Envelope, second order.'),
          [...peakTables(envelope, units), ...combinationTables(envelope, units)].map(beamTable),
        ]
      : caseTables(beam, units),
    critical.buckling?.length
      ? named(bucklingTables(critical, units), critical, true)
      : [caption('Critical load factors'), hint(whyNoBuckling(critical).join(' '))],
    vibration?.length
      ? named(vibrationTables(beam), beam, options.secondOrder)
      : [
          caption('Modes of vibration'),
          hint(reasons.vibration ?? reasons.equilibrium ?? 'No modes were requested.'),
        ],
    modelTables(beam, units).map(beamTable),
  ];
}

export function stiffnessMatrix({ K, reasons }: Beam, units: DisplayUnits): Child {
  if (!K) return hint(reasons.K ?? 'This member has no stiffness matrix.');
  const names = NODES.flatMap((node) => MOVEMENTS.map((name) => `${name}${node}`));
  const rows = K.map((row, i) => [
    symbol(names[i]),
    ...row.map((value, j) => numberIn(beamStiffnessUnit(units, i, j), value, DIGITS.compact)),
  ]);
  return [
    hint(
      'The 12 × 12 stiffness matrix. Node 1 is the centroid of the first section, and node 2 that of the last. ',
      beamStiffnessUnits(units),
    ),
    table('Stiffness matrix', [{ title: 'K' }, ...numeric(...names.map(symbol))], rows),
  ];
}
