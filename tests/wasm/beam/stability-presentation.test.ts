// Buckling and second order in tables, drawings, the report and stored files.
import { describe, expect, test } from 'vitest';
import {
  type BeamTable,
  bucklingTables,
  combinationTables,
  decodeShareLink,
  DisplayUnits,
  encodeShareLink,
  load,
  reactionTables,
  sideOfError,
  stationTables,
  whyNoBuckling,
  withoutRoundOff,
} from '../../../wasm/src/api/index.ts';
import {
  beamDiagrams,
  bucklingDiagrams,
  displacedPositions,
  displacedSolid,
  envelopeDiagrams,
  envelopeOf,
  peakTables,
  rangeOf,
  toSvg,
} from '../../../wasm/src/drawing/index.ts';
import { plainText } from '../../../wasm/src/drawing/text.ts';
import type { Picture } from '../../../wasm/src/exports/index.ts';
import { exportMember, type ExportOptions, runActions } from '../../../wasm/src/index.ts';
import { column, EULER_LOAD, PLATE, PLATE_EI, PLATE_MOMENT, SWAYING } from './stability-models.ts';
import { expectNear } from './support.ts';

async function solve(yaml: string, name: string | null = null) {
  const member = await load(yaml);
  return { member, units: new DisplayUnits(member.info), beam: member.beam({ case: name, z: [0, 5] }) };
}

const cellsOf = ({ rows }: BeamTable): string[][] =>
  rows.map((row) => row.map(({ text, mark }) => (mark ? `${mark} ${text}` : text)));
const rounded = (value: number): string => String(Number(value.toPrecision(5)));

async function exported(yaml: string, format: 'report' | 'svg', options?: ExportOptions) {
  const { files } = await exportMember(await load(yaml), format, options);
  const { content } = files[0];
  return typeof content === 'string' ? content : toSvg((content as Picture).drawing);
}
const textOf = (html: string): string => html.replace(/<.*?>/g, ' ').replace(/\s+/g, ' ');

test('the table has each factor with its critical force, marks one below 1, and states the limits', async () => {
  const { beam, units } = await solve(column('tip_force: [0, 0, -4e5]', 'buckling: 2'));
  const [table] = bucklingTables(beam, units);
  expect(table.columns.map(({ name }) => name)).toEqual(['Mode', 'Factor', 'Kind', 'N_cr', 'at z']);
  expect(cellsOf(table).map((row) => row.slice(1, 4))).toEqual([
    [`⚠ ${rounded(EULER_LOAD / 4e5)}`, 'flexural', rounded(EULER_LOAD / 1e3)],
    [rounded((2.25 * EULER_LOAD) / 4e5), 'flexural', rounded((2.25 * EULER_LOAD) / 1e3)],
  ]);
  expect(table.note).toMatch(/local buckling/i);
});

test('a member in tension has no table, but a reason', async () => {
  const { beam, units } = await solve(column('tip_force: [0, 0, 1e5]'));
  expect(bucklingTables(beam, units)).toEqual([]);
  expect(whyNoBuckling(beam)[0]).toBe('No buckling mode was found under any multiple of these loads.');
});

test('without a shear modulus, the report says that lateral-torsional buckling was not sought', async () => {
  const text = textOf(await exported(PLATE.replace(' nu: 0.3,', ''), 'report'));
  expect(text).toMatch(/No buckling mode was found[^.]*\. Only flexural buckling/);
});

test('prisms are unsafe where they overestimate the factor', () => {
  expect([0.2, -0.2, 1e-9, null].map(sideOfError)).toEqual(['unsafe', 'safe', '', '']);
});

test('the chart of a lateral-torsional mode has its twist in proportion to its deflection', async () => {
  const { member, beam, units } = await solve(PLATE);
  const [{ series, subtitle }] = bucklingDiagrams(beam, member.info, units);
  expect(subtitle).toMatch(/lateral-torsional$/);
  expect(series.map(({ name }) => plainText(name!))).toEqual(['ux', 'Twist θz × 200 mm']);
  const [deflection, twist] = series.map(({ y }) => Math.max(...rangeOf([y]).map(Math.abs)));
  // E Iy u'' = -M φ, for half a sine wave.
  expectNear(twist / deflection, (0.2 * PLATE_EI * (Math.PI / 6) ** 2) / PLATE_MOMENT, 0.01);
});

describe('a displaced solid', () => {
  /** The drawn corners of the section at this z. */
  function drawnSection(solid: ReturnType<typeof displacedSolid>, z: number): number[][] {
    const drawn = displacedPositions(solid, solid.magnification);
    return [...solid.weight.keys()]
      .filter((i) => Math.abs(solid.positions[3 * i + 2] - z) < 1e-6)
      .map((i) => [...drawn.subarray(3 * i, 3 * i + 2), ...solid.positions.subarray(3 * i, 3 * i + 2)]);
  }

  test.each([
    ['a buckling mode', PLATE, { buckling: 0 }, 3],
    ['a torque', column('tip_moment: [0, 0, 100]'), {}, 5],
  ])('turns its sections visibly under %s, and they keep their size', async (_, yaml, options, z) => {
    const solid = displacedSolid((await load(yaml)).solid({ beam: {}, slices: 40, ...options }));
    const [first, ...others] = drawnSection(solid, z);
    const chords = others.map((each) => each.map((value, k) => value - first[k]));
    for (const [x, y, x0, y0] of chords) expect(Math.hypot(x, y)).toBeCloseTo(Math.hypot(x0, y0), 5);
    const [x, y, x0, y0] = chords.find((each) => Math.hypot(each[2], each[3]) > 0.1)!;
    expect(Math.abs(Math.atan2(x0 * y - y0 * x, x0 * x + y0 * y))).toBeGreaterThan(0.2);
  });

  test('moves along z in an axial mode', async () => {
    const member = await load(column('modes: 20'));
    const vibration = member.beam().vibration!.findIndex(({ kind }) => kind === 'axial');
    const solid = displacedSolid(member.solid({ beam: {}, vibration }));
    const zs = displacedPositions(solid, solid.magnification).filter((_, i) => i % 3 === 2);
    expect(Math.abs(rangeOf([zs])[1] - 5)).toBeCloseTo(0.5, 3);
  });

  test('stays at rest without loads', async () => {
    const solid = displacedSolid((await load(column('modes: 1'))).solid({ beam: {} }));
    expect(solid.magnification).toBe(0);
    expect(displacedPositions(solid, 0)).toEqual(solid.positions.map((value) => value + 0));
  });
});

describe('without equilibrium', () => {
  test('a case has no table or diagram of forces, and no reaction becomes zero', async () => {
    const { beam, units } = await solve(SWAYING, 'Crush');
    for (const make of [reactionTables, stationTables, peakTables, beamDiagrams])
      expect(make(beam, units)).toEqual([]);
    expect(withoutRoundOff(beam.supports, 5)[0]).toMatchObject({ Fx: null, Fz: null, My: null });
    expect(bucklingTables(beam, units)).toHaveLength(1);
  });

  test('the envelope has no diagram, and its table marks no other combination as governing', async () => {
    const { member, units } = await solve(SWAYING);
    const envelope = envelopeOf(member)!;
    expect([...envelopeDiagrams(envelope, units), ...peakTables(envelope, units)]).toEqual([]);
    const [maxima, reactions] = combinationTables(envelope, units).map(cellsOf);
    expect(maxima[0].join()).not.toMatch(/[▲▼]/);
    expect(maxima[1].join(' | ')).toMatch(
      /^Crush \| no equilibrium \| – \| no equilibrium \| – \| ⚠ ▼ 0\.61\d+$/,
    );
    expect(reactions.map((row) => row[2])).toEqual(['Service']);
  });

  test('the elevation has no reactions, and the envelope cannot be drawn', async () => {
    const drawn = async (name: string): Promise<string> =>
      textOf(await exported(SWAYING, 'svg', { view: 'diagrams', beam: { case: name } }));
    expect(await drawn('Service')).toMatch(/Service, second order.*M y = /);
    expect(await drawn('Crush')).toContain('Crush, second order: no equilibrium');
    expect(await drawn('Crush')).not.toMatch(/M y = |NaN/);
    await expect(exported(SWAYING, 'svg', { view: 'envelope' })).rejects.toThrow(
      /no equilibrium under Crush/,
    );
  });

  test('the report has the buckling, and no static result', async () => {
    const text = textOf(await exported(SWAYING, 'report', { beam: { case: 'Crush' } }));
    expect(text).toContain('It is below 1');
    expect(text).toContain('There is no envelope');
    expect(text).not.toMatch(/Deflection and stress|at stations|NaN|null|undefined/);
  });
});

test('the report gives the factor, its kind, the critical moment, the limits and the mode', async () => {
  const text = textOf(await exported(PLATE, 'report'));
  const [, factor] = /lowest critical load factor is ([\d.]+), for lateral-torsional buckling/.exec(text)!;
  expectNear(Number(factor), PLATE_MOMENT / 1e4, 0.01);
  expectNear(Number(/ lateral-torsional ([\d.]+) /.exec(text)![1]), PLATE_MOMENT / 1e3, 0.01);
  expect(text).toMatch(/local buckling.*The lowest buckling mode.*Buckling mode 1.*are of first order/i);
});

test('without a chosen case, the report shows the combination that buckles first', async () => {
  const text = textOf(await exported(SWAYING, 'report'));
  expect(text).toContain('The results are of second order.');
  expect(text).toMatch(/Combination Crush: the lowest critical load factor is 0\.61/);
});

async function rewritten(yaml: string): Promise<string> {
  const actions = 'CSF_ACTIONS: {actions: [export_yaml: {stations: [0, 5], output: whole.yaml}]}';
  return (await runActions(await load(yaml), actions)).outputs[0].content as string;
}

test('the YAML export and a share link keep second_order and buckling', async () => {
  const content = column('tip_force: [0, 0, -1e5]', 'second_order: true', 'buckling: 3');
  const link = encodeShareLink({ name: 'Column', files: [{ name: 'column.yaml', content }] });
  for (const text of [await rewritten(content), decodeShareLink(link)!.files[0].content])
    expect((await load(text)).info.beam).toMatchObject({ secondOrder: true, buckling: 3 });
  expect(await rewritten(column('tip_force: [0, 0, -1e5]'))).not.toMatch(/second_order|buckling/);
});
