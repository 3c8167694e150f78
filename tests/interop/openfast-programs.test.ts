// The exported files in OpenFAST itself, against `csf beam`. It needs the programs of OpenFAST 5, on the PATH or in
// the folder that CSF_OPENFAST names.
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Beam, Displacement } from '../../wasm/src/index.ts';
import { beamFile } from './beams.ts';
import { example, inProject, relativeError, useWorkspace } from './support.ts';
import {
  ANGLE,
  BENT_BLADE,
  FLANGES,
  JOGGED,
  MONOPILE,
  steppedTower,
  TOP,
  TOP_ENTRY,
  tower,
} from './towers.ts';

const { CSF_OPENFAST, PATH = '' } = process.env;
const folder = CSF_OPENFAST ?? PATH.split(delimiter).find((each) => existsSync(join(each, 'subdyn_driver')));
if (!folder)
  console.warn(
    'The tests in OpenFAST are skipped. Put its programs on the PATH, or set CSF_OPENFAST to their folder.',
  );

const space = useWorkspace();
const DOFS = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] as const;

interface Found {
  mass: number;
  frequencies: number[];
  flexibility: number[][];
  tip: number[];
}

function run(program: string, settings: object): Found {
  const script = inProject('tests/interop/peers/openfast.py');
  return JSON.parse(space.python([script, join(folder!, program), 'model.dat', JSON.stringify(settings)]));
}

function expectWithin(what: string, error: number, percent: number): void {
  if (process.env.CSF_SHOW_ERRORS)
    console.log(`${expect.getState().currentTestName}: ${what} ${(100 * error).toFixed(3)} %`);
  expect.soft(100 * error, what).toBeLessThan(percent);
}

const worstOf = (found: number[], wanted: number[]): number =>
  Math.max(...wanted.map((value, i) => relativeError(found[i], value)));

/** Relative to the largest translation or rotation. */
const motionError = (found: number[], wanted: number[]): number =>
  Math.max(
    ...[0, 3].map((first) => {
      const part = wanted.slice(first, first + 3);
      return (
        Math.max(...part.map((value, i) => Math.abs(found[first + i] - value))) /
        Math.max(...part.map(Math.abs))
      );
    }),
  );

/** A member's results in SI units. The tip load is six components, also in SI units. */
function solved(file: string, load: number[], { length, mass }: { length: number; mass: number }) {
  const [force, moment] = [load.slice(0, 3).map((f) => `${f}N`), load.slice(3).map((m) => `${m}N*m`)];
  const loads = [`--tip-force=${force.join()}`, `--tip-moment=${moment.join()}`];
  const beam = space.csf<Beam>('beam', file, '--modes', '4', '--diagrams', ...loads);
  const inSi = (tip: Displacement): number[] => DOFS.map((dof, i) => tip[dof]! * (i < 3 ? length : 1));
  const own = space.csf<{ mass: number }>('volume', file).mass;
  const { Cx, Cy, z } = beam.diagrams;
  return {
    tip: inSi(beam.tip),
    top: [Cx, Cy, z].map((values) => length * values[values.length - 1]),
    frequencies: beam.vibration!.map(({ frequency }) => frequency),
    mass: mass * beam.applied.masses.reduce((sum, each) => sum + each.mass, own),
  };
}

const SI = { length: 1, mass: 1 };

describe.skipIf(!folder)('ElastoDyn', () => {
  // prettier-ignore
  test.each([
    ['a top mass with its height and inertia', tower(`masses: [${TOP_ENTRY}]`), 0],
    ['the same under gravity', tower(`masses: [${TOP_ENTRY}]`, 'gravity: [0, 0, -9.81]', 'second_order: true'), 9.81],
    ['flanges', tower(`masses: [${FLANGES}, ${TOP_ENTRY}]`), 0],
  ])('%s', (_, text, gravity) => {
    const file = space.write('tower.yaml', text);
    const { diagnostics } = space.csf('export', 'elastodyn', file, '-o', 'model.dat');
    const nodes = Number(/set TwrNodes to (\d+)/.exec(readFileSync(space.path('model.dat'), 'utf8'))![1]);
    const found = run('openfast', { ...TOP, height: 87.6, nodes, gravity }).frequencies;
    const wanted = space.csf<Beam>('beam', file, '--modes', '4').frequencies!;
    expectWithin('first modes', worstOf(found, wanted.slice(0, 2)), 0.3);
    expectWithin('second modes', worstOf(found.slice(2), wanted.slice(2)), 0.3);
    expect(diagnostics.map(({ code }) => code)).not.toContain('tower-frequency');
  });

  test('a tower on a monopile in SubDyn has the frequencies of the stack', () => {
    const soil = ['supports: [{z: -40, hold: [uz, rz]}]', 'foundation: [{to: -20, k: -20e6*(z + 20)}]'];
    const pile = space.write('pile.yaml', beamFile('type: tube, d: 6, t: 0.06', soil, '[-40, 0]'));
    const top = space.write('tower.yaml', tower(`masses: [${TOP_ENTRY}]`));
    space.csf('export', 'subdyn', pile, '-o', 'pile.dat');
    space.csf('export', 'elastodyn', top, '-o', 'model.dat');
    const found = run('openfast', { ...TOP, height: 87.6, nodes: 20, subdyn: 'pile.dat' }).frequencies;
    const wanted = space.csf<Beam>('beam', pile, top, '--modes', '4').frequencies!;
    expectWithin('first modes', worstOf(found, wanted.slice(0, 2)), 0.3);
    expectWithin('second modes', worstOf(found.slice(2), wanted.slice(2)), 1);
  });

  test('on a tower with large steps, the error that a warning states is that of OpenFAST', () => {
    const file = space.write('tower.yaml', steppedTower('tip_mass: 350e3'));
    const { diagnostics } = space.csf('export', 'elastodyn', file, '-o', 'model.dat');
    const { message } = diagnostics.find(({ code }) => code === 'tower-frequency')!;
    const nodes = Number(/set TwrNodes to (\d+)/.exec(readFileSync(space.path('model.dat'), 'utf8'))![1]);
    const [found] = run('openfast', { mass: 350e3, height: 87.6, nodes }).frequencies;
    const [wanted] = space.csf<Beam>('beam', file).frequencies!;
    const stated = Number(/([\d.]+) % higher for TwSSM1Sh/.exec(message)![1]);
    expectWithin('its difference', Math.abs(found / wanted - 1 - stated / 100), 0.1);
  });
});

describe.skipIf(!folder)('SubDyn', () => {
  const braced = beamFile('type: rectangle, b: 0.3 - 0.1*t, h: 0.8 - 0.4*t', [
    'supports: [{z: 0, type: pinned, at: bottom}, {z: 5, hold: [ux], at: top}, {z: 7, springs: {uy: 2e7}, at: [0.15, 0]}]',
  ]);
  // prettier-ignore
  test.each([
    ['a tower with flanges', tower(`masses: [${FLANGES}, ${TOP_ENTRY}]`), SI],
    ['a tower on base springs', tower('tip_mass: 350e3', 'supports: [{z: 0, type: pinned, springs: {rx: 4e10, ry: 9e10}}]'), SI],
    ['a monopile in soil, in kN and t', MONOPILE, { length: 1, mass: 1e3 }],
    ['a bent and twisted bar', BENT_BLADE, SI],
    ['skew sections with a step in the centroid', JOGGED, SI],
    ['a support at that step', JOGGED.replace('modes: 3', 'supports: [{z: 0, type: fixed}, {z: 6, type: roller}]'), SI],
    ['supports off the centroid', braced, SI],
  ])('%s', (_, text, units) => {
    const file = space.write('member.yaml', text);
    space.csf('export', 'subdyn', file, '-o', 'model.dat');
    const load = [300, -500, 2000, 700, 400, 900];
    const wanted = solved(file, load, units);
    const found = run('subdyn_driver', { top: wanted.top });
    const tip = found.flexibility.map((row) => row.reduce((sum, value, i) => sum + value * load[i], 0));
    expectWithin('mass', relativeError(found.mass, wanted.mass), 0.01);
    expectWithin('movement', motionError(tip, wanted.tip), text === BENT_BLADE ? 1 : 0.2);
    expectWithin('first frequency', worstOf(found.frequencies, wanted.frequencies.slice(0, 1)), 0.3);
    expectWithin('four frequencies', worstOf(found.frequencies, wanted.frequencies), 1);
  });
});

describe.skipIf(!folder)('BeamDyn', () => {
  const weighted = tower(
    'shear: true',
    'masses: [{z: 50, mass: 6e4, offset: [2, -1, 0.5], inertia: [4e5, 2e5, 6e5]}]',
  );
  // prettier-ignore
  test.each([
    ['a tower with an eccentric mass', weighted, SI, 100],
    ['a bent and twisted bar', BENT_BLADE, SI, 1],
    ['a tower with steps', steppedTower('shear: true'), SI, 100],
  ])('%s', (_, text, units, size) => {
    const file = space.write('member.yaml', text);
    space.csf('export', 'beamdyn', file, '-o', 'model.dat');
    const load = [300, -500, 200, 700, 400, 900].map((value) => size * value);
    const [wanted, found] = [solved(file, load, units), run('beamdyn_driver', { tip_load: load })];
    expectWithin('mass', relativeError(found.mass, wanted.mass), 0.05);
    expectWithin('movement', motionError(found.tip, wanted.tip), 1.5);
    expectWithin('first frequency', worstOf(found.frequencies, wanted.frequencies.slice(0, 1)), 0.5);
    expectWithin('four frequencies', worstOf(found.frequencies, wanted.frequencies), 1);
  });

  test('an angle in mm, under a force on the z axis and under its weight, moves and twists alike', () => {
    const loaded = (line: string): string =>
      space.write('angle.yaml', ANGLE.replace('shear: true', `shear: true, ${line}`));
    space.csf('export', 'beamdyn', loaded('modes: 4'), '-o', 'model.dat');
    for (const [line, settings] of [
      ['loads: [{z: 14000, force: [0.3, -0.5, 0], at: [0, 0]}]', { tip_load: [300, -500, 0] }],
      ['gravity: [30, 50, 0]', { tip_load: [], gravity: [0.03, 0.05, 0] }],
    ] as const) {
      const { tip, vibration, diagrams } = space.csf<Beam>(
        'beam',
        loaded(line),
        '--modes',
        '6',
        '--diagrams',
      );
      const found = run('beamdyn_driver', settings);
      const [ux, uy, , rx, ry, rz] = DOFS.map((dof) => tip[dof]!);
      const onAxis = [ux + rz * diagrams.Cy[0], uy - rz * diagrams.Cx[0]].map((value) => value / 1000);
      expectWithin(
        'movement',
        worstOf([...found.tip.slice(0, 2), ...found.tip.slice(3, 5)], [...onAxis, rx, ry]),
        0.5,
      );
      expectWithin('twist', relativeError(found.tip[5], rz), 2);
      expectWithin(
        'six frequencies',
        worstOf(
          found.frequencies,
          vibration!.map(({ frequency }) => frequency),
        ),
        1,
      );
    }
  });

  test('the propeller blade of the examples', () => {
    space.csf('export', 'beamdyn', example('blade'), '-o', 'model.dat');
    const { vibration } = space.csf<Beam>('beam', example('blade'), '--shear');
    const wanted = vibration!.map(({ frequency }) => frequency);
    expectWithin(
      'three frequencies',
      worstOf(run('beamdyn_driver', { tip_load: [] }).frequencies, wanted),
      1,
    );
  });
});
