import { type Command, InvalidArgumentError, Option } from 'commander';
import { hasUnit, type Member, type Point } from '../api/index.ts';

export function parseNumber(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text.replace('−', '-'));
  if (!Number.isFinite(value)) throw new InvalidArgumentError(`'${text}' is not a number.`);
  return value;
}

export const parseNumbers = (text: string): number[] => text.split(',').map(parseNumber);
export const parseNames = (text: string): string[] =>
  text
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);

/** A number in the file's units, or a text such as -2kN, which the engine converts. */
export function parseQuantity(text: string): number | string {
  const plain = text.trim().replace('−', '-');
  return hasUnit(plain) && Number.isNaN(Number(plain)) ? plain : parseNumber(text);
}

export function parseVector(text: string): (number | string)[] {
  const values = text.split(',').map(parseQuantity);
  if (values.length !== 3) throw new InvalidArgumentError('Give three numbers, as in 0,1000,0 or 0,-2kN,0.');
  return values;
}

export function parseRange(text: string): (number | string)[] {
  const values = text.split(',').map(parseQuantity);
  if (values.length !== 2)
    throw new InvalidArgumentError('Give the minimum and the maximum, as in 6.9,12.1.');
  return values;
}

export function parsePoint(text: string): Point {
  const values = parseNumbers(text);
  if (values.length !== 2) throw new InvalidArgumentError('Give two numbers, as in 0,1.5.');
  return values as Point;
}

export type Settings = Record<string, number | string>;

export function parseSetting(text: string, earlier: Settings = {}): Settings {
  const [, name, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as name=value.');
  return { ...earlier, [name.trim()]: parseQuantity(value) };
}

export interface StationOptions {
  /** A text has a unit. */
  z?: (number | string)[];
  stations?: number;
  lobatto?: number;
}

export function addStationOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--z <list>', "stations, such as 0,2.5 in the file's units, or 15m")
        .argParser((text) => text.split(',').map(parseQuantity))
        .conflicts(['stations', 'lobatto']),
    )
    .addOption(
      new Option('--stations <n>', 'evenly spaced stations').argParser(parseNumber).conflicts('lobatto'),
    )
    .addOption(new Option('--lobatto <n>', 'Gauss-Lobatto stations').argParser(parseNumber));
}

/** The stations that the options ask for, or undefined if they name none. */
export function chosenStations(
  member: Member,
  { z, stations, lobatto }: StationOptions,
): number[] | undefined {
  if (lobatto !== undefined) return member.stations(lobatto, 'lobatto');
  if (stations !== undefined) return member.stations(stations);
  return z?.map((each) =>
    typeof each === 'number' ? each : member.request<number>('length', { z: each }).result,
  );
}

export const sectionStations = (member: Member): number[] => [
  ...new Set(member.info.files.flatMap((file) => file.sections.map((section) => section.z))),
];
