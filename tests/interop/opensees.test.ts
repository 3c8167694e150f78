import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Beam } from '../../wasm/src/index.ts';
import {
  beamFile,
  BEAMS,
  expectSameMovements,
  expectSameValues,
  frameMovementsOf,
  STEEL,
  TOWERS,
} from './beams.ts';
import { example, relativeError, useWorkspace } from './support.ts';

const space = useWorkspace();

const member = (first: string, last: string, more = STEEL, z = [0, 6]): string => `
CSF:
  ${more}
  sections:
    S0: {z: ${z[0]}, polygons: {bar: {weight: 1, shape: ${first}}}}
    S1: {z: ${z[1]}, polygons: {bar: {weight: 1, shape: ${last}}}}`;

const RECTANGLES = ['{type: rectangle, b: 0.3, h: 0.8}', '{type: rectangle, b: 0.15, h: 0.2}'] as const;

const ANGLE = '{type: angle, b: 0.3, h: 0.5, t: 0.04}';

const MEMBERS: Record<string, string[]> = {
  'a rectangle tapered both ways': [space.write('taper.yaml', member(...RECTANGLES))],
  'an I-beam': [
    space.write(
      'i.yaml',
      member(
        '{type: i, b: 0.3, h: 0.9, tw: 0.012, tf: 0.02}',
        '{type: i, b: 0.2, h: 0.3, tw: 0.01, tf: 0.015}',
      ),
    ),
  ],
  'a haunch, whose straight centroid line slopes': [
    space.write(
      'haunch.yaml',
      member(RECTANGLES[0], '{type: rectangle, b: 0.15, h: 0.2, at: [0.1, 0.3]}', STEEL, [10, 16]),
    ),
  ],
  'an angle, which bends unsymmetrically and twists': [space.write('angle.yaml', member(ANGLE, ANGLE))],
  'a law with a step and a narrow dip': [
    space.write(
      'law.yaml',
      member(
        ...RECTANGLES,
        `${STEEL}\n  weight_laws: ['bar: (1 if z < 1.7 else 0.5) * (1 - 0.9*exp(-((z - 3.3)/0.05)**2))']`,
      ),
    ),
  ],
  'a stack with a jump in size and centroid': [
    'taper.yaml',
    space.write(
      'top.yaml',
      member(
        '{type: circle, d: 0.12, at: [0.02, 0]}',
        '{type: circle, d: 0.1, at: [0.02, 0]}',
        STEEL,
        [6, 8],
      ),
    ),
  ],
  'the NREL tower': [example('nrel-tower')],
  'a twisting member': [example('twisting')],
  'a stepped tower': [example('stepped-tower')],
  'a pier with fibres': [example('reinforced-pier')],
  'a T-beam, whose centroid line is curved': [example('t-beam')],
};

const SECOND_ORDER: [string, string, string[]][] = [
  ['a turbine', TOWERS.turbine, []],
  ['a turbine on springs, with factored weight', TOWERS.turbine_on_springs, ['--case', 'heavy']],
  ['a monopile', TOWERS.monopile, []],
  [
    'a column with shear deformation',
    beamFile(
      'type: box, b: 0.4, h: 0.4, t: 0.01',
      ['tip_force: [1e4, 2e4, -4e6]', 'shear: true', 'second_order: true'],
      '[0, 3]',
    ),
    [],
  ],
  [
    'a mass that hangs below a cantilever',
    beamFile(
      'type: tube, d: 0.3, t: 0.02',
      ['gravity: [0, -9.81, 0]', 'masses: [{z: 3, mass: 2000, offset: [0, -4, 0]}]', 'second_order: true'],
      '[0, 3]',
    ),
    [],
  ],
  ...[-1.5e6, 3e6].map((force): [string, string, string[]] => [
    `a tapered column of two spans under an axial force of ${force}`,
    beamFile('type: tube, d: 0.25 - 0.08*t, t: 0.012', [
      'supports: [{z: 0, type: fixed}, {z: 7, type: roller}, {z: 12, type: roller}]',
      `loads: [{z: 12, force: [0, 0, ${force}]}, {line: [2e3, 500*z, -2e4]}]`,
      'second_order: true',
    ]),
    [],
  ]),
];

/** Of a steel cantilever, 12 long and 0.2 square. */
const EULER_LOAD = (Math.PI ** 2 * 210e9 * 0.2 ** 4) / 12 / 24 ** 2;
const column = (share: number): string =>
  space.write(
    'column.yaml',
    beamFile('type: rectangle, b: 0.2, h: 0.2', [
      `tip_force: [100, 0, ${-share * EULER_LOAD}]`,
      'second_order: true',
    ]),
  );

/** The numbers that a model prints, by the first word of their line: 'start', 'z=3', 'tip' or 'frequencies'. */
type Printed = Record<string, number[]>;

function parse(output: string): Printed {
  const lines = [...output.matchAll(/^([^ :]+).*: (.*)$/gm)];
  return Object.fromEntries(lines.map(([, label, values]) => [label, values.split(' ').map(Number)]));
}

function runPython(files: string[], options: string[]): Printed {
  space.csf('export', 'openseespy', ...files, '-o', 'model.py', ...options);
  return parse(space.python(['model.py']));
}

function runTcl(files: string[], options: string[]): Printed {
  space.csf('export', 'opensees-tcl', ...files, '-o', 'model.tcl', ...options);
  return parse(space.openSees('model.tcl'));
}

/** Compares the tip and the middle of each span. */
function expectLikeBeam(printed: Printed, files: string[], options: string[]): Beam {
  // The haunch slopes at 0.053, and the two theories differ by about the square of that.
  const tolerance = files.includes('haunch.yaml') ? 5e-3 : 1e-3;
  const labels = Object.keys(printed).filter((label) => label.startsWith('z='));
  const zs = labels.length > 0 ? [`--z=${labels.map((label) => label.slice(2)).join()}`] : [];
  const beam = space.csf<Beam>('beam', ...files, ...options, ...zs);
  expectSameMovements(
    [...labels, 'tip'].map((label) => printed[label]),
    [...beam.stations, beam.tip].map(frameMovementsOf(beam)),
    tolerance,
  );
  return beam;
}

describe.each(Object.entries(MEMBERS))('%s', (_, files) => {
  test.each(['1000,0,0', '0,-1000,0'])(
    'bends in OpenSeesPy as in csf beam under the tip force %s',
    (force) => {
      // With shear, the elements' V / G As would differ on a taper.
      const options = ['--supports', 'fixed,free', '--tip-force', force, '--no-shear'];
      expectLikeBeam(runPython(files, options), files, options);
    },
  );
});

test.each([
  ['a tip moment, torque included', 'haunch.yaml', '--tip-moment 300,-200,500'],
  ['an axial force beside a moving centroid', 'haunch.yaml', '--tip-force 0,0,-1e5'],
  ['a uniform load', 'taper.yaml', '--uniform-load 200,-300,5000'],
  ['self-weight across the member, and a tip mass', 'taper.yaml', '--gravity 2,-9.81,0 --tip-mass 50'],
  ['self-weight along the member', 'taper.yaml', '--gravity 0,0,-9.81'],
  ['a propped end', 'taper.yaml', '--supports fixed,pinned --uniform-load 200,-300,0'],
])('the model takes %s', (_, file, words) => {
  const options = words.split(' ');
  expectLikeBeam(runPython([file], options), [file], options);
});

describe.each([
  ['OpenSeesPy', runPython],
  ['the Tcl interpreter', runTcl],
])('in %s', (_, run) => {
  test.each(Object.entries(BEAMS))('%s has the displacements and frequencies of csf beam', (_, text) => {
    const files = [space.write('beam.yaml', text)];
    const printed = run(files, []);
    const { vibration } = expectLikeBeam(printed, files, []);
    expectSameValues(
      printed.frequencies,
      vibration!.map(({ frequency }) => frequency),
      5e-3,
    );
  });

  test.each(['snow', 'ULS'])('the model has the loads of %s', (name) => {
    const files = [space.write('beam.yaml', BEAMS['three spans under partial, varying and point loads'])];
    expectLikeBeam(run(files, ['--case', name]), files, ['--case', name]);
  });

  test.each(SECOND_ORDER)(
    '%s has the second-order displacements and frequencies of csf beam',
    (_, text, options) => {
      const files = [space.write('beam.yaml', text)];
      const printed = run(files, options);
      const { vibration } = expectLikeBeam(printed, files, options);
      expectSameValues(
        printed.frequencies,
        vibration!.map(({ frequency }) => frequency),
        5e-3,
      );
    },
  );

  test('a cantilever at half its Euler load has the deflection of the closed form', () => {
    // Timoshenko and Gere, Theory of Elastic Stability: H (tan kL - kL) / (P k), with k² = P / EI.
    const kL = Math.PI / 2 / Math.SQRT2;
    const deflection = (100 * (Math.tan(kL) - kL)) / ((EULER_LOAD / 2) * (kL / 12));
    expect(relativeError(run([column(0.5)], []).tip[0], deflection)).toBeLessThan(2e-4);
  });

  test('a sloping centroid line takes a sideways load without torsion', () => {
    // The bracket's inclined bar bends about its weak axis: the integral of P s² / EI, by Simpson's rule.
    const inertia = (t: number): number => (28 * (240 - 80 * t) ** 3 + (472 - 320 * t) * 8 ** 3) / 12;
    const weights = [1, 4, 2, 4, 2, 4, 2, 4, 1];
    const integral =
      weights.reduce((sum, weight, i) => sum + (weight * (1 - i / 8) ** 2) / inertia(i / 8), 0) / 24;
    const deflection = (12e3 * 2000 * (2000 ** 2 + 160 ** 2) * integral) / 210e3;
    const [ux] = run([example('bracket')], ['--tip-force', '12e3,0,0']).tip;
    expect(relativeError(ux, deflection)).toBeLessThan(0.01);
  });

  test('a channel twists about its shear centre, and stretches along its centroid', () => {
    // Thin walls: the shear centre is 3b² / (6b + h) outside the web, and the centroid b² / (2b + h) inside it.
    const [b, h, t, length] = [0.1, 0.3, 0.002, 3];
    const channel = (load: string): number[] => {
      const shape = `type: channel, b: ${b + t / 2}, h: ${h + t}, t: ${t}`;
      return run([space.write('channel.yaml', beamFile(shape, [`loads: [${load}]`], '[0, 3]'))], []).tip;
    };
    const lever = (3 * b * b) / (6 * b + h) + (b * b) / (2 * b + h);
    const twist = (-10 * lever * length) / (((210e9 / 2.6) * (2 * b + h) * t ** 3) / 3);
    expect(relativeError(channel('{z: 3, force: [0, -10, 0]}')[5], twist)).toBeLessThan(0.01);
    expect(relativeError(channel('{line: [0, -10, 0]}')[5], (twist * length) / 2)).toBeLessThan(0.01);
    expect(Math.abs(channel('{line: [0, -10, 0], at: shear_center}')[5] / twist)).toBeLessThan(1e-6);
    const [ux, , uz] = channel('{line: [0, 0, 1e4]}');
    expect(relativeError(uz, (1e4 * length ** 2) / 2 / (210e9 * (2 * b + h) * t))).toBeLessThan(1e-6);
    expect(Math.abs(ux / uz)).toBeLessThan(1e-4);
  });

  test('the names of a file and of a case cannot run as code', () => {
    const name = 'a"[exit 3]\'\nexit(3)\\\n{';
    const loads = `loads: [{z: 12, force: [0, 1000, 0], case: ${JSON.stringify('[exit 3] {"\\')}}]`;
    const files = [space.write(`${name}.yaml`, beamFile('type: rectangle, b: 0.1, h: 0.3', [loads]))];
    const deflection = (1000 * 12 ** 3) / 3 / ((210e9 * 0.1 * 0.3 ** 3) / 12);
    expect(relativeError(run(files, []).tip[1], deflection)).toBeLessThan(1e-6);
  });
});

test('a tapered angle bends as in csf beam, and its export warns that it twists differently', () => {
  const file = space.write('tapered-angle.yaml', member(ANGLE, '{type: angle, b: 0.2, h: 0.2, t: 0.02}'));
  const options = ['--tip-force', '1000,0,0'];
  const { diagnostics } = space.csf('export', 'openseespy', file, '-o', 'model.py', ...options);
  const found = parse(space.python(['model.py'])).tip;
  const { ux, uy, rz } = space.csf<Beam>('beam', file, ...options).tip;
  expectSameValues(found.slice(0, 2), [ux!, uy!], 1e-3);
  expectSameValues([found[5]], [rz!], 0.06);
  expect(diagnostics.map(({ code }) => code)).toContain('export-taper');
});

test.each([3.000001, 3.001])('a depth that falls between z = 3 and %d acts as a step', (end) => {
  const piece = (range: number[], h: string): string =>
    `{z: [${range.join()}], polygons: {a: {shape: {type: rectangle, b: 0.2, h: ${h}, anchor: top}}}}`;
  const pieces = [piece([0, 3], '0.6'), piece([3, end], '0.6 - 0.3*t'), piece([end, 6], '0.3')];
  const file = space.write('step.yaml', `CSF:\n  ${STEEL}\n  along: [${pieces.join(', ')}]`);
  const [, uy, , , ry] = runPython([file], ['--tip-force', '1000,1000,0']).tip;
  const perInertia = 1000 / 210e9;
  const deflection = perInertia * (63 / ((0.2 * 0.6 ** 3) / 12) + 9 / ((0.2 * 0.3 ** 3) / 12));
  const rotation = perInertia * (13.5 / ((0.6 * 0.2 ** 3) / 12) + 4.5 / ((0.3 * 0.2 ** 3) / 12));
  expectSameValues([uy, ry], [deflection, rotation], 1e-3);
});

test('supports and loads that lie very close to a node, or to each other, keep their effect', () => {
  const text = beamFile('type: rectangle, b: 0.2, h: "0.5 - 0.02*abs(z - 4)"', [
    'supports: [{z: 0, type: pinned}, {z: 0.001, type: roller}, {z: 4.00003, hold: [ux]}]',
    'loads: [{z: 7, force: [1e3, 2e3, 0]}, {z: 7.0000001, force: [1e3, 0, 0]}, {z: 11.999, force: [0, 1e3, 0]}]',
  ]);
  const files = [space.write('close.yaml', text)];
  expectLikeBeam(runPython(files, []), files, []);
});

test('one element has the Lobatto points asked for, and the deflection of the closed form', () => {
  const [h0, h1, b, length, young] = [0.6, 0.3, 0.2, 6, 210e9];
  space.write(
    'depth.yaml',
    member(`{type: rectangle, b: ${b}, h: ${h0}}`, `{type: rectangle, b: ${b}, h: ${h1}}`),
  );
  const [, uy] = runPython(['depth.yaml'], ['--lobatto', '7', '--tip-force', '0,1000,0']).tip;
  const r = h1 / h0;
  const exact =
    ((12 * 1000 * length ** 3) / (young * b * (h0 - h1) ** 3)) * (-Math.log(r) - 1.5 + 2 * r - r ** 2 / 2);
  expect(relativeError(uy, exact)).toBeLessThan(1e-4);
  const text = readFileSync(space.path('model.py'), 'utf8');
  expect([/ops\.element\(/g, /ops\.section\(/g].map((pattern) => text.match(pattern)!.length)).toEqual([
    1, 7,
  ]);
});

test.each([
  ['free,fixed', 'start', 1 / 8],
  ['fixed,fixed', 'z=3', 1 / 384],
  ['pinned,pinned', 'z=3', 5 / 384],
])('on the supports %s the model prints the deflection at %s', (supports, label, factor) => {
  const file = space.write('prism.yaml', member(RECTANGLES[0], RECTANGLES[0]));
  space.csf(
    'export',
    'openseespy',
    file,
    '-o',
    'model.py',
    '--supports',
    supports,
    '--uniform-load',
    '0,1000,0',
  );
  const printed = space.python(['model.py']);
  const [, uy] = new RegExp(`^${label} .*: (.*)$`, 'm').exec(printed)![1].split(' ').map(Number);
  expect(relativeError(uy, (factor * 1000 * 6 ** 4) / ((210e9 * 0.3 * 0.8 ** 3) / 12))).toBeLessThan(1e-6);
  expect(printed).not.toMatch(/:( -?0\.0){6}$/m);
});
