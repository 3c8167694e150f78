import { describe, expect, test } from 'vitest';
import { inFull, pythonFormat } from '../../wasm/src/exports/python-format.ts';
import {
  type ActionsResult,
  CsfError,
  load,
  type Picture,
  runActions,
  type RunOptions,
} from '../../wasm/src/index.ts';

/** A square of side 4 with a central hole of side 2, and a fin, from z = 100 to 110. */
const section = (z: number, fin: string): string => `
      z: ${z}
      polygons:
        square: {weight: 1, shape: {type: rectangle, b: 4, h: 4}}
        hole: {weight: 0, shape: {type: rectangle, b: 2, h: 2}}
        ${fin}: {weight: 1, shape: {type: rectangle, b: 0.1, h: 1, at: [0, 2.5]}}`;
const geometry = (fin = 'fin@wall@t=0.1'): string =>
  `CSF:\n  sections:\n    S0:${section(100, fin)}\n    S1:${section(110, fin)}`;

const actions = (...items: string[]): string =>
  `CSF_ACTIONS:\n  stations: {ends: [100, 110], middle: [105], two: [2]}\n  actions:\n${items.map((item) => `    - ${item}\n`).join('')}`;

const run = async (text: string, options?: RunOptions, model = geometry()): Promise<ActionsResult> =>
  runActions(await load(model), text, options);
const printed = async (item: string, model?: string): Promise<string> =>
  (await run(actions(item), {}, model)).outputs[0].content as string;
const faults = async (text: string): Promise<[number | null, string][]> => {
  const failure = await run(text).catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(CsfError);
  return (failure as CsfError).diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ line, message }) => [line, message]);
};

// The expected texts are Python 3.11's.
test.each([
  ['.2f', 0.125, '0.12'],
  ['.0f', 2.5, '2'],
  ['0.6f', -1e-9, '-0.000000'],
  ['.1f', 1e22, '10000000000000000000000.0'],
  ['.6g', 1234567, '1.23457e+06'],
  ['.6g', 0.00001, '1e-05'],
  ['.20g', 0.1, '0.10000000000000000555'],
  ['.3e', 9.9996, '1.000e+01'],
  ['+012,.1f', 1234.56, '+0,001,234.6'],
  ['*^9.1%', 0.256, '**25.6%**'],
  ['.3', 100, '1e+02'],
  ['', 1e16, '1e+16'],
  ['', 5, '5.0'],
])("the format '%s' writes %s as %s", (specification, value, text) => {
  expect(pythonFormat(specification)!(value)).toBe(text);
});

describe('layouts', () => {
  test('a table keeps the order and repeats of its keys, with numbers where csfpy has pairs', async () => {
    const text = await printed(
      "section_selected_analysis: {stations: [middle, ends], output: a.CSV, properties: [J_sv_wall, A, A], params: {fmt_display: '=.4g'}}",
    );
    expect(text).toBe(
      `z,J_sv_wall,A,A\r\n${[105, 100, 110].map((z) => `${z},0.0003333,12.1,12.1\r\n`).join('')}\n`,
    );
  });

  test('a report has a padded line for each key, our own among them', async () => {
    expect(
      await printed(
        'section_selected_analysis: {stations: middle, properties: [A, J_method, mass_per_length]}',
      ),
    ).toMatch(
      /^### SECTION SELECTED ANALYSIS @ z = 105.0 ###\nA {19}: 12.10000000 {2}\[.+\]\nJ_method {12}: I_t .+\nmass_per_length {5}: nan .+\n$/,
    );
  });

  test('the full analysis takes torsion_alpha_sv', async () => {
    const text = await printed('section_full_analysis: {stations: middle, params: {torsion_alpha_sv: 0.5}}');
    const [J, J_sv] = ['J', 'J_sv'].map((key) => Number(new RegExp(`^${key} +: (\\S+)`, 'm').exec(text)![1]));
    expect(J).toBeGreaterThan(40);
    expect(J_sv).toBeCloseTo(J / 2, 7);
  });

  test('a hole has no volume', async () => {
    expect(await printed('volume: {stations: ends, params: {fmt_diplay: .3f}}')).toContain(
      'Total Occupied Volume:           121.000\n',
    );
  });

  test('the law inspector takes z from the first section', async () => {
    expect(await printed("weight_lab_zrelative: {stations: two, weith_law: ['z + w0']}")).toMatch(
      /square -> square \| z=2.000000[^]*?➤ 3\n[^]*?hole[^]*?➤ 2\n/,
    );
  });

  test('the OpenSees data has exact ends, and the true torsion constant of an untagged section', async () => {
    const square = (z: number, x: number): string =>
      `{z: ${z}, polygons: {a: {weight: 1, shape: {type: rectangle, b: 1, h: 1, at: [${x}, 0]}}}}`;
    const text = await printed(
      'write_opensees_geometry: {output: a.tcl, params: {n_points: 3, E_ref: 2.6e11, nu: 0.3}}',
      `CSF: {sections: {S0: ${square(0.3, 1)}, S1: ${square(0.9, 2)}}}`,
    );
    expect(text).toContain('# CSF_METADATA_G_REF: 100000000000.0\n');
    expect(text).toMatch(/# CSF_Z_STATIONS: 0.3 0.6 0.9\n[^]*node 1 1 0 0.3\nnode 2 2 0 0.9\n/);
    const [, constant] = /section CSF 3 1.000000e\+00 8.333333e-02 8.333333e-02 (\S+) 2.000000e\+00/.exec(
      text,
    )!;
    expect(Number(constant) / 0.140577).toBeCloseTo(1, 2);
  });

  test('the SAP2000 pack has its four tables, and a plot beside it', async () => {
    const { outputs } = await run(
      actions('export_model: {output: out/pack.txt, params: {n_intervals: 2, mode: centroidal}}'),
    );
    expect(outputs.map(({ path }) => path)).toEqual(['out/pack.txt', 'out/section_variation.png']);
    const headers = (outputs[0].content as string)
      .match(/^ {2}(z|id) .*/gm)!
      .map((line) => line.trim().split(/ +/).join(' '));
    expect(headers).toEqual([
      'z A Ix Iy Ixy Ip J_tors Cx Cy method',
      'z I1 I2 theta_deg rx ry Wx Wy Q_na K_torsion',
      'z J_sv_cell J_sv_wall J_sv_wall_t J_s_vroark J_s_vroark_fidelity J_tors method',
      'id z section_name',
    ]);
  });

  test('a name stays text in a table, and cannot leave the folder of a picture', async () => {
    const model = geometry(`'=SUM("a",[1])/../x'`);
    expect(await printed('section_area_by_weight: {stations: middle, output: a.csv}', model)).toContain(
      `,"'=SUM(""a"",[1])/../x",`,
    );
    const { outputs } = await run(actions('plot_weight: {output: out/w.svg}'), {}, model);
    expect(outputs.map(({ path }) => path)).toEqual([
      'out/w__square_square.svg',
      'out/w__hole_hole.svg',
      'out/w___SUM_a_1_x__SUM_a_1_x.svg',
    ]);
  });
});

test('pictures are numbered by station, and have the format of their name', async () => {
  const { outputs } = await run(
    actions("plot_section_2d: {stations: ends, output: [s.JPG], params: {title: 'At {z}', dpi: 192}}"),
  );
  expect(outputs.map(({ path }) => path)).toEqual(['s_001.JPG', 's_002.JPG']);
  expect(outputs[1].content).toMatchObject({ format: 'jpeg', scale: 2 });
  expect(JSON.stringify((outputs[1].content as Picture).drawing)).toContain(`At ${inFull(110)}`);
});

test('a plot without a file is for the screen, and is skipped with a note where there is none', async () => {
  expect((await run(actions('plot_volume_3d'))).outputs).toMatchObject([
    { path: null, content: { format: 'png' } },
  ]);
  expect(await run(actions('plot_volume_3d:'), { screen: false })).toMatchObject({
    outputs: [],
    diagnostics: [{ severity: 'note', line: 4 }],
  });
});

test('unsorted stations, unknown keys and a bad format are warnings', async () => {
  const { outputs, diagnostics } = await run(`CSF_ACTIONS:
  stations: {some: [110, 100, 100]}
  actions:
    - section_selected_analysis:
        stations: some
        properties: Cx
        output: a.csv
        params:
          fmt_display: '%d'
          torsion_alpha: 1`);
  expect(outputs[0].content).toBe('z,Cx\r\n110.0,0.0\r\n100.0,0.0\r\n100.0,0.0\r\n\n');
  expect(diagnostics.map(({ severity, line }) => `${severity} ${line}`)).toEqual([
    'warning 2',
    'warning 9',
    'warning 10',
  ]);
  expect(diagnostics[2].message).toContain("Did you mean 'torsion_alpha_sv'?");
});

test('every action is checked before any runs, and each fault has its line', async () => {
  const wrong = {
    'volum: {stations: ends}': /Did you mean 'volume'/,
    'volume: {stations: middle}': /two different stations/,
    'volume: {stations: end}': /Did you mean 'ends'/,
    'section_selected_analysis: {stations: ends, properties: [IX]}': /Did you mean 'Ix'/,
    'section_selected_analysis: {stations: [111], properties: [A]}': /111 lies outside/,
    'plot_properties: {properties: [kern]}': /not a number/,
    'plot_weight: {output: w.eps}': /End the name with .png/,
    'plot_weight: {stations: ends}': /Remove 'stations'/,
    'write_opensees_geometry: {output: a.tcl, params: {n_points: 1}}': /from 2 to/,
    'export_yaml: {stations: ends}': /needs 'output'/,
    "weight_lab_zrelative: {stations: two, weight_law: ['2^t']}": /Write \*\*/,
    'constructor: {}': /no action/,
  };
  expect(await faults(actions(...Object.keys(wrong)))).toEqual(
    Object.values(wrong).map((pattern, i) => [4 + i, expect.stringMatching(pattern)]),
  );
  expect(await faults(geometry())).toEqual([[1, expect.stringContaining('CSF_ACTIONS')]]);
  expect(await run(actions('volume: {stations: ends}'), { validateOnly: true })).toEqual({
    actions: ['volume'],
    outputs: [],
    diagnostics: [],
  });
});
