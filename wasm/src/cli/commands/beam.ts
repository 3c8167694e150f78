import type { Command } from 'commander';
import type { Cell } from '../../csv.ts';
import { formatNumber, unitOf } from '../../format.ts';
import type { Beam, BeamOptions } from '../../types/beam.ts';
import { parseNames, parseNumber, parseVector } from '../arguments.ts';
import { addCommand, type CommonOptions, type Run } from '../command.ts';
import { reasonLines, textTable } from '../terminal.ts';

const MOVEMENTS = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] as const;
const REACTIONS = ['Fx', 'Fy', 'Fz', 'Mx', 'My', 'Mz'];

/** Name, value, unit and remark. */
function rowsOf(beam: Beam, units: string | null): Cell[][] {
  const { stress_max: stress, deflection_max: deflection } = beam;
  const length = unitOf('{L}', units);
  return [
    ...MOVEMENTS.map((name) => [`tip.${name}`, beam.tip[name], name.startsWith('u') ? length : 'rad', '']),
    [
      'deflection_max',
      deflection?.value ?? null,
      length,
      deflection ? `at z = ${formatNumber(deflection.z)}` : '',
    ],
    [
      'stress_max',
      stress?.value ?? null,
      unitOf('{F}/{L}²', units),
      stress ? `${stress.sense} in ${stress.polygon} at z = ${formatNumber(stress.z)}` : '',
    ],
    ...(['start', 'end'] as const).flatMap((end, index) =>
      beam.options.supports[index] === 'free'
        ? []
        : REACTIONS.map((name, i) => [
            `reaction.${end}.${name}`,
            beam.reactions[end][i],
            unitOf(i < 3 ? '{F}' : '{F}·{L}', units),
            '',
          ]),
    ),
    ...(beam.frequencies ?? []).map((frequency, index) => [`frequency.${index + 1}`, frequency, 'Hz', '']),
  ];
}

function matrixTable(matrix: number[][] | null): string {
  if (!matrix) return '';
  const names = [1, 2].flatMap((node) => MOVEMENTS.map((name) => `${name}${node}`));
  return `\n${textTable([['K', ...names], ...matrix.map((row, index) => [names[index], ...row])], 4)}`;
}

export function addLoadOptions(command: Command): Command {
  return command
    .option('--tip-force <Fx,Fy,Fz>', "force at the last section's centroid", parseVector)
    .option('--tip-moment <Mx,My,Mz>', 'moment there, by the right-hand rule', parseVector)
    .option('--uniform-load <qx,qy,qz>', 'force per unit of z', parseVector)
    .option('--gravity <gx,gy,gz>', 'acceleration for self-weight, such as 0,-9.81,0', parseVector)
    .option('--supports <start,end>', 'fixed, pinned or free at each end (default: fixed,free)', parseNames)
    .option('--tip-mass <M>', 'point mass at the last section', parseNumber)
    .option('--shear', 'include shear deformation and rotary inertia');
}

export function addBeam(program: Command, run: Run): void {
  addLoadOptions(
    addCommand(
      program,
      'beam',
      "deflection, stress, frequencies and stiffness; options replace those under the file's 'beam'",
    ),
  )
    .argument('<file...>', 'a geometry file, or a stack of them')
    .option('--modes <n>', 'number of bending frequencies (default: 3)', parseNumber)
    .option('--steps <n>', 'replace the member by prisms with their midpoint sections', parseNumber)
    .option('--matrix', 'print the 12x12 stiffness matrix in the table too')
    .option('--diagrams', 'give forces and movements along z: in JSON, or as the CSV')
    .action(
      async (
        paths: string[],
        {
          format,
          set,
          matrix,
          diagrams,
          ...loads
        }: CommonOptions & BeamOptions & { matrix?: boolean; diagrams?: boolean },
      ) => {
        const member = await run.load(paths, { format, set });
        const beam = member.beam(loads);
        const { diagnostics, diagrams: along, modes, tip, stress_max, frequencies, K, ...rest } = beam;
        const rows = rowsOf(beam, member.info.units);
        const { z, ...columns } = along;
        run.outcome = {
          diagnostics,
          json: { tip, stress_max, frequencies, K, ...rest, ...(diagrams && { diagrams: along, modes }) },
          table: () =>
            textTable(rows) + (matrix ? matrixTable(K) : '') + reasonLines(Object.entries(beam.reasons)),
          csv: () =>
            diagrams
              ? [
                  ['z', ...Object.keys(columns)],
                  ...Array.from(z, (at, i) => [at, ...Object.values(columns).map((values) => values[i])]),
                ]
              : [['result', 'value', 'unit', 'remark'], ...rows],
        };
      },
    );
}
