// The check against the rotor's bands, as tables or as further rows of the CSV.
import { bandName, type Beam, HERTZ, NO_UNIT, placeInBands, rotorTables } from '../api/index.ts';
import type { Result } from './beam-tables.ts';
import { textTable } from './terminal.ts';

export const rotorTexts = (beam: Beam): string[] =>
  rotorTables(beam).map(
    ({ title, columns, rows, note }) =>
      textTable([[title]]) +
      textTable([
        columns.map(({ name, unit }) => name.toLowerCase() + (unit ? ` [${unit}]` : '')),
        ...rows.map((row) => row.map(({ text }) => text)),
      ]) +
      (note ? `${note.replaceAll('. ', '.\n')}\n` : ''),
  );

export function rotorResults(beam: Beam): Result[] {
  const { bands = [], clearances = [] } = beam.rotor ?? {};
  return [
    ...bands.flatMap((band) =>
      (['from', 'to'] as const).map((edge): Result => [`rotor.${bandName(band)}.${edge}`, band[edge], HERTZ]),
    ),
    ...clearances.map((each, i): Result => [
      `rotor.margin.${i + 1}`,
      each.margin,
      NO_UNIT,
      placeInBands(beam, each),
    ]),
  ];
}
