import { describe, expect, test } from 'vitest';
import { set, remove } from '../../../web/session/yaml-data.ts';
import { additionRefusal, additionsTo } from '../../../web/views/beam/edit/additions.ts';
import { withCaseEdits } from '../../../web/views/beam/edit/case-edits.ts';
import { type Editing, editingOf } from '../../../web/views/beam/edit/editing.ts';
import {
  type Field,
  listEntries,
  type ListName,
  LISTS,
  OPTION_KEYS,
  simpleKeys,
} from '../../../web/views/beam/edit/entries.ts';
import { entrySummary } from '../../../web/views/beam/edit/entry-summary.ts';
import { type NumberField, numberEdits } from '../../../web/views/beam/edit/number-row.ts';
import { HELD_BY_TYPE } from '../../../web/views/beam/edit/supports.ts';
import { boxText, fileText, unitOfText, unitsAt } from '../../../web/views/beam/edit/value-text.ts';
import { BEAM_KEYS, DisplayUnit } from '../../../wasm/src/api/index.ts';
import { bar, editingFor, open, written } from './support.ts';

const LIST_NAMES = Object.keys(LISTS) as ListName[];
/** For a file in N. */
const [KN, KIP] = [new DisplayUnit('kN', 1e-3), new DisplayUnit('kip', 1 / 4448.2216152605)];

describe('a box', () => {
  test.each([
    ['-10000', '-10', 'kN'],
    ['-10 kN', '-10', 'kN'],
    ['2 kip', '2 kip', ''],
    ['3 m', '3 m', ''],
    ['2*load', '2*load', 'N'],
    ['2*3 kN', '2*3', 'kN'],
    ['2*3 kip', '2*3 kip', ''],
    ['2e3*3', '2e3*3 N', ''],
    ['1-1/2 kN', '1-1/2 kN', ''],
    ['1-1/2', '(1-1/2) N', ''],
    ['2*e3', '2*e3', 'N'],
    ['2*load kN', '2*load kN', ''],
  ])('shows %s as %s, and names the unit "%s"', (typed, shown, unit) => {
    const units = { shown: KN, inFile: 'N' };
    expect([boxText(typed, units), unitOfText(shown, units)]).toEqual([shown, unit]);
  });

  test.each([
    ['-20', KN, '5', '-20000'],
    ['−2,5', KN, '', '-2500'],
    ['-20', KN, '5kN', '-20kN'],
    ['-20', KN, '5 kip', '-20 kN'],
    ['3', KIP, '5', '3 kip'],
    ['0', KIP, '5 kN', '0'],
    ['load/2', KN, '5 kN', 'load/2'],
    ['-10*1.5', KN, '-10 kN', '-10*1.5 kN'],
    ['−(1e1 + 2)/2', KN, '5', '-(1e1 + 2)/2 kN'],
    ['12/2', new DisplayUnit('N'), '5', '12/2'],
    ['12/2', new DisplayUnit('N'), '5 kN', '12/2 N'],
    ['1-1/2', KN, '', null],
    ['1,000', KN, '', null],
    ['1.2.3', KN, '', null],
    ['1e999', KN, '', null],
  ])('writes %s in %o over "%s" as %s', (text, unit, old, expected) => {
    expect(fileText(text, unit, old)).toBe(expected);
  });
});

const FULL = bar(
  'supports: [{z: 0, type: fixed}, {z: span, springs: {uy: 1}, at: [0, 0]}]',
  'loads: [{z: 1000, force: [0, 1, 0]}, {line: [0, 1, 0]}]',
  'masses: [{z: 1000, mass: 1}]',
  'foundation: [{k: 1}]',
  'gravity: [0, -9810, 0]',
);

function numbersOf(
  { path, type, required }: Pick<Field, 'path' | 'type' | 'required'>,
  count?: number,
): NumberField[] {
  if (type.kind === 'number') return [{ path, type, count, required, label: 'It' }];
  if (type.kind === 'record')
    return type.keys.flatMap((key) => numbersOf({ ...key, path: [...path, key.name] }));
  if (type.kind !== 'tuple') return [];
  return type.components.flatMap((_, i) =>
    numbersOf({ path: [...path, i], type: type.item, required }, type.components.length),
  );
}

const numberFields = ({ source }: Editing): NumberField[] =>
  LIST_NAMES.flatMap((list) => listEntries(source.block, list)).flatMap(({ fields }) =>
    fields.flatMap((field) => numbersOf(field)),
  );

const [POUND, FOOT, KIP_N] = [0.45359237, 304.8, 4448.2216152605];
/** One shown unit in mm, N and kg. */
// prettier-ignore
const SIZES: Record<string, number> = {
  m: 1000, mm: 1, kN: 1e3, 'kN·m': 1e6, 'kN/m': 1, 'kN·m/rad': 1e6, 'kN/m²': 1e-3, kg: 1, 'kg·m²': 1e6, 'm/s²': 1000,
  ft: FOOT, in: 25.4, kip: KIP_N, 'kip·ft': KIP_N * FOOT, 'kip/ft': KIP_N / FOOT, 'kip·ft/rad': KIP_N * FOOT,
  'kip/ft²': KIP_N / FOOT ** 2, lb: POUND, 'lb·ft²': POUND * FOOT ** 2, 'ft/s²': FOOT,
};

test.each([
  ['3.7', 'metric'],
  ['3.7', 'us'],
  ['1 + 5.4/2', 'metric'],
  ['1 + 5.4/2', 'us'],
] as const)(
  '%s typed into any box in %s units reaches the engine, and is shown again',
  async (typed, choice) => {
    const editing = await editingFor(FULL, choice);
    const fields = numberFields(editing).filter(({ path }) => path[0] !== 'supports' || path[1] === 1);
    expect(fields.length).toBeGreaterThan(30);
    for (const field of fields) {
      const units = unitsAt(editing.units, field.path, field.type);
      const next = await editingFor(written(editing, numberEdits(editing, field, typed)), choice);
      const at = (root: unknown) =>
        field.path.reduce(
          (outer, step) => (outer instanceof Map ? outer.get(step) : (outer as never)[step]),
          root,
        );
      expect((at(next.info.beam) as number) / SIZES[units.shown.name], field.path.join()).toBeCloseTo(3.7, 9);
      expect(boxText(at(next.source.block) as string, units)).toBe(typed);
    }
  },
);

test('bare arithmetic in the file keeps its value when any box writes back what it shows', async () => {
  const editing = await editingFor(FULL, 'us');
  for (const field of numberFields(editing).filter(({ path }) => path[0] !== 'supports' || path[1] === 1)) {
    const text = boxText('12/2', unitsAt(editing.units, field.path, field.type));
    const { info } = await editingFor(written(editing, numberEdits(editing, field, text)), 'us');
    const value = field.path.reduce((outer: unknown, step) => (outer as never)[step], info.beam);
    expect(value, text).toBeCloseTo(6, 9);
  }
});

test('an empty box removes an optional key, zeroes a component, and is refused for a required key', async () => {
  const editing = await editingFor(
    bar('masses: [{z: 5, mass: 1, offset: [1, 2, 3]}]', 'foundation: [{to: 9, k: 1}]'),
  );
  const emptied = (key: string) =>
    numberEdits(
      editing,
      numberFields(editing).find(({ path }) => path.join('/') === key)!,
      '',
    );
  expect(written(editing, emptied('foundation/0/to'))).toContain('[{k: 1}]');
  expect(written(editing, emptied('masses/0/offset/1'))).toContain('[1, 0, 3]');
  expect(emptied('masses/0/z')).toMatch(/needs a value/);
});

test('nothing is converted with the units of an earlier text', async () => {
  const inputOf = (content: string) => ({
    sources: [{ name: 'bar.yaml', content }],
    files: {},
    parameters: {},
  });
  const model = { id: 0, input: inputOf(bar()), info: (await open(bar())).info, diagnostics: [] };
  const force = (content: string) =>
    (editingOf({ input: inputOf(content), model, unitChoice: null }) as Editing).units.of('force').toFile(2);
  expect([force(bar('error: 1')), force(bar('error: 1').replace('mm, N', 'mm, kN'))]).toEqual([2000, 2]);
});

test('every declared key has a place in the form, but those of the pages Steps and Rotor', () => {
  const placed = [
    ...LIST_NAMES,
    ...[...OPTION_KEYS, ...LIST_NAMES.flatMap(simpleKeys)].map(({ name }) => name),
  ];
  expect([...placed, 'steps', 'rotor_speed', 'rotor_blades'].sort()).toEqual(
    BEAM_KEYS.map(({ name }) => name).sort(),
  );
});

test('the form ticks what the engine holds for each type of support', async () => {
  const types = [...HELD_BY_TYPE.keys()];
  const member = await open(
    bar(`supports: [${types.map((type, i) => `{z: ${1000 * i}, type: ${type}}`).join()}]`),
  );
  expect(member.beam({ modes: 0 }).supports.map(({ hold }) => hold)).toEqual([...HELD_BY_TYPE.values()]);
});

test('whatever is added is valid as it is, and can be removed again', async () => {
  for (const list of LIST_NAMES) {
    for (const addition of additionsTo(list)) {
      const before = bar('supports:', '  - {z: 0, type: fixed}');
      const editing = await editingFor(before);
      const { edits, path } = addition.add(editing);
      const text = written(editing, edits);
      const member = await open(text);
      expect([...member.diagnostics, ...member.beam().diagnostics], addition.title).toEqual([]);
      const next = await editingFor(text);
      expect(listEntries(next.source.block, list).map((entry) => entry.path)).toContainEqual(path);
      expect(written(next, [remove(path)])).toBe(before);
    }
  }
});

test('a further support keeps those at the ends, which follow the span', async () => {
  const editing = await editingFor(bar('supports: [pinned, pinned] # simple'));
  expect(written(editing, additionsTo('supports')[0].add(editing).edits)).toBe(
    bar(
      'supports: # simple',
      '  - {z: 0, type: pinned}',
      '  - {z: span, type: roller}',
      '  - {z: 3000, type: roller}',
    ),
  );
});

test('combinations that are written as a list are not replaced by a new one', async () => {
  const editing = await editingFor(bar('combinations: [{name: A, base: 1}]'));
  expect(additionRefusal(editing, 'combinations')).toMatch(/only be changed in the text/);
  expect(additionRefusal(editing, 'loads')).toBeNull();
});

test('the combinations follow a case that is renamed or loses its last load', async () => {
  const loads = ['snow', 'wind', 'wind'].map((name) => `{line: [0, 1, 0], case: ${name}}`);
  const editing = await editingFor(
    bar(`loads: [${loads.join(', ')}]`, 'combinations: {A: {snow: 1.5, wind: 0.9}}'),
  );
  const factors = async (edit: ReturnType<typeof set>) =>
    (await open(written(editing, withCaseEdits(editing.source, [edit])))).info.beam!.combinations!.A;
  expect(await factors(set(['loads', 0, 'case'], 'ice'))).toEqual({ ice: 1.5, wind: 0.9 });
  expect(await factors(set(['loads', 0, 'case'], 'wind'))).toEqual({ wind: 0.9 });
  expect(await factors(remove(['loads', 0]))).toEqual({ wind: 0.9 });
  expect(await factors(set(['loads', 1, 'case'], 'gust'))).toEqual({ snow: 1.5, wind: 0.9 });
});

test('an entry is summed up in the shown units', async () => {
  const editing = await editingFor(
    bar(
      'supports: [{z: span/2, hold: [ux, rz], springs: {uy: 200}, at: shear_center}]',
      'tip_mass: 2 t',
      'loads: [{z: 1500, force: [0, -load, 2000], case: snow}, {to: 2 m, line: [0, -z/1000, 0]}]',
      'combinations: {ULS: {base: 1.35, snow: 1.5}}',
    ),
  );
  const entries = LIST_NAMES.flatMap((list) => listEntries(editing.source.block, list));
  expect(
    entries.map((entry) => `${entry.title}: ${entrySummary(editing, entry)}`.replaceAll('\u00a0', ' ')),
  ).toEqual([
    'Support 1: z = span/2, holds ux rz, spring uy = 200 kN/m, at shear centre',
    'Load 1: z = 1.5 m, Fy = -load, Fz = 2 kN, snow',
    'Load 2: qy = -z/1000, to 2 m',
    'Tip mass: 2 t',
    'ULS: 1.35 × base + 1.5 × snow',
  ]);
});
