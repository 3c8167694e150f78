// A flag for each key under `beam` that is not a list of entries.
import { type Command, Option } from 'commander';
import { BEAM_DEFAULTS, BEAM_KEYS, type BeamKey } from '../api/index.ts';
import { parseNames, parseNumber, parseQuantity, parseRange, parseVector } from './arguments.ts';

/** Help texts are phrases, without a capital or a full stop. */
const asPhrase = (sentences: string): string =>
  sentences
    .replace(/\.$/, '')
    .replace(
      /(^|\. )([A-Z0-9])/g,
      (_, stop: string, first: string) => (stop ? '; ' : '') + first.toLowerCase(),
    );

function helpOf({ option, description, type }: BeamKey): string {
  const choice = type.kind === 'tuple' ? type.item : type;
  const words = choice.kind === 'choice' ? `: ${choice.words.join(', ')}` : '';
  // A flag cannot hold the other form.
  const meaning = type.kind === 'tuple' && type.or ? description.replace(/, or .*/, '') : description;
  const byDefault = [BEAM_DEFAULTS[option]].flat() as (number | string | boolean)[];
  return asPhrase(meaning) + words + (byDefault.some(Boolean) ? ` (default: ${byDefault.join()})` : '');
}

function optionsOf(key: BeamKey): Option[] {
  const { name, type } = key;
  const flag = name.replaceAll('_', '-');
  switch (type.kind) {
    case 'flag':
      return [
        new Option(`--${flag}`, helpOf(key)),
        new Option(`--no-${flag}`, `switches off '${name}: true' of the file`),
      ];
    case 'number':
    case 'whole_number':
      return [
        new Option(`--${flag} <${type.kind === 'number' ? 'value' : 'n'}>`, helpOf(key)).argParser(
          type.kind === 'number' ? parseQuantity : parseNumber,
        ),
      ];
    case 'choice':
      return [new Option(`--${flag} <word>`, helpOf(key))];
    case 'tuple': {
      const option = new Option(`--${flag} <${type.components.join()}>`, helpOf(key));
      if (type.item.kind === 'choice') return [option.argParser(parseNames)];
      return [option.argParser(type.components.length === 2 ? parseRange : parseVector)];
    }
    default:
      return [];
  }
}

export function addBeamFlags(command: Command, isWanted: (key: BeamKey) => boolean = () => true): Command {
  for (const option of BEAM_KEYS.filter(isWanted).flatMap(optionsOf)) command.addOption(option);
  return command;
}
