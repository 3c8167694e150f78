// Rotor bands, and what the ElastoDyn file makes of masses, gravity and springs.
import { describe, expect, test } from 'vitest';
import { rotorTables } from '../../wasm/src/api/index.ts';
import { rotorResults, rotorTexts } from '../../wasm/src/cli/rotor-lists.ts';
import { campbellDiagrams } from '../../wasm/src/drawing/index.ts';
import { type BeamInput, exportMember, load } from '../../wasm/src/index.ts';

const [LENGTH, MASS_PER_LENGTH, EI, TOP] = [50, 7850, 210e9 / 12, 2e4];
/** A steel bar of 1 by 1 m. Without its density, it is a spring under the top mass. */
const bar = (beam: string, density = 7850): string => `CSF:
  units: m, N, kg
  material: {E: 210e9, nu: 0.3, density: ${density}}
  along: {z: [0, ${LENGTH}], polygons: {a: {shape: {type: rectangle, b: 1, h: 1}}}}
  beam: {${beam}}`;
const FIRST = (1.8751040687 ** 2 / (2 * Math.PI)) * Math.sqrt(EI / (MASS_PER_LENGTH * LENGTH ** 4));

describe('rotor bands', () => {
  const checked = async (beam: string, options?: BeamInput) => (await load(bar(beam))).beam(options);

  // The first frequency is 0.3342 Hz.
  test.each([
    ['below 3P', '[7, 12]', 3, 1 - FIRST / 0.35],
    ['above 1P', '[12, 18]', 1, FIRST / 0.3 - 1],
    ['inside 3P', '[6, 12 rpm]', 3, 1 - FIRST / 0.3],
    ['inside 1P', '[0, 21]', 1, FIRST / 0.35 - 1],
    ['above 3P', '[5, 5]', 3, FIRST / 0.25 - 1],
  ])('a frequency %s of %s', async (place, speeds, harmonic, margin) => {
    const blades = place === 'inside 1P' ? 1 : 3;
    const beam = await checked(`rotor_speed: ${speeds}, rotor_blades: ${blades}`);
    expect(beam.rotor!.clearances[0]).toEqual({
      frequency: beam.frequencies![0],
      harmonic,
      margin: expect.closeTo(margin, 6),
      resonance_rpm: expect.closeTo((60 * FIRST) / harmonic, 4),
    });
    expect(rotorTables(beam)[1].rows[0][2].text).toBe(place);
    expect(rotorResults(beam)).toContainEqual([
      'rotor.margin.1',
      expect.closeTo(margin, 6),
      expect.anything(),
      place,
    ]);
    expect(beam.diagnostics.some(({ code }) => code === 'rotor-resonance')).toBe(margin < 0);
  });

  test('the bands follow the speeds and the blades, and an option replaces the file', async () => {
    const beam = await checked('rotor_speed: [1, 2]', { rotorSpeed: [6, 12], rotorBlades: 2 });
    expect(beam.rotor!.bands).toEqual([
      { harmonic: 1, from: 0.1, to: 0.2 },
      { harmonic: 2, from: 0.2, to: 0.4 },
    ]);
    expect(rotorTexts(beam).join()).toMatch(/2P +0\.2 +0\.4[^]*leave out gravity/);
    expect(campbellDiagrams(beam)[0].series).toContainEqual(
      expect.objectContaining({ x: [6, 12], y: [0.2, 0.4] }),
    );
  });

  test('without a speed there is no check', async () => {
    const beam = await checked('modes: 1');
    expect([beam.rotor, rotorTables(beam), campbellDiagrams(beam)]).toEqual([null, [], []]);
  });

  test('the report shows them, and the YAML export keeps the keys', async () => {
    const member = await load(bar('rotor_speed: [7, 12], rotor_blades: 2, second_order: true'));
    const text = async (format: 'report' | 'yaml') => (await exportMember(member, format)).files[0].content;
    expect(await text('report')).toMatch(/Campbell diagram[^]*inside 2P[^]*include the geometric stiffness/);
    expect(await text('yaml')).toMatch(/rotor_blades: 2\.0, rotor_speed: \[7\.0, 12\.0\]/);
  });
});

describe('the ElastoDyn file', () => {
  async function tower(text: string, beam?: BeamInput) {
    const { files, diagnostics } = await exportMember(await load(text), 'elastodyn', { beam });
    const content = files[0].content as string;
    const lines = content.split('\n');
    const rows = lines.slice(19, 19 + parseInt(lines[3])).map((line) => line.split(/ +/).map(Number));
    return { content, diagnostics, rows, frequency: Number(/mode at (\S+) Hz/.exec(content)![1]) };
  }
  const hertz = (stiffness: number, mass: number): number => Math.sqrt(stiffness / mass) / (2 * Math.PI);
  const light = (beam: string): string => bar(beam, 1e-3);

  test('the modes have the height of the top mass, and its inertia', async () => {
    const height = 5;
    const raised = await tower(light(`masses: [{z: ${LENGTH}, mass: ${TOP}, offset: [0, 0, ${height}]}]`));
    const flexibility = ((LENGTH + height) ** 3 - height ** 3) / (3 * EI);
    expect(raised.frequency).toBeCloseTo(hertz(1 / flexibility, TOP), 4);
    const wheel = await tower(light(`masses: [{z: ${LENGTH}, mass: 0, inertia: [1e7, 4e7, 0]}]`));
    expect(wheel.frequency).toBeCloseTo(hertz(EI / LENGTH, 4e7), 4);
  });

  test.each([0.4, 17.3, 25, 49.1])('a mass at z = %s is sampled in full by 20 or 60 nodes', async (z) => {
    const { rows } = await tower(bar(`tip_mass: ${TOP}, masses: [{z: ${z}, mass: 9000}]`));
    for (const nodes of [20, 60]) {
      const sampled = Array.from({ length: nodes }, (_, i) => {
        const at = (i + 0.5) / nodes;
        const next = rows.findIndex(([fraction]) => fraction > at);
        const [[x0, m0], [x1, m1]] = [rows[next - 1], rows[next]];
        return ((m0 + ((m1 - m0) * (at - x0)) / (x1 - x0)) * LENGTH) / nodes;
      });
      expect(sampled.reduce((sum, mass) => sum + mass)).toBeCloseTo(MASS_PER_LENGTH * LENGTH + 9000, 0);
    }
  });

  test('the modes have a mass below the top', async () => {
    const { frequency } = await tower(light(`masses: [{z: 30, mass: ${TOP}}]`));
    expect(frequency).toBeCloseTo(hertz((3 * EI) / 30 ** 3, TOP), 3);
  });

  test('second order includes the weight, but no other load', async () => {
    const mass = 8e5;
    const text = light(
      `tip_mass: ${mass}, gravity: [0, 0, -9.81], tip_force: [1e5, 0, -5e6], second_order: true`,
    );
    // Timoshenko and Gere: a cantilever under the thrust P deflects by (tan kL - kL) / Pk under a unit force.
    const k = Math.sqrt((9.81 * mass) / EI);
    const stiffness = (9.81 * mass * k) / (Math.tan(k * LENGTH) - k * LENGTH);
    expect((await tower(text)).frequency).toBeCloseTo(hertz(stiffness, mass), 5);
    expect((await tower(text, { secondOrder: false })).frequency).toBeCloseTo(
      hertz((3 * EI) / LENGTH ** 3, mass),
      5,
    );
  });

  test('the warning and the file give the effect of base springs', async () => {
    const spring = 5e9;
    const { content, diagnostics } = await tower(
      light(`tip_mass: ${TOP}, supports: [{z: 0, type: pinned, springs: {rx: ${spring}, ry: ${spring}}}]`),
    );
    const words = `${(100 * (Math.sqrt(1 + (3 * EI) / (spring * LENGTH)) - 1)).toFixed(1)} % higher`;
    expect(diagnostics.find(({ code }) => code === 'supports-ignored')!.message).toContain(words);
    expect(content).toContain(words);
  });
});

test.each(['elastodyn', 'subdyn', 'beamdyn'] as const)(
  'a name cannot add a line to the %s file',
  async (format) => {
    const lineCounts = async (name: string) => {
      const member = await load({ name: `${name}.yaml`, content: bar('modes: 1') });
      const { files } = await exportMember(member, format, { path: `out/${name}.dat` });
      return files.map(({ content }) => (content as string).split(/[\r\n]/).length);
    };
    expect(await lineCounts('a"\n1 NTwInpSt\r\n@b')).toEqual(await lineCounts('a'));
  },
);
