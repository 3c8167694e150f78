import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../examples/index.ts';
import {
  type ExportFormat,
  exportMember,
  type ExportOptions,
  type Key,
  load,
  type Member,
  runActions,
} from '../../wasm/src/index.ts';
import { BAR } from './models.ts';

const exported = async (model: string, format: ExportFormat, options?: ExportOptions): Promise<string> =>
  (await exportMember(await load(model), format, options)).files[0].content as string;

async function cut(member: Member, from: number, to: number): Promise<Member> {
  const { outputs } = await runActions(
    member,
    `CSF_ACTIONS: {actions: [export_yaml: {stations: [${from}, ${to}], output: part.yaml}]}`,
  );
  return load(outputs.map(({ content }) => content as string));
}

function expectSame(part: Member, whole: Member): void {
  const keys: Key[] = ['A', 'Ix', 'Iy', 'Wx', 'EA', 'mass_per_length', 'J_sv', 'J_sv_wall', 'J_sv_cell'];
  for (const t of [0, 0.17, 0.44, 0.9, 1]) {
    const z = part.info.z0 + t * part.info.length;
    const [found, wanted] = [part, whole].map(
      (member) => Object.values(member.at(z, keys)) as (number | null)[],
    );
    expect(found).toEqual(
      wanted.map((value) => (value ? expect.closeTo(value, 9 - Math.log10(Math.abs(value))) : value)),
    );
  }
}

describe('export_yaml', () => {
  const section = (z: number, h: number, tag: string): string => `
      z: ${z}
      polygons:
        'web, "a"${tag}': {weight: ${h}, density: 2400, shape: {type: rectangle, b: 0.1, h: ${h}}}
        'no': {weight: 2, shape: {type: tube, d: ${h}, t: 0.1, sides: 12, at: [5, 0]}}
      fibers:
        bar: {at: [0, ${h / 3}], area: ${h}e-4, weight: k}`;
  const RICH = `CSF:
  units: m
  parameters: {k: 6}
  material: {E: 3e10, density: 7850}
  torsion: {alpha: 0.5, wall_thickness: rectangle}
  tables: {wear: [[0, 1], [0.3, 0.8], [0.7, 0.9], [1, 0.5]]}
  sections:
    S0:${section(100, 3, '@wall@t=0.1')}
    S1:${section(104, 1, '')}
    S2:${section(110, 2, '@t=0.2')}
  weight_laws:
    - "no: (w0 if z < 5.5 else -w1 + k) * T_lookup ('wear', 'pchip') * E_lookup('wear') + d0(0, 1)**2 * d(1, 2) / L # why"
    - 'bar: w0 * (1 - 0.5*t**2)'
  shear_weight_laws: ['no: w * (0.3 + 1e-1*t)', 'iso(0.25)']`;

  test.each([
    [100, 110],
    [101, 103],
    [102.5, 109],
    [104, 110],
  ])('keeps laws, tables, fibres, material and tags from z = %d to %d', async (from, to) => {
    const whole = await load(RICH, { parameters: { k: 7 } });
    const part = await cut(whole, from, to);
    expect([part.info.z0, part.info.z1, part.info.units, part.info.files.length]).toEqual([from, to, 'm', 1]);
    expectSame(part, whole);
    const shearAt = (member: Member): number => member.section(to - 0.3).polygons[1].shear_weight;
    expect(shearAt(part)).toBeCloseTo(shearAt(whole), 12);
  });

  test('keeps a curved law and its shear law at the midpoint', async () => {
    const member = await load(`${BAR.replace('1 - 0.5*t', '1 + t*t')}  shear_weight_laws: ['iso(0.25)']`);
    expect((await cut(member, 0, 10)).section(5).polygons[0]).toMatchObject({
      weight: 1.25,
      shear_weight: 0.5,
    });
  });

  test('gives a stack where shapes morph on both sides of a section', async () => {
    const shapes = [
      'type: rectangle, b: 2, h: 2',
      'type: circle, d: 2, sides: 7',
      'type: i, b: 1, h: 2, tw: 0.2, tf: 0.2',
    ];
    const whole = await load(
      `CSF: {sections: [${shapes.map((shape, z) => `{z: ${z}, polygons: {a: {weight: 1, shape: {${shape}}}}}`).join()}]}`,
    );
    const part = await cut(whole, 0.5, 2);
    expect(part.info.files).toHaveLength(2);
    expectSame(part, whole);
  });

  test.each(EXAMPLES)('keeps the example $id', async ({ files }) => {
    const whole = await load(files);
    const { z0, length } = whole.info;
    expectSame(await cut(whole, z0 + 0.1 * length, z0 + 0.8 * length), whole);
  });
});

test('plain YAML is refused where it would be another member', async () => {
  const section = (z: number): string =>
    `{z: ${z}, polygons: {a: {weight: 1, shape: {type: rectangle, b: 2, h: 2}}}, fibers: {f: {at: [0, 0.9], area: 0.25, weight: 2}}}`;
  await expect(exported(`CSF: {sections: [${section(0)}, ${section(1)}]}`, 'yaml')).rejects.toThrow(
    /A would be 4.5 and not 4.25/,
  );
});

test('plain YAML repeats a single section, with a warning', async () => {
  const member = await load(
    "CSF: {sections: [{z: 3, polygons: {a: {weight: 1, vertices: [[0, 0], [0, 1], [1e-7, 0]]}}}], weight_laws: ['a: 2 + t']}",
  );
  const { files, diagnostics } = await exportMember(member, 'yaml');
  expect(diagnostics).toMatchObject([{ code: 'extruded' }]);
  expect(files[0].content).toContain('- [1.0e-07, 0.0]\n            - [0.0, 1.0]');
  expect((await load(files[0].content as string)).at(4, ['A']).A! / 1e-7).toBeCloseTo(1, 9);
});

test('tables take listed, even or Lobatto stations', async () => {
  expect(await exported(BAR, 'csv', { z: [10, 5], keys: ['A', 'rhoIx'] })).toBe(
    'z,A,rhoIx\r\n10,0.5,\r\n5,0.75,\r\n',
  );
  expect(await exported(BAR, 'csv', { stations: 2, keys: ['A'] })).toBe('z,A\r\n0,1\r\n10,0.5\r\n');
  const { stations } = JSON.parse(await exported(BAR, 'json', { lobatto: 4 })) as {
    stations: { z: number }[];
  };
  expect(stations[1].z).toBeCloseTo(5 - Math.sqrt(5), 13);
});

test('an OpenSees model asks for a shear modulus, and takes one', async () => {
  await expect(exported(BAR, 'openseespy')).rejects.toMatchObject({ diagnostics: [{ code: 'needs-G' }] });
  expect(await exported(BAR, 'openseespy', { nu: 0.25 })).toContain(
    "ops.section('Elastic', 1, 1, 1, 0.0208333333333, 0.333333333333, 0.4, 0.070",
  );
});

test('an OpenSees model warns of too few points, and refuses an apex', async () => {
  const { diagnostics } = await exportMember(await load(BAR), 'opensees-tcl', { G: 1, lobatto: 2 });
  expect(diagnostics).toMatchObject([{ code: 'few-points' }]);
  await expect(exported(BAR.replace('0.5*t', 't'), 'opensees-tcl', { G: 1 })).rejects.toThrow(
    /z = 10 has no stiffness/,
  );
});

test('a tower file needs a density, known units and both ends', async () => {
  const tower = `${BAR}  material: {E: 1e9, density: 1000}\n`;
  await expect(exported(BAR, 'elastodyn')).rejects.toThrow(/density/);
  await expect(exported(`${tower}  units: cubits`, 'elastodyn')).rejects.toThrow(/cannot be converted/);
  await expect(exported(tower, 'elastodyn', { z: [0, 5] })).rejects.toThrow(/include both/);
});

test('an STL far from the origin is moved, with a warning', async () => {
  const section = (z: number): string =>
    `{z: ${z}, polygons: {a: {weight: 1, shape: {type: rectangle, b: 0.3, h: 0.5, at: [5e5, 5e6]}}}}`;
  const { files, diagnostics } = await exportMember(
    await load(`CSF: {sections: [${section(0)}, ${section(1)}]}`),
    'stl',
  );
  expect(diagnostics[0].message).toContain('(500000, 5000000, 0)');
  expect(Math.abs(new DataView((files[0].content as Uint8Array).buffer).getFloat32(96, true))).toBeCloseTo(
    0.15,
    6,
  );
});

test('the report holds its parts, loads nothing, and keeps names as text', async () => {
  const name = '</pre><img src=x onerror=alert(1)>';
  const model = `${BAR.replaceAll('träger,träger', name).replaceAll('träger', name)}  units: <b>\n  beam: {tip_force: [0, 0, 3]}`;
  const html = (await exportMember(await load({ name: '<script>.yaml', content: model }), 'report')).files[0]
    .content as string;
  expect(html.match(/(?<=<h2>\d\. )[^<]+/g)).toEqual([
    'Warnings and notes',
    'Member',
    'Sections',
    'Along the member',
    'Beam',
    'Buckling',
    'Methods',
    'Input',
  ]);
  expect(html).not.toMatch(/<(img|script|link|b)\b/);
  expect(html.replace(/<.*?>/g, ' ')).toMatch(/1, fixed +0 +0 +0 +-3 +0 +0 +0/);
  // 3 N on an area of 1 - z/20 stretches the bar by 60 ln 2.
  expect(html).toMatch(/uz of the last section<\/td><td class="number">41.5888</);
});
