import { Argument, type Command, Option } from 'commander';
import { type BeamInput, CsfError } from '../../api/index.ts';
import {
  EXPORT_FORMATS,
  type ExportFormat,
  type ExportFormatInfo,
  exportMember,
  type ExportOptions,
} from '../../exports/index.ts';
import {
  addStationOptions,
  chosenStations,
  parseNames,
  parseNumber,
  type StationOptions,
} from '../arguments.ts';
import { addBeamFlags } from '../beam-flags.ts';
import { addCommandWithUnits, type CommonOptions, type Run } from '../command.ts';
import { writeOutputs } from '../outputs.ts';
import { printable, textTable } from '../terminal.ts';

type Options = CommonOptions &
  Omit<ExportOptions, 'beam' | 'z'> &
  StationOptions &
  BeamInput & { output: string };

/** For each flag, the entries of a format's `options` that make use of it. A flag that is not listed is a load. */
const USED_BY: Record<string, ExportFormatInfo['options'] | undefined> = {
  z: ['stations', 'section'],
  stations: ['stations', 'section'],
  lobatto: ['stations', 'section', 'lobatto'],
  keys: ['keys'],
  view: ['view'],
  G: ['G'],
  nu: ['G'],
  damping: ['damping'],
  up: ['up'],
  tipMass: ['tipMass', 'loads'],
  gravity: ['gravity', 'loads'],
  secondOrder: ['gravity', 'loads'],
  // ElastoDyn and BeamDyn ignore these two, but they are accepted so that the file's values can be overridden.
  supports: ['tipMass', 'loads'],
  shear: ['tipMass', 'loads'],
};

function rejectUnusedOptions(format: ExportFormat, given: object): void {
  const { options } = EXPORT_FORMATS.find(({ id }) => id === format)!;
  const unused = Object.keys(given).find(
    (name) => !(USED_BY[name] ?? ['loads']).some((each) => options.includes(each)),
  );
  if (unused)
    throw CsfError.of(
      'usage',
      `The format ${format} does not use --${unused.replace(/(?<=.)[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}. Leave it out.`,
    );
}

function addFormatSpecificOptions(command: Command): void {
  addStationOptions(command)
    .option(
      '--keys <list>',
      "results for a table, a plot or the report, such as A,Ix,I_t, or 'all'",
      parseNames,
    )
    .addOption(
      new Option('--view <view>', 'what a picture shows').choices([
        'section',
        'plots',
        'weights',
        'solid',
        'elevation',
        'diagrams',
        'envelope',
      ]),
    )
    .option('--case <name>', 'a load case or a combination (default: every load acts once)')
    .option('--G <modulus>', 'shear modulus of weight 1, if the file gives none', parseNumber)
    .addOption(
      new Option('--nu <ratio>', "Poisson's ratio, in place of --G").argParser(parseNumber).conflicts('G'),
    )
    .option('--damping <percent>', 'structural damping for OpenFAST (default: 1)', parseNumber)
    .addOption(
      new Option(
        '--up <axis>',
        'the axis that points up in glb and s2k (default: z for a tower, else y)',
      ).choices(['y', 'z']),
    );
}

export function addExport(program: Command, run: Run): void {
  const command = addCommandWithUnits(
    program,
    'export',
    'write the member for another program, or as a picture or a report',
  )
    .addArgument(new Argument('<format>', 'one of those below').choices(EXPORT_FORMATS.map(({ id }) => id)))
    .argument('<file...>', 'a geometry file, or a stack of them')
    .requiredOption('-o, --output <path>', 'the file to write; further ones are named after it');
  addFormatSpecificOptions(command);
  addBeamFlags(command, (key) => key.affects_exports)
    .addHelpText(
      'after',
      `\nFormats:\n${textTable(EXPORT_FORMATS.map(({ id, title, description }) => [`  ${id}`, `${title}. ${description}`]))}`,
    )
    .action(
      async (kind: ExportFormat, paths: string[], { format, set, units, output, ...given }: Options) => {
        rejectUnusedOptions(kind, given);
        const member = await run.load(paths, { format, set });
        const { z, stations, lobatto, keys, view, G, nu, damping, up, ...beam } = given;
        const { files, diagnostics } = await exportMember(member, kind, {
          path: output,
          z: chosenStations(member, { z }),
          stations,
          lobatto,
          keys,
          view,
          G,
          nu,
          damping,
          up,
          units,
          beam,
        });
        run.diagnostics.push(...diagnostics);
        await writeOutputs(files);
        const written = files.map(({ path }) => path);
        run.outcome = {
          json: { files: written },
          table: () => written.map((path) => `Wrote ${printable(path)}\n`).join(''),
          csv: () => [['path'], ...written.map((path) => [path])],
        };
      },
    );
}
