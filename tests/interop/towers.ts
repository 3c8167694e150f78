// Members for the exports to OpenFAST.
import { beamFile } from './beams.ts';

/** The tower of the NREL 5-MW turbine, with its rotor and nacelle as one rigid body. */
export const TOP = { mass: 350e3, mass_height: 1.96, inertia: 2.35e7 };
export const TOP_ENTRY = `{z: 87.6, mass: ${TOP.mass}, offset: [0, 0, ${TOP.mass_height}], inertia: [${TOP.inertia}, ${TOP.inertia}, 0]}`;
export const FLANGES = '{z: 3, mass: 6e3}, {z: 30, mass: 25e3}, {z: 61.3, mass: 40e3}, {z: 85, mass: 5e3}';

export const tower = (...beam: string[]): string =>
  beamFile('type: tube, d: 6 - 2.13*t, t: 0.0351 - 0.0104*t', beam, '[0, 87.6]');

const along = (spans: string[], beam: string, units = 'm, N, kg'): string => `
CSF:
  units: ${units}
  material: {E: 210 GPa, nu: 0.3, density: 7850 kg/m3}
  along:
    - ${spans.join('\n    - ')}
  beam: {${beam}}`;

const span = (z: string, shape: string): string => `{z: [${z}], polygons: {bar: {shape: {${shape}}}}}`;

export const steppedTower = (beam: string): string =>
  along(
    [
      span('0, 23', 'type: box, b: 5, h: 4, t: 0.04'),
      span('23, 57', 'type: box, b: 4.5, h: 3.6, t: 0.028'),
      span('57, 87.6', 'type: box, b: 4, h: 3.2, t: 0.018'),
    ],
    beam,
  );

/** A thick angle: its axes are skew, and its shear centre lies off the centroid, and both off the origin. */
export const ANGLE = along(
  [span('2000, 14000', 'type: angle, b: 300, h: 500, t: 120, at: [40, -70]')],
  'shear: true',
  'mm, kN, t',
);

/** Its centroid line bends in both planes, and its sections taper and turn. */
export const BENT_BLADE = beamFile(
  'type: rectangle, b: 0.2 - 0.08*t, h: 0.6 - 0.25*t, rotate: 10 + 40*t, at: [0.5*t**2, -0.2*t]',
  ['shear: true'],
);

export const JOGGED = along(
  [
    span('0, 6', 'type: rectangle, b: 0.2, h: 0.4, rotate: 20'),
    span('6, 10', 'type: rectangle, b: 0.12, h: 0.3, rotate: 50, at: [0.03, 0.05]'),
  ],
  'modes: 3',
);

export const MONOPILE = along(
  [span('-50, 10', 'type: tube, d: 6, t: 0.06')],
  'supports: [{z: -50, hold: [uz, rz]}], foundation: [{to: -20, k: -20e3*(z + 20)}], shear: true, ' +
    'masses: [{z: 4, mass: 200, offset: [1.5, -0.8, 2], inertia: [3e3, 2e3, 4e3]}]',
  'm, kN, t',
);
