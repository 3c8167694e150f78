import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../examples/index.ts';
import { exportMember, load, runActions } from '../../wasm/src/index.ts';
import { member, polygon, STEEL } from './diagnostics/support.ts';

const near = (value: number, share: number) =>
  expect.toSatisfy((found: number) => Math.abs(found / value - 1) <= share, `${value} within ${share}`);

describe('a bar of 0.3 by 0.5 in two halves', () => {
  const half = (name: string, y: number) => polygon(name, `rectangle, b: 0.3, h: 0.25, at: [0, ${y}]`);
  const bar = (...more: string[]) =>
    load(member({ start: `${half('a', 0.125)}, ${half('b', -0.125)}`, more }));
  // Saint-Venant's series for a side ratio of 5/3.
  const J = 0.20863 * 0.5 * 0.3 ** 3;
  const GJ = (210e9 / 2.6) * J;
  const ONE_LAW = [STEEL, 'shear_weight_laws: ["a: iso(0.3)"]'];
  const ISO = ['material: {E: 210e9}', 'shear_weight_laws: [iso(0.3)]'];

  test('stays uniform when only one half has a shear law', async () => {
    const loaded = await bar(...ONE_LAW);
    expect(loaded.diagnostics).toEqual([]);
    expect(loaded.at(5, ['I_t', 'GJ', 'ys', 'Asy'])).toEqual({
      I_t: near(J / 2.6, 1e-3),
      GJ: near(GJ, 1e-3),
      ys: 0,
      Asy: near(((5 / 6) * 0.15) / 2.6, 1e-2),
    });
  });

  test('is the same bar as plain YAML, which has no material', async () => {
    const { files } = await exportMember(await bar(...ONE_LAW), 'yaml');
    expect((await load(files[0].content as string)).at(5, ['I_t']).I_t).toEqual(near(J / 2.6, 1e-3));
  });

  const numberIn = (text: unknown, pattern: RegExp) => Number(pattern.exec(text as string)![1]);
  const statedBy = {
    sap2000: (text: unknown) => [
      numberIn(text, /# G_ref +: (\S+)/),
      numberIn(text, /---\n +(?:\S+ +){6}(\S+)/),
    ],
    opensees: (text: unknown) => [
      numberIn(text, /G_REF: (\S+)/),
      numberIn(text, /section CSF 1 (?:\S+ ){3}(\S+)/),
    ],
  };

  test.each([[[STEEL]], [ONE_LAW], [ISO], [[STEEL, ISO[1]]]])(
    'is exported with a G and a J whose product is GJ, given %j',
    async (lines) => {
      for (const format of ['sap2000', 'opensees'] as const) {
        const [G, constant] = statedBy[format](
          (await exportMember(await bar(...lines), format)).files[0].content,
        );
        expect(G * constant, format).toEqual(near(GJ, 1e-3));
        // SAP2000 derives G from E and nu, so it needs the geometric constant.
        if (format === 'sap2000') expect(constant).toEqual(near(J, 1e-3));
      }
    },
  );

  test("keeps that product in an action's file, with E_ref and nu", async () => {
    const { outputs } = await runActions(
      await bar(ISO[1]),
      'CSF_ACTIONS: {actions: [{write_opensees_geometry: {output: a.tcl, params: {n_points: 2, E_ref: 210e9, nu: 0.2}}}]}',
    );
    const [G, constant] = statedBy.opensees(outputs[0].content);
    expect([G, G * constant]).toEqual([210e9 / 2.4, near(GJ, 1e-3)]);
  });

  test('has the G of the export in an OpenSees model, where the file leaves one half without', async () => {
    const { files } = await exportMember(await bar(ISO[0], ONE_LAW[1]), 'opensees-tcl', {
      nu: 0.3,
      lobatto: 2,
    });
    const [G, constant] = /section Elastic .* (\S+) (\S+)\n/
      .exec(files[0].content as string)!
      .slice(1)
      .map(Number);
    expect(G * constant).toEqual(near(GJ, 1e-3));
  });
});

describe('a square pipe full of water', () => {
  const square = (name: string, side: number, fields?: string) =>
    polygon(name, `rectangle, b: ${side}, h: ${side}`, fields);
  const steel = square('steel', 1);
  const water = square('water', 0.9, 'weight: 0, density: 1000');
  const [WALL, WATER] = [0.19 * 7850, 0.81 * 1000];

  test.each([
    ['a void', [water], 'nested', WALL + WATER],
    ['a subtractive polygon', [square('water', 0.9, 'weight: -1, density: 1000')], 'nested', WALL + WATER],
    ['a void in a hole', [square('hole', 0.9, 'weight: 0'), water], 'nested', WALL + WATER],
    [
      'a void over a hole, with additive weights',
      [water, square('hole', 0.9, 'weight: -1')],
      'additive',
      WALL + WATER,
    ],
    ['a void around an empty one', [water, square('air', 0.5, 'weight: 0')], 'nested', WALL + WATER - 250],
    [
      'a void around an empty pipe',
      [water, square('pipe', 0.2), square('bore', 0.1, 'weight: -1')],
      'nested',
      WALL + WATER - 40 + 0.03 * 7850,
    ],
  ])('has the mass of the water, drawn as %s', async (_, inside, composition, mass) => {
    const pipe = await load(
      member({ start: [steel, ...inside].join(), more: [STEEL, `composition: ${composition}`] }),
    );
    expect(pipe.diagnostics).toEqual([]);
    expect(pipe.at(5, ['mass_per_length']).mass_per_length).toEqual(near(mass, 1e-12));
    expect(pipe.volume().mass).toEqual(near(10 * mass, 1e-12));
  });

  test('carries and swings that mass, but gains no stiffness or volume', async () => {
    const pipe = await load(member({ start: `${steel}, ${water}` }));
    expect(pipe.volume().volume).toEqual(near(1.9, 1e-12));
    const { reactions, frequencies } = pipe.beam({ gravity: [0, -10, 0] });
    expect(reactions.start[1]).toEqual(near(100 * (WALL + WATER), 1e-9));
    const EI = (210e9 * (1 - 0.9 ** 4)) / 12;
    expect(frequencies![0]).toEqual(
      near((1.8751041 ** 2 / (200 * Math.PI)) * Math.sqrt(EI / (WALL + WATER)), 1e-6),
    );
  });

  test('counts a cable of weight 0, less the water that it displaces', async () => {
    const text = member({ start: `${steel}, ${water}` });
    const pipe = await load(
      text.replaceAll(
        'polygons:',
        'fibers: {cable: {at: [0, 0], area: 0.01, weight: 0, density: 9000}}, polygons:',
      ),
    );
    expect(pipe.at(5, ['mass_per_length']).mass_per_length).toEqual(near(WALL + WATER + 80, 1e-12));
    expect(pipe.volume().mass).toEqual(near(10 * (WALL + WATER + 80), 1e-12));
  });
});

test("the NREL tower's base carries the published masses once", async () => {
  const tower = await load(EXAMPLES.find(({ id }) => id === 'nrel-tower')!.files);
  // NREL/TP-500-38060, table 1-1: rotor, nacelle and tower.
  expect(tower.beam().reactions.start[2]).toEqual(near((110_000 + 240_000 + 347_460) * 9.81, 1e-3));
});
