import { describe, expect, test } from 'vitest';
import {
  DisplayUnits,
  factorBetween,
  hasUnit,
  type Role,
  type UnitChoice,
} from '../../wasm/src/api/index.ts';
import { formatGrouped } from '../../wasm/src/api/text/format.ts';
import { ROLES } from '../../wasm/src/api/text/unit-roles.ts';
import { linearTicks } from '../../wasm/src/drawing/axis.ts';
import { engineInfo, exportMember, type ExportOptions, load } from '../../wasm/src/index.ts';
import { cantileverIn, UNIT_SYSTEMS } from './unit-systems.ts';

const square = (label: string, side: string): string =>
  `CSF: {${label && `units: "${label}", `}sections: {S: {z: 0, polygons: {p: {weight: 1, shape: {type: rectangle, b: ${side}, h: ${side}}}}}}}`;

const unitsFor = async (label: string, choice?: UnitChoice, side = '0.3 m'): Promise<DisplayUnits> =>
  new DisplayUnits((await load(square(label, side))).info, choice);

test.each([
  [4840, 6, '4,840'],
  [-1234567.891, 6, '-1,234,568'],
  [1234.5678, 6, '1,234.57'],
  [123456, 3, '123,000'],
  [999.99999, 6, '1,000'],
  [0.12345678, 6, '0.123457'],
  [2.4999999999999996, 1, '3'],
  [9_876_543_210, 6, '9,876,543,210'],
  [1.23456789e12, 6, '1.23457e12'],
  [1.5e-7, 6, '1.5e-7'],
  [-0, 6, '0'],
  [NaN, 6, '–'],
])('%s to %s digits is written as %s', (value, digits, text) => {
  expect(formatGrouped(value, digits)).toBe(text);
});

// 1 in = 25.4 mm, 1 lb = 0.45359237 kg and 1 lbf = 4.4482216 N. The other factors are those of NIST SP 811, appendix B.
describe.each<[string, UnitChoice, [Role, number, string][]]>([
  [
    'm, N, kg',
    'metric',
    [
      ['stress', 6.0128e7, '60.128 MPa'],
      ['moment', 4.84e6, '4,840 kN·m'],
      ['deflection', 0.0064, '6.4 mm'],
      ['secondMoment', 8.356e-5, '8,356 cm⁴'],
      ['warpingConstant', 1.26e-7, '126,000 cm⁶'],
      ['modulus', 2.1e11, '210 GPa'],
      ['rotation', 0.0025, '2.5 mrad'],
      ['stressPerTorque', 2000, '2 MPa/(kN·m)'],
    ],
  ],
  [
    'mm, N, kg',
    'metric',
    [
      ['span', 12500, '12.5 m'],
      ['stress', 355, '355 MPa'],
      ['moment', 2e7, '20 kN·m'],
      ['lineLoad', 5, '5 kN/m'],
      ['bendingStiffness', 1.75e13, '17,500 kN·m²'],
      ['density', 7.85e-6, '7,850 kg/m³'],
      ['massPerLength', 0.0422, '42.2 kg/m'],
      ['massMoment', 656, '0.656 kg·m'],
      ['acceleration', 9810, '9.81 m/s²'],
      ['volume', 2e8, '0.2 m³'],
    ],
  ],
  // The consistent unit of mass is 1 kN·s²/mm = 1,000 t.
  [
    'mm, kN',
    'metric',
    [
      ['mass', 0.002, '2,000 kg'],
      ['modulus', 210, '210 GPa'],
    ],
  ],
  [
    'in, kip',
    'us',
    [
      ['span', 360, '30 ft'],
      ['moment', 1200, '100 kip·ft'],
      ['lineLoad', 0.1, '1.2 kip/ft'],
      ['modulus', 29000, '29,000 ksi'],
      // 1 kip·s²/in is the mass that weighs 386.089 kip.
      ['mass', 1, '386,089 lb'],
      ['acceleration', 386.4, '32.2 ft/s²'],
    ],
  ],
  [
    'in, kip',
    'metric',
    [
      ['stress', 1, '6.89476 MPa'],
      ['secondMoment', 1, '41.6231 cm⁴'],
      ['moment', 12, '1.35582 kN·m'],
    ],
  ],
  [
    'ft, lbf, lb',
    'us',
    [
      ['stress', 144000, '1 ksi'],
      ['secondMoment', 1, '20,736 in⁴'],
      ['bendingStiffness', 1000, '144 kip·in²'],
      ['density', 490, '490 lb/ft³'],
    ],
  ],
  [
    'ft, lbf, lb',
    'metric',
    [
      ['density', 1, '16.0185 kg/m³'],
      ['massPerLength', 1, '1.48816 kg/m'],
      ['lineLoad', 1000, '14.5939 kN/m'],
    ],
  ],
  [
    'mm kN t',
    'file',
    [
      ['moment', 1.25e7, '1.25e7 kN·mm'],
      ['rotation', 0.002, '0.002 rad'],
    ],
  ],
  ['in, kip', 'file', [['density', 7e-7, '7e-7 (kip·s²/in)/in³']]],
])('a file in %s, shown in %s units', (label, choice, cases) => {
  test.each(cases)('%s of %s is %s', async (role, value, text) => {
    const unit = (await unitsFor(label, choice)).of(role);
    expect(unit.text(value)).toBe(text);
    expect(unit.toFile(unit.fromFile(value)) / value).toBeCloseTo(1, 12);
  });
});

test('the default follows the unit of length, and unknown units are never converted', async () => {
  const choices = ['mm', 'meters', 'in', 'ft, kN', 'm, kip'].map(
    async (label) => (await unitsFor(label)).choice,
  );
  expect(await Promise.all(choices)).toEqual(['metric', 'metric', 'us', 'us', 'metric']);
  expect((await unitsFor('cubit', 'us', '1')).of('stress').text(6.0128e7)).toBe('6.0128e7 F/cubit²');
  expect((await unitsFor('', 'metric', '1')).of('secondMoment').text(12345.6)).toBe('12345.6');
});

test.each([
  ['10 mm', 'mm⁴ N kg', 'in⁴ lbf lb'],
  ['1008 mm', 'cm⁴ kN kg', 'in⁴ kip lb'],
  ['1.2 m', 'm⁴ kN t', 'in⁴ kip lb'],
  ['10 ft', 'm⁴ kN t', 'ft⁴ kip lb'],
])('a section of %s is shown in %s or %s, whatever its file uses', async (side, metric, us) => {
  for (const label of UNIT_SYSTEMS) {
    for (const [choice, expected] of [
      ['metric', metric],
      ['us', us],
    ] as const) {
      const units = await unitsFor(label, choice, side);
      expect((['secondMoment', 'force', 'mass'] as const).map((role) => units.of(role).name).join(' ')).toBe(
        expected,
      );
    }
  }
});

test.each(['10 mm', '0.3 m', '5 m'])(
  'at a size of %s, every unit has the dimension of its role',
  async (side) => {
    // The name of a unit, read by the engine, must be the value that is shown as 1.
    const roles = (Object.keys(ROLES) as Role[]).filter((role) => role !== 'rotation');
    for (const choice of ['metric', 'us'] as const) {
      const units = await unitsFor('ft, kN, g', choice, side);
      const parameters = roles.map(
        (role) => `${role}: 1 ${units.of(role).name.replace(/\((.*)·(.*)\)/, '$1/$2')}`,
      );
      const { info } = await load(
        square('ft, kN, g', side).replace('sections', `parameters: {${parameters.join(', ')}}, sections`),
      );
      expect(
        info.parameters.map(({ name, value }) => `${name} ${units.of(name as Role).number(value)}`),
      ).toEqual(roles.map((role) => `${role} 1`));
    }
  },
);

test('every result key with a dimension is converted', async () => {
  const units = await unitsFor('m');
  const { keys } = await engineInfo();
  expect(
    keys.filter(({ dimension }) => dimension.includes('{') && !units.ofProperty(dimension).isConverted),
  ).toEqual([]);
});

test('a parameter is shown as a size, a span, a stress or a modulus, and a bare one as it is', async () => {
  const parameters =
    'parameters: {h: 0.6 m, span: 8000 mm, fy: 0.355 GPa, E: 210000 MPa, twist: 30 deg, n: 2500}';
  const { info } = await load(square('m', '0.6').replace('sections', `${parameters}, sections`));
  const units = new DisplayUnits(info);
  expect(info.parameters.map((each) => units.ofParameter(each).text(each.value))).toEqual([
    '600 mm',
    '8 m',
    '355 MPa',
    '210 GPa',
    '30 °',
    '2500',
  ]);
});

test.each([
  ['metric', '800 Pa', '0.8 kPa'],
  ['us', '0.02 ksf', '20 lbf/ft²'],
  ['metric', '100 kPa', '0.1 MPa'],
] as const)('in %s units, a parameter of %s is shown as %s', async (choice, typed, shown) => {
  const { info } = await load(square('m', '0.6').replace('sections', `parameters: {p: ${typed}}, sections`));
  const [pressure] = info.parameters;
  expect(new DisplayUnits(info, choice).ofParameter(pressure).text(pressure.value)).toBe(shown);
});

test('values are converted between the units of two files', async () => {
  const [feet, millimetres, none] = await Promise.all(
    ['ft, kip', 'mm, N', ''].map((label) => load(square(label, '1'))),
  );
  expect(factorBetween('{F}·{L}', feet.info, millimetres.info)).toBeCloseTo(1.355818e6, 0);
  expect(factorBetween('{L}', feet.info, none.info)).toBe(1);
});

test('the ticks of an axis are round in the unit that is shown', async () => {
  const unit = (await unitsFor('m', 'us')).of('span');
  expect(linearTicks(0, 700, 2, { unit })).toEqual({
    values: [0, 304.8, 609.6],
    labels: ['0', '1,000', '2,000'],
  });
});

test('only a number followed by a unit counts as a value with a unit', () => {
  expect(['-2kN', '.5 m', '2e3 N', '30°'].filter(hasUnit)).toHaveLength(4);
  expect(['2e3', '2e-3*h', '2*3', 'kN', ''].filter(hasUnit)).toEqual([]);
});

async function reportResults(label: string, options: ExportOptions): Promise<string> {
  const keys: ExportOptions['keys'] = ['A', 'Ix', 'Wx', 'EIx', 'mass_per_length'];
  const { files } = await exportMember(await load(cantileverIn(label)), 'report', {
    keys,
    z: [0],
    ...options,
  });
  const [results] = /Member<\/h2>[^]*Methods<\/h2>/.exec(files[0].content as string)!;
  return results.replace(/<.*?>/g, ' ').replace(/\s+/g, ' ');
}

test('the report shows values as engineers write them', async () => {
  const text = await reportResults('mm, N, kg', {});
  for (const part of [
    'Mass 785 kg',
    'E 200 GPa',
    'Density 7,850 kg/m³',
    'Root depth 300 mm',
    'Ix cm⁴ 22,500',
    'EIx kN·m² 45,000',
    '[kN] Tip force 4 -20',
    'at z = 0 m 53.3333 MPa',
    'M x [kN·m]',
    '1, fixed 0 0 20 0 -80 0 0',
    'x [mm]',
    'z [m]',
  ])
    expect(text).toContain(part);
  expect(text).not.toMatch(/\de-?\d/);
  expect(await reportResults('mm, N, kg', { units: 'file' })).toContain('Ix mm⁴ 2.25e8');
});

test.each(['metric', 'us'] as const)(
  'the %s report of a member is the same in any file’s units',
  async (units) => {
    const expected = await reportResults(UNIT_SYSTEMS[0], { units });
    for (const label of UNIT_SYSTEMS.slice(1)) expect(await reportResults(label, { units })).toBe(expected);
  },
);

test('files for programs keep the file’s units, and refuse others', async () => {
  const member = await load(cantileverIn('mm kN t'));
  const [{ content }] = (await exportMember(member, 'csv', { z: [4000], keys: ['A'] })).files;
  expect(content).toBe('z,A\r\n4000,20000\r\n');
  expect((await exportMember(member, 'dxf')).files[0].content).toMatch(/\$INSUNITS\s+70\s+4\s/);
  await expect(exportMember(member, 'csv', { units: 'us' })).rejects.toThrow(/has fixed units/);
  await expect(exportMember(member, 'report', { units: 'si' as UnitChoice })).rejects.toThrow(
    /metric, us, file/,
  );
});
