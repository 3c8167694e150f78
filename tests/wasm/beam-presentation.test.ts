// The diagrams, tables and report of a beam, against closed forms for prisms.
import { describe, expect, test } from 'vitest';
import {
  type BeamTable,
  combinationTables,
  DisplayUnits,
  load,
  modelTables,
  reactionTables,
  spanStations,
  stationTables,
  vibrationTables,
} from '../../wasm/src/api/index.ts';
import {
  beamDiagrams,
  type Diagram,
  envelopeDiagrams,
  envelopeOf,
  peakTables,
} from '../../wasm/src/drawing/index.ts';
import { plainText } from '../../wasm/src/drawing/text.ts';
import { exportMember, type ExportOptions } from '../../wasm/src/index.ts';
import { taper, TWO_SPANS } from './elevation-support.ts';

async function solve(yaml: string, name: string | null = null) {
  const member = await load(yaml);
  return {
    member,
    units: new DisplayUnits(member.info),
    beam: member.beam({ case: name, z: spanStations(member.info) }),
  };
}

const titleOf = ({ title }: Diagram): string => plainText(title);
const labelsOf = (diagrams: Diagram[], title: string): string[] =>
  diagrams
    .find((each) => titleOf(each).startsWith(title))!
    .callouts!.map(({ texts }) => texts[0])
    .sort();
const rowsOf = ({ rows }: BeamTable): string[] =>
  rows.map((cells) => cells.map(({ text, mark = '' }) => mark + text).join(' | '));

const SIMPLE = `${taper(8, 0.5, 0.5)}  beam:
    supports: [{z: 0, type: pinned}, {z: 8, type: roller}]
`;

describe('diagrams', () => {
  test('label the peaks of two equal spans under a uniform load', async () => {
    const { beam, units } = await solve(TWO_SPANS, 'Both');
    const diagrams = beamDiagrams(beam, units);
    expect(diagrams.map(titleOf)).toEqual([
      'Bending moment Mx',
      'Shear force Vy',
      'Deflection uy',
      'Normal stress',
    ]);
    // With q = 10 and L = 8: q L² / 8 over the support, and 9 q L² / 128 at 3 L / 8.
    expect(labelsOf(diagrams, 'Bending')).toEqual(['80 kN·m at 8 m', '−45 kN·m at 13 m', '−45 kN·m at 3 m']);
    expect(labelsOf(diagrams, 'Shear')).toEqual([
      '30 kN at 16 m',
      '50 kN at 8 m',
      '−30 kN at 0 m',
      '−50 kN at 8 m',
    ]);
    const [{ x, y }] = diagrams[1].series;
    const atSupport = Array.from(y).filter((_, i) => x[i] === 8);
    expect(atSupport).toEqual([expect.closeTo(50e3, 2), expect.closeTo(-50e3, 2)]);
  });

  test('find the peak of a triangular load, which lies between samples', async () => {
    const { beam, units } = await solve(`${SIMPLE}    loads: [{line: [0, -1500*z, 0]}]`);
    // q L² / (9 √3) at L / √3, with q = 12.
    expect(labelsOf(beamDiagrams(beam, units), 'Bending')).toEqual(['−49.27 kN·m at 4.619 m']);
  });

  test('show the torque, twist and bimoment of an I whose warping is held', async () => {
    const section = 'type: i, b: 0.2, h: 0.4, tw: 0.008, tf: 0.014';
    const yaml = `${taper(4, 1, 1).replaceAll('type: rectangle, b: 0.3, h: 1', section)}  beam: {tip_moment: [0, 0, 1000]}`;
    const { beam, units } = await solve(yaml);
    const diagrams = beamDiagrams(beam, units);
    expect(diagrams.map(titleOf)).toEqual(['Normal stress', 'Torque T', 'Twist θz', 'Bimoment B']);
    expect(labelsOf(diagrams, 'Torque')).toEqual(['1 kN·m at 0 m']);
    const free = await solve(yaml.replace('tip_moment', 'warping: free, tip_moment'));
    expect(beamDiagrams(free.beam, units).map(titleOf)).toEqual(['Torque T', 'Twist θz']);
  });

  test('give no peak where a result is unbounded', async () => {
    const pyramid = `CSF:
  sections:
    S0: {z: 0, polygons: {p: {weight: 1, vertices: [[-1, -1], [1, -1], [1, 1], [-1, 1]]}}}
    S1: {z: 5, polygons: {p: {weight: 1, vertices: [[0, 0], [0, 0], [0, 0], [0, 0]]}}}
  beam: {tip_force: [0, -1, 0]}`;
    const { beam, units } = await solve(pyramid);
    const unlabelled = beamDiagrams(beam, units).filter(({ callouts }) => callouts!.length === 0);
    expect(unlabelled.map((each) => `${titleOf(each)}: ${each.subtitle}`)).toEqual([
      'Deflection uy: no finite maximum',
      'Normal stress: no finite maximum',
    ]);
    expect(rowsOf(peakTables(beam, units)[0])).toEqual([
      'Bending moment Mx | – | – | 5 | 0',
      'Shear force Vy | -1 | 0 | – | –',
    ]);
  });

  test('of the envelope name the combination that governs each peak', async () => {
    const { member, units } = await solve(TWO_SPANS);
    const envelope = envelopeOf(member)!;
    // One loaded span has 49 q L² / 512 at 7 L / 16.
    expect(labelsOf(envelopeDiagrams(envelope, units), 'Bending')).toEqual([
      '80 (Both)',
      '−61.25 (First)',
      '−61.25 (Second)',
    ]);
    expect(rowsOf(peakTables(envelope, units)[0])[0]).toMatch(
      /^Bending moment Mx \[kN·m\] \| -61.25 \| (3.5 \| First|12.5 \| Second) \| 80 \| 8 \| Both$/,
    );
    // It lifts the far end by q L / 16.
    expect(rowsOf(combinationTables(envelope, units)[1]).slice(0, 3)).toEqual([
      '1 | 0 | First | ▲35',
      '1 | 0 | Second | ▼-5',
      '1 | 0 | Both | 30',
    ]);
  });
});

describe('tables', () => {
  test('give the reactions, and both sides of a jump', async () => {
    const { beam, units } = await solve(`${SIMPLE}    loads: [{z: 2.4, force: [0, -10e3, 0]}]`);
    expect(rowsOf(reactionTables(beam, units)[0])).toEqual([
      '1, pinned | 0 | 0 | 7 | 0 | 0 | 0 | 0',
      '2, roller | 8 | 0 | 3 | 0 | 0 | 0 | 0',
    ]);
    const [forces, movements] = stationTables(beam, units);
    expect(forces.columns.map(({ name }) => name)).toEqual(['z', 'V_y', 'M_x', 'Stress']);
    // P a b / L, over W = 0.0125 m³.
    expect(rowsOf(forces).slice(3, 5)).toEqual(['2.4 | -7 | -16.8 | 1.344', '2.4 | 3 | -16.8 | 1.344']);
    expect([forces.rows.length, movements.rows.length]).toEqual([12, 11]);
    // P a² b² / (3 E I L), with E I = 625 MN·m².
    expect(movements.rows[3][1].text).toBe('-0.12042');
  });

  test('give the kind of each mode', async () => {
    const { beam } = await solve(SIMPLE);
    // π / (2 L²) √(E b² / (12 ρ)), for the width and then the depth.
    expect(rowsOf(vibrationTables(beam)[0]).slice(0, 2)).toEqual([
      '1 | 10.729 | bending in x',
      '2 | 17.881 | bending in y',
    ]);
  });

  test('list the model that was solved', async () => {
    const { beam, units } = await solve(
      `${taper(8, 0.5, 0.5)}  beam:
    supports: [{z: 0, type: fixed}, {z: 8, hold: [ux], springs: {uy: 2e6}, at: top}]
    foundation: [{from: 0, to: 2, k: 1e6*z}]
    masses: [{z: 4, mass: 500, offset: [0, 1, 0]}]
    loads: [{from: 2, to: 6, line: [0, -1e3*z, 0], case: snow}]
    combinations: {ULS: {snow: 1.5}}`,
      'ULS',
    );
    expect(Object.fromEntries(modelTables(beam, units).map((each) => [each.title, rowsOf(each)]))).toEqual({
      Supports: [
        '1, fixed | 0 | 0 | ux, uy, uz, rx, ry, rz | ',
        '2, restraint | 8 | 250 | ux | uy: 2,000 kN/m',
      ],
      Foundation: ['1 | 0 | 2 | 0 to 2,000'],
      'Line loads': ['Load 1 | snow | 1.5 | 2 | 6 | -3 to -9'],
      Masses: ['Mass 1 | 4 | 500 | 0; 1; 0'],
      Combinations: ['ULS | 1.5 × snow'],
    });
  });
});

describe('the report', () => {
  const report = async (yaml: string, options: ExportOptions = {}): Promise<string> =>
    (await exportMember(await load(yaml), 'report', { keys: ['A'], ...options })).files[0].content as string;
  const textOf = (html: string): string => html.replace(/<.*?>/g, ' ').replace(/ +/g, ' ');

  test('holds the elevation, the chosen case and the envelope', async () => {
    const html = await report(TWO_SPANS, { beam: { case: 'First' } });
    expect(html.match(/(?<=<h2>\d\. )[^<]+/g)!.slice(4, 8)).toEqual([
      'Beam',
      'Envelope of the combinations',
      'Buckling',
      'Vibration',
    ]);
    expect(html).toContain('<title>Elevation in the z-y plane: Combination First.');
    expect(textOf(html)).toContain('3, roller 16 0 -5 0');
    expect(textOf(html)).toContain('80 8 Both');
    expect(html).not.toContain('set outside the input files');
  });

  test('says which keys of the input an option has replaced', async () => {
    expect(
      await report(TWO_SPANS, {
        beam: { loads: [{ z: 4, force: [0, -1e3, 0], case: 'left' }], combinations: {} },
      }),
    ).toMatch(/replace what the files give: (loads, combinations|combinations, loads)/);
  });

  test("lists the solver's warnings", async () => {
    const html = await report(`${taper(1, 0.8, 0.8)}  beam: {tip_force: [0, -1e3, 0]}`);
    expect(textOf(html.slice(html.indexOf('Warnings and notes'), html.indexOf('2. Member')))).toMatch(
      /warning.*shear/is,
    );
  });

  test('keeps the names of cases and combinations as text', async () => {
    const html = await report(
      TWO_SPANS.replaceAll('left', '"<img src=x>"').replaceAll('First', '"<script>"'),
    );
    expect(html).not.toMatch(/<(img|script)/);
    expect(html).toContain('&#60;script&#62;');
  });
});

test('the elevation, the diagrams and the envelope can be saved as pictures', async () => {
  const member = await load(TWO_SPANS);
  const described = async (view: ExportOptions['view'], from = member): Promise<string> => {
    const [{ content }] = (await exportMember(from, 'svg', { view, beam: { case: 'Both' } })).files;
    return (content as { drawing: { description: string } }).drawing.description;
  };
  expect(await described('elevation')).toBe(
    'Elevation in the z-y plane: Combination Both. 3 supports, 0 point loads, 2 line loads',
  );
  expect(await described('diagrams')).toContain('Plot of Shear force Vy against');
  expect(await described('envelope')).toContain('Plot of Shear force Vy (envelope) against');
  await expect(described('envelope', await load(SIMPLE))).rejects.toThrow('no envelope without combinations');
});
