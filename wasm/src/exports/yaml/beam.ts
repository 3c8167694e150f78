// The `beam` block of a new file, with the parameters and tables that its expressions use.
import { asBeamBlock, BEAM_DEFAULTS, type BeamOptions, type Point } from '../../api/index.ts';
import type { Job } from '../job.ts';
import { lookupTable, tableNames } from './laws.ts';
import { flow } from './write.ts';

/** These are left out where they have their default. */
const LAYOUT_KEYS = [
  'foundation',
  'masses',
  'loads',
  'combinations',
  'warping',
  'secondOrder',
  'buckling',
  'rotorSpeed',
  'rotorBlades',
] as const;
const QUOTED_OR_NAME = /"[^"]*"|'[^']*'|(?<![\d.])[\p{L}_][\p{L}\p{N}_]*/gu;

export interface BeamPart {
  /** Under `CSF`. */
  lines: string[];
  tables: Map<string, Point[]>;
}

/** The part of the member whose file gives a key, and that file's parameters. */
interface KeyScope {
  file: number;
  parameters: Record<string, number>;
}

function blockLines(beam: BeamOptions): string[] {
  const options = { ...beam };
  for (const key of LAYOUT_KEYS) if (flow(options[key]) === flow(BEAM_DEFAULTS[key])) delete options[key];
  const entries: [string, unknown][] = Object.entries(asBeamBlock(options));
  const isListOfMaps = (value: unknown): value is object[] =>
    Array.isArray(value) && typeof value[0] === 'object';
  if (!entries.some(([, value]) => isListOfMaps(value))) return [`beam: ${flow(asBeamBlock(options))}`];
  return [
    'beam:',
    ...entries.flatMap(([key, value]) =>
      isListOfMaps(value)
        ? [`  ${key}:`, ...value.map((entry) => `    - ${flow(entry)}`)]
        : [`  ${key}: ${flow(value)}`],
    ),
  ];
}

export function beamPart(job: Job, beam: BeamOptions): BeamPart {
  const { member } = job;
  const parameters = new Map<string, number>();
  const tables = new Map<string, Point[]>();
  const add = <Value>(known: Map<string, Value>, name: string, value: Value): void => {
    if (known.has(name) && flow(known.get(name)) !== flow(value))
      job.refuse(
        'not-the-same',
        `'${name}' has one meaning under 'loads' and another under 'foundation', so they cannot stand in one file. Rename one.`,
      );
    known.set(name, value);
  };
  const formulas = {
    foundation: (beam.foundation ?? []).map(({ k }) => k),
    loads: (beam.loads ?? []).flatMap(({ line }) => line ?? []),
  };
  for (const [key, values] of Object.entries(formulas)) {
    const expressions = values.filter((value) => typeof value === 'string');
    if (expressions.length === 0) continue;
    const scope = member.request<KeyScope>('beam_scope', { name: key }).result;
    for (const name of new Set(expressions.flatMap((expression) => expression.match(QUOTED_OR_NAME) ?? [])))
      if (Object.hasOwn(scope.parameters, name)) add(parameters, name, scope.parameters[name]);
    for (const name of new Set(expressions.flatMap(tableNames)))
      add(tables, name, lookupTable(member, scope.file, name));
  }
  const named = parameters.size > 0 ? [`parameters: ${flow(Object.fromEntries(parameters))}`] : [];
  return { lines: [...named, ...blockLines(beam)], tables };
}
