import type { Command } from 'commander';
import {
  type Beam,
  type BeamEnvelope,
  type BeamInput,
  type Cell,
  diagnosticsOf,
  DisplayUnits,
  type Member,
} from '../../api/index.ts';
import { parseNumber, parseNumbers, parseQuantity } from '../arguments.ts';
import { addBeamFlags } from '../beam-flags.ts';
import {
  caseHeading,
  envelopeTables,
  listResults,
  stationTable,
  supportTable,
  vibrationTable,
} from '../beam-lists.ts';
import { bucklingTable, stabilityResults, theoryHeading } from '../beam-stability.ts';
import { matrixTable, resultCsv, resultTable, stepsTable, stressTable } from '../beam-tables.ts';
import { addCommandWithUnits, type CommonOptions, type Outcome, type Run } from '../command.ts';
import { rotorResults, rotorTexts } from '../rotor-lists.ts';
import { reasonLines } from '../terminal.ts';

interface Options extends Pick<CommonOptions, 'units'>, BeamInput {
  matrix?: boolean;
  diagrams?: boolean;
  stressAt?: number;
  compareSteps?: number[];
}

/** Whatever runs along z is given only with --diagrams. */
function beamJson(beam: Beam, envelope: BeamEnvelope | null, withDiagrams?: boolean): object {
  const { diagrams, modes, applied, vibration, buckling, tip, stress_max, frequencies, K, ...rest } = beam;
  return {
    tip,
    stress_max,
    frequencies,
    K,
    ...rest,
    diagnostics: undefined,
    vibration: withDiagrams
      ? vibration
      : (vibration?.map(({ frequency, kind }) => ({ frequency, kind })) ?? null),
    buckling: withDiagrams
      ? buckling
      : (buckling?.map(({ factor, kind, N_cr, M_cr }) => ({ factor, kind, N_cr, M_cr })) ?? null),
    envelope:
      envelope &&
      (withDiagrams ? { ...envelope, diagnostics: undefined } : { combinations: envelope.combinations }),
    ...(withDiagrams && { diagrams, modes, applied }),
  };
}

/** Columns that were added later come last, so that the others keep their places. */
function diagramCsv({ z, B, px, py, ...first }: Beam['diagrams']): Cell[][] {
  const columns = { z, ...first, B, px, py };
  return [
    Object.keys(columns),
    ...Array.from(z, (_, i) => Object.values(columns).map((values) => values[i])),
  ];
}

function outcomeOf(member: Member, options: Options): Outcome {
  const { units: choice, matrix, diagrams, stressAt, compareSteps, ...loads } = options;
  const beam = member.beam(loads);
  const envelope = beam.case === null && beam.combinations.length > 0 ? member.envelope(loads) : null;
  const stress =
    stressAt === undefined ? undefined : beam.has_equilibrium ? member.stress(stressAt, loads) : null;
  const steps = compareSteps && member.compareSteps(compareSteps, loads);
  const messages = new Set(beam.diagnostics.map(({ message }) => message));
  const further = [envelope, stress, steps]
    .flatMap((result) => diagnosticsOf(result ?? {}))
    .filter(({ message }) => !messages.has(message) && messages.add(message));
  const units = new DisplayUnits(member.info, choice);
  const fileUnits = new DisplayUnits(member.info, 'file');
  const tables = (): (string | false | null | undefined)[] => [
    caseHeading(beam),
    theoryHeading(beam),
    resultTable(beam, units),
    bucklingTable(beam, units),
    supportTable(beam, units),
    stationTable(beam, units),
    vibrationTable(beam),
    ...rotorTexts(beam),
    ...(envelope ? envelopeTables(envelope, units) : []),
    matrix && matrixTable(beam.K, units),
    stress && stressTable(stress, units),
    steps && stepsTable(steps, units),
  ];
  return {
    diagnostics: [...beam.diagnostics, ...further],
    json: {
      ...beamJson(beam, envelope, diagrams),
      stress: stress && { ...stress, field: undefined, diagnostics: undefined },
      steps,
    },
    table: () => tables().filter(Boolean).join('\n') + reasonLines(Object.entries(beam.reasons)),
    csv: () =>
      diagrams
        ? diagramCsv(beam.diagrams)
        : resultCsv(beam, fileUnits, [
            ...listResults(beam, envelope, fileUnits),
            ...stabilityResults(beam, envelope, fileUnits),
            ...rotorResults(beam),
          ]),
  };
}

export function addBeam(program: Command, run: Run): void {
  addBeamFlags(
    addCommandWithUnits(
      program,
      'beam',
      "deflection, stress, reactions, buckling, frequencies and stiffness; options replace those under the file's 'beam'",
    ),
  )
    .argument('<file...>', 'a geometry file, or a stack of them')
    .option('--case <name>', 'a load case or a combination (default: every load acts once)')
    .option(
      '--z <list>',
      "give displacements, forces and stress there, such as 3,6 in the file's units, or 15m",
      (text) => text.split(',').map(parseQuantity),
    )
    .option('--matrix', 'print the 12x12 stiffness matrix in the table too')
    .option('--diagrams', 'give forces and displacements along z: in JSON, or as the CSV')
    .option('--stress-at <z>', 'give normal and shear stress over the section there', parseNumber)
    .option('--compare-steps <list>', 'give the error of so many prisms, such as 1,2,4,8', parseNumbers)
    .action(async (paths: string[], { format, set, ...options }: Options & CommonOptions) => {
      run.outcome = outcomeOf(await run.load(paths, { format, set }), options);
    });
}
