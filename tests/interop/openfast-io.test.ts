// openfast-io reads the SubDyn and BeamDyn files, and finds the values of closed forms in them.
import { expect, test } from 'vitest';
import { beamFile } from './beams.ts';
import { example, relativeError, useWorkspace } from './support.ts';
import { MONOPILE } from './towers.ts';

const space = useWorkspace();
const [E, G, DENSITY] = [210e9, 210e9 / 2.6, 7850];
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function subDyn(file: string): Record<string, number[]> {
  space.csf('export', 'subdyn', file, '-o', 'sub.dat', '--damping', '2');
  return space.read('subdyn', 'sub.dat');
}

type Matrices = Record<'beam_stiff' | 'beam_inertia', number[][][]>;
type Blade = Matrices & { radial_stations: number[]; mu4: number; members: Record<string, number[]>[] };

function beamDyn(file: string, path = 'blade.dat'): Blade {
  space.csf('export', 'beamdyn', file, '-o', path);
  return space.read('beamdyn', path);
}

/** 200 by 400 mm, turned by 30°, with its centroid at (30, -50) mm. It is 12 m long. */
const SKEW = beamFile(
  'type: rectangle, b: 200, h: 400, rotate: 30, at: [30, -50]',
  ['modes: 1'],
  '[1000, 13000]',
  'mm, kN, t',
);
const [AREA, WEAK, STRONG] = [0.08, (0.4 * 0.2 ** 3) / 12, (0.2 * 0.4 ** 3) / 12];
/** Saint-Venant's series for sides of 2 to 1. */
const TORSION = 0.228682 * 0.4 * 0.2 ** 3;

test('SubDyn: the NREL tower has its published mass, and its top mass at the interface', () => {
  const read = subDyn(example('nrel-tower'));
  const { JointZss: z, XsecA, MatDens3 } = read;
  // NREL/TP-500-38060, table 6-2.
  expect(
    relativeError(sum(XsecA.map((area, i) => area * MatDens3[i] * (z[i + 1] - z[i]))), 347_460),
  ).toBeLessThan(5e-4);
  expect(read).toMatchObject({
    RJointID: [1],
    IJointID: [z.length],
    CMJointID: [z.length],
    JMass: [350e3],
    JDampings: 2,
  });
  expect(z.at(-1)).toBe(87.6);
});

test('SubDyn: a skew prism in mm is in SI units, on its centroid and spun to its principal axes', () => {
  const read = subDyn(space.write('skew.yaml', SKEW));
  expect([read.JointXss[0], read.JointYss[0], read.JointZss[0], read.JointZss.at(-1)]).toEqual([
    0.03, -0.05, 1, 13,
  ]);
  const wanted = {
    YoungE3: E,
    ShearG3: G,
    MatDens3: DENSITY,
    XsecA: AREA,
    XsecJxx: STRONG,
    XsecJyy: WEAK,
    M_Spin: 30,
  };
  for (const [name, value] of Object.entries({ ...wanted, XsecJ0: STRONG + WEAK }))
    expect(relativeError(read[name][7], value), name).toBeLessThan(1e-6);
  expect(relativeError(read.XsecJt[7], TORSION)).toBeLessThan(1e-3);
  expect(relativeError(read.XsecAsy[7], (5 / 6) * AREA)).toBeLessThan(2e-3);
});

test('SubDyn: the springs add up to the foundation, and a mass keeps its offset and inertia', () => {
  const read = subDyn(space.write('monopile.yaml', MONOPILE));
  expect(relativeError(sum(read.k11.map(Number)), (20e6 * 30 ** 2) / 2)).toBeLessThan(1e-6);
  expect(read.k22).toEqual(read.k11);
  expect(read).toMatchObject({
    FEMMod: 3,
    JMass: [200e3],
    JMYY: [2e6],
    MCGX: [1.5],
    MCGY: [-0.8],
    MCGZ: [2],
  });
  expect(['TDX', 'TDY', 'TDZ', 'RDX', 'RDY', 'RDZ'].map((dof) => read[`Rct${dof}ss`][0])).toEqual([
    0, 0, 1, 0, 0, 1,
  ]);
});

test('BeamDyn: a skew prism in mm has the matrices of the manual about the z axis', () => {
  const { beam_stiff, beam_inertia, members, mu4 } = beamDyn(
    space.write('skew.yaml', SKEW),
    'my "blade".v2.dat',
  );
  const [x, y, cosine, sine] = [0.03, -0.05, Math.sqrt(3) / 2, 0.5];
  const ix = STRONG * cosine ** 2 + WEAK * sine ** 2 + AREA * y * y;
  const iy = STRONG * sine ** 2 + WEAK * cosine ** 2 + AREA * x * x;
  const ixy = (WEAK - STRONG) * sine * cosine + AREA * x * y;
  const plane = { 33: AREA, 34: AREA * y, 35: -AREA * x, 44: ix, 55: iy, 45: -ixy };
  const across = (area: number) => ({ 11: area, 22: area, 16: -area * y, 26: area * x });
  const expectTerms = (matrix: number[][], factor: number, terms: object, tolerance: number): void => {
    for (const [[i, j], value] of Object.entries(terms)) {
      expect(relativeError(matrix[+i - 1][+j - 1], factor * value), i + j).toBeLessThan(tolerance);
      expect(matrix[+j - 1][+i - 1]).toBe(matrix[+i - 1][+j - 1]);
    }
  };
  expectTerms(beam_stiff[9], E, plane, 1e-8);
  expectTerms(beam_inertia[9], DENSITY, { ...plane, ...across(AREA), 66: ix + iy }, 1e-8);
  const shear = (5 / 6) * AREA;
  expectTerms(beam_stiff[9], G, { ...across(shear), 66: TORSION + shear * (x * x + y * y) }, 2e-3);
  expect([members[0].kp_xr, members[0].kp_yr, members[0].kp_zr].map((each) => each.at(-1))).toEqual([
    0, 0, 12,
  ]);
  const omega = 1.8751040687 ** 2 * Math.sqrt((E * WEAK) / (DENSITY * AREA * 12 ** 4));
  expect(relativeError((mu4 * omega) / 2, 0.01)).toBeLessThan(1e-4);
});

test('BeamDyn: the key points follow a bent centroid line, and the stations hold a point mass', () => {
  const bent = beamFile('type: rectangle, b: 0.2, h: 0.4, at: [0.5*t**2, 0]', [
    'masses: [{z: 7.3, mass: 900}]',
  ]);
  const { members, radial_stations: eta, beam_inertia } = beamDyn(space.write('bent.yaml', bent));
  const { kp_xr, kp_zr } = members[0];
  kp_xr.forEach((x, i) => expect(x).toBeCloseTo(0.5 * (kp_zr[i] / 12) ** 2, 4));
  const slope = 1 / 12;
  const arc = 6 * (Math.hypot(1, slope) + Math.asinh(slope) / slope);
  const mean = sum(
    eta.slice(1).map((end, i) => ((end - eta[i]) * (beam_inertia[i][0][0] + beam_inertia[i + 1][0][0])) / 2),
  );
  expect(relativeError(mean * arc, DENSITY * AREA * 12 + 900)).toBeLessThan(1e-5);
});
