// Beams that use every kind of support, load and mass, and the comparison of their displacements.
import { expect } from 'vitest';
import type { Beam, Displacement } from '../../wasm/src/index.ts';

export const STEEL = 'material: {E: 210e9, nu: 0.3, density: 7850}';

/** A member of one shape, which may vary with t, and the lines of its `beam` block. */
export const beamFile = (shape: string, beam: string[], z = '[0, 12]', units = 'm, N, kg'): string => `
CSF:
  units: ${units}
  material: {E: 210 GPa, nu: 0.3, density: 7850 kg/m3}
  along: {z: ${z}, polygons: {bar: {shape: {${shape}}}}}
  beam:
    ${beam.join('\n    ')}
`;

const TAPER = 'type: rectangle, b: 0.3 - 0.1*t, h: 0.8 - 0.4*t';

export const BEAMS = {
  'three spans under partial, varying and point loads': beamFile(TAPER, [
    'supports: [{z: 0, type: pinned}, {z: 3.3, type: roller}, {z: 8, type: roller}, {z: 11, type: roller}]',
    'gravity: [0, -9.81, 0]',
    'loads:',
    '  - {from: 1, to: 6.1, line: [2e3*sin(z), -1e4*(1 + z), 500], case: snow}',
    '  - {from: 7, line: [0, "-3e4 if z < 9.13 else 1e4", 0], case: snow}',
    '  - {z: 5.55, force: [3e4, -8e4, 2e4], moment: [1e4, 2e4, 3e4], case: crane}',
    'combinations: {ULS: {base: 1.35, snow: 1.5, crane: -0.9}}',
  ]),
  'springs and two foundations': beamFile('type: tube, d: 0.6 + 0.2*t, t: 0.02', [
    'supports: [{z: 0, springs: {uz: 4e8, rz: 2e7}}, {z: 10, springs: {ux: 3e6, rx: 5e7, ry: 1e7}}]',
    'foundation: [{to: 7, k: 4e6*(7 - z)}, {from: 2, to: 4.5, k: 1e7}]',
    'loads: [{z: 12, force: [1e5, 2e5, -3e5], moment: [0, 0, 4e4]}]',
  ]),
  'bearings, braces and loads off the centroid': beamFile(TAPER, [
    'supports:',
    '  - {z: 0, type: pinned, at: bottom}',
    '  - {z: 12, type: pinned, at: bottom}',
    '  - {z: 4, hold: [ux], at: top}',
    '  - {z: 4, springs: {uy: 2e7}, at: [0.15, 0]}',
    '  - {z: 9, hold: [ux], at: bottom}',
    '  - {z: 9, hold: [ux], at: top}',
    'loads:',
    '  - {line: [3e4, -2e4, 5e3], at: top}',
    '  - {z: 6.5, force: [0, -1e5, 2e5], at: [0.4, -0.1]}',
  ]),
  'a mass with an offset and inertia': beamFile('type: tube, d: 0.9 - 0.4*t, t: 0.012', [
    'gravity: [0, 0, -9.81]',
    'masses: [{z: 12, mass: 4000, offset: [0.8, -0.3, 1.1], inertia: [9e3, 5e3, 7e3]}, {z: 5, mass: 900}]',
    'modes: 6',
  ]),
  'skew sections, with a step in their size, direction and centroid': `
CSF:
  units: m, N, kg
  ${STEEL}
  along:
    - {z: [0, 3], polygons: {bar: {shape: {type: rectangle, b: 0.2, h: 0.4, rotate: 20}}}}
    - {z: [3, 5], polygons: {bar: {shape: {type: rectangle, b: 0.1, h: 0.3, rotate: 50, at: [0.03, 0.05]}}}}
  beam: {tip_force: [2e3, -5e3, 4e4], uniform_load: [0, -1e3, 0]}`,
  'a prism with shear deformation': beamFile(
    'type: box, b: 0.4, h: 0.9, tw: 0.012, tf: 0.02',
    ['supports: [fixed, pinned]', 'uniform_load: [2e4, -1e5, 0]', 'shear: true'],
    '[0, 5]',
  ),
  'millimetres, kilonewtons and kilograms': beamFile(
    'type: rectangle, b: 200, h: 500 - 200*t',
    [
      'supports: [{z: 0, type: fixed}, {z: 5000, springs: {uy: 20, rx: 1e6}}]',
      'gravity: [0, -9.81 m/s2, 0]',
      'masses: [{z: 8000, mass: 500, offset: [0, 300, 0], inertia: [1e8, 2e8, 3e8]}]',
    ],
    '[0, 8000]',
    'mm, kN, kg',
  ),
};

const turbine = (base: string): string =>
  beamFile(
    'type: tube, d: 3.6 - 0.016*z, t: 0.028 - 0.00016*z, sides: 512',
    [
      `supports: [{z: 0, ${base}}]`,
      'gravity: [0, 0, -9.81]',
      'masses: [{z: 75, mass: 2e5, offset: [-0.8, 0.2, 2.5], inertia: [1.2e7, 7e6, 8e6]}]',
      'loads: [{z: 75, force: [2e5, 0, 0], case: wind}, {line: [0, 600 + 8*z, 0], case: wind}]',
      'combinations: {heavy: {base: 1.35, wind: 1}}',
      'second_order: true',
    ],
    '[0, 75]',
  );

/** In second-order theory. The keys are the names of the same models in peers/beams.py. */
export const TOWERS = {
  turbine: turbine('type: fixed'),
  turbine_on_springs: turbine('type: pinned, springs: {rx: 3e9, ry: 6e9}'),
  monopile: beamFile(
    'type: tube, d: "2.4 - 0.02*max(z - 20, 0)", t: 0.03, sides: 512',
    [
      'supports: [{z: 0, hold: [uz, rz]}]',
      'foundation: [{to: 20, k: 2e6*(20 - z)}]',
      'gravity: [0, 0, -9.81]',
      'masses: [{z: 60, mass: 2.5e5, offset: [0.5, 0, 2], inertia: [4e6, 2e6, 3e6]}]',
      'tip_force: [1e5, -5e4, 0]',
      'second_order: true',
    ],
    '[0, 60]',
  ),
};

export const movementsOf = (at: Displacement): number[] =>
  [at.ux, at.uy, at.uz, at.rx, at.ry, at.rz].map((value) => value!);

/** P-Delta elements have no second-order twist. The members that are compared with them have no other twist. */
export const frameMovementsOf =
  ({ options }: Beam) =>
  (at: Displacement): number[] =>
    movementsOf(options.secondOrder ? { ...at, rz: 0 } : at);

/** Each row is ux uy uz rx ry rz. Errors are measured against the largest translation, or rotation, of all rows. */
export function expectSameMovements(found: number[][], wanted: number[][], tolerance: number): void {
  expect(found.length).toBe(wanted.length);
  for (const first of [0, 3]) {
    const largest = Math.max(...wanted.map((row) => Math.hypot(...row.slice(first, first + 3))));
    if (first === 0) expect(largest).toBeGreaterThan(0);
    wanted.forEach((row, i) => {
      const error = Math.hypot(...[0, 1, 2].map((k) => found[i][first + k] - row[first + k]));
      expect(error, `${found[i].join(' ')} for ${row.join(' ')}`).toBeLessThan(tolerance * largest + 1e-15);
    });
  }
}

export function expectSameValues(found: number[], wanted: number[], tolerance: number): void {
  expect(found.length).toBe(wanted.length);
  expect(wanted.length).toBeGreaterThan(0);
  wanted.forEach((value, i) =>
    expect(Math.abs(found[i] / value - 1), `${found[i]} for ${value}`).toBeLessThan(tolerance),
  );
}
