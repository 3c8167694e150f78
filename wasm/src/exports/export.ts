import {
  baseName,
  CsfError,
  engineInfo,
  type Member,
  type ScalarKey,
  stemOf,
  UNIT_CHOICES,
  unknownOptions,
} from '../api/index.ts';
import { dxfOf } from './dxf.ts';
import {
  beamFigure,
  envelopeFigure,
  plotsFigure,
  sectionFigure,
  solidFigure,
  weightsFigure,
} from './figures.ts';
import { EXPORT_FORMATS } from './formats.ts';
import { Job } from './job.ts';
import { glbOf, stlOf } from './meshes.ts';
import { numbered, safeName } from './paths.ts';
import { PICTURE_EXTENSIONS, pictureFormatOf } from './picture.ts';
import { reportOf } from './report.ts';
import { csvOf, jsonOf } from './tables.ts';
import type { Content, ExportFormat, ExportOptions, ExportResult, OutputFile } from './types.ts';
import { isUpright } from './up-axis.ts';
import { plainYaml } from './yaml/files.ts';

// prettier-ignore
const OPTIONS: (keyof ExportOptions)[] = [
  'path', 'z', 'stations', 'lobatto', 'keys', 'view', 'beam', 'G', 'nu', 'damping', 'up', 'units', 'progress',
];

/** Twice the drawing's resolution, so that a picture stays sharp in print and on high-density screens. */
const PICTURE_SCALE = 2;
/** In percent of critical damping: the value of the NREL 5-MW reference tower. */
const DEFAULT_DAMPING = 1;

function stationsOf(member: Member, { z, stations, lobatto }: ExportOptions): number[] | undefined {
  if ([z, stations, lobatto].filter((each) => each !== undefined).length > 1 || z?.length === 0)
    throw CsfError.of('stations', 'Give either a list of z, or a number of even or of Lobatto stations.');
  if (lobatto !== undefined) return member.stations(lobatto, 'lobatto');
  return stations === undefined ? z : member.stations(stations);
}

function pictures(
  job: Job,
  zs: number[],
  format: 'png' | 'svg',
  { view = 'section', keys, beam, path = '' }: ExportOptions,
): Content[] {
  if (path && !pictureFormatOf(path))
    throw CsfError.of('usage', `End the picture's name with ${PICTURE_EXTENSIONS}.`);
  const drawings = {
    section: () => zs.map((z) => sectionFigure(job, z)),
    plots: () => [plotsFigure(job, (keys as ScalarKey[] | undefined) ?? ['A', 'Ix', 'Iy'])],
    weights: () => [weightsFigure(job, job.member.weights())],
    solid: () => [solidFigure(job)],
    elevation: () => [beamFigure(job, beam, false)],
    diagrams: () => [beamFigure(job, beam, true)],
    envelope: () => [envelopeFigure(job, beam)],
  }[view];
  if (!drawings)
    throw CsfError.of(
      'usage',
      'The view must be section, plots, weights, solid, elevation, diagrams or envelope.',
    );
  return drawings().map((drawing) => ({
    drawing,
    format: pictureFormatOf(path) ?? format,
    scale: PICTURE_SCALE,
  }));
}

/** The primary file names the blade file, so that name has no spaces or quotes. */
function beamDynFiles(
  job: Job,
  path: string,
  { beam, G, nu, damping = DEFAULT_DAMPING }: ExportOptions,
): OutputFile[] {
  const name = baseName(path);
  const bladeName = `${safeName(stemOf(name))}_blade.dat`;
  const fields = { beam, G, nu, damping, blade_file: bladeName };
  const { primary, blade } = job.solverFile<Record<'primary' | 'blade', string>>('beamdyn_blade', fields);
  return [
    { path, content: primary },
    { path: path.slice(0, path.length - name.length) + bladeName, content: blade },
  ];
}

function contentsOf(
  job: Job,
  format: Exclude<ExportFormat, 'yaml' | 'beamdyn'>,
  zs: number[],
  options: ExportOptions,
): Content[] {
  const { keys, beam, G, nu, lobatto, damping = DEFAULT_DAMPING } = options;
  switch (format) {
    case 'csv':
      return [csvOf(job, zs, keys)];
    case 'json':
      return [jsonOf(job, zs, keys)];
    case 'report':
      return [reportOf(job, zs, keys, beam)];
    case 'opensees':
    case 'sap2000': {
      const { E } = job.member.info.files[0].material;
      if (job.member.info.files.some(({ material }) => material.E !== E))
        job.warn(
          'several-moduli',
          'The files have different E, and the areas and second moments of each row are relative to the E of its own file. E_ref is that of the first file, and G_ref applies to every row.',
        );
      return [job.solverFile(format === 'opensees' ? 'opensees_data' : 'sap2000_tables', { lobatto }, zs)];
    }
    case 'opensees-tcl':
    case 'openseespy':
      if (options.z ?? options.stations)
        throw CsfError.of(
          'stations',
          'This model has its sections at Lobatto points. Give their number, or none.',
        );
      return [job.solverFile('opensees_model', { python: format === 'openseespy', lobatto, beam, G, nu })];
    case 's2k':
      return [job.solverFile('s2k_model', { beam, G, nu, upright: isUpright(job, options.up) })];
    case 'elastodyn':
      return [job.solverFile('elastodyn_tower', { beam, damping }, stationsOf(job.member, options))];
    case 'subdyn':
      return [job.solverFile('subdyn_model', { beam, G, nu, damping })];
    case 'dxf':
      return zs.map((z) => dxfOf(job, z));
    case 'svg':
    case 'png':
      return pictures(job, zs, format, options);
    case 'stl':
      return [stlOf(job)];
    case 'glb':
      return [glbOf(job, options.up)];
  }
}

/**
 * Converts the member to one of EXPORT_FORMATS. Nothing is written: the files are returned. Rejects with a
 * CsfError.
 */
export async function exportMember(
  member: Member,
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<ExportResult> {
  const info = EXPORT_FORMATS.find(({ id }) => id === format);
  if (!info)
    throw CsfError.of(
      'usage',
      `There is no format '${format}'. Choose from ${EXPORT_FORMATS.map(({ id }) => id).join(', ')}.`,
    );
  const { units = null } = options;
  if (units !== null && !UNIT_CHOICES.includes(units))
    throw CsfError.of('usage', `The units must be one of ${UNIT_CHOICES.join(', ')}.`);
  const job = new Job(member, (await engineInfo()).keys, options.progress, units);
  if (!info.convertsUnits && units !== null && units !== 'file')
    throw CsfError.of('usage', `The format ${format} has fixed units. Leave the choice of units out.`);
  job.collect(unknownOptions('exportMember', options, OPTIONS));
  const path =
    options.path ??
    `${stemOf(baseName(member.info.files[0].name))}${format === 'yaml' ? '-plain' : ''}${info.extension}`;
  if (options.keys?.join() === 'all')
    options = {
      ...options,
      keys: [...job.keys.values()].filter(({ scalar }) => scalar).map(({ key }) => key),
    };
  const given = stationsOf(member, options);
  let files: OutputFile[];
  if (format === 'yaml') {
    files = await plainYaml(job, given ?? [member.info.z0, member.info.z1], path);
  } else if (format === 'beamdyn') {
    files = beamDynFiles(job, path, options);
  } else {
    const chosen = given ? options : { ...options, ...info.defaults };
    const contents = contentsOf(job, format, stationsOf(member, chosen) ?? [member.info.z0], chosen);
    files = contents.map((content, i) => ({ path: numbered(path, i, contents.length), content }));
  }
  return { files, diagnostics: job.diagnostics };
}
