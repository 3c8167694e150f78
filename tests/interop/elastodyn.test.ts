import { expect, test } from 'vitest';
import { example, relativeError, useWorkspace } from './support.ts';

const space = useWorkspace();

type Lists = 'HtFract' | 'TMassDen' | 'TwFAStif' | 'TwSSStif' | `Tw${'FA' | 'SS'}M${1 | 2}Sh`;
type Tower = Record<Lists, number[]> & Record<'NTwInpSt' | 'TwrSSDmp2' | 'AdjSSSt', number>;

function tower(file: string, ...options: string[]): Tower {
  space.csf('export', 'elastodyn', file, '-o', 'tower.dat', ...options);
  return space.read('tower', 'tower.dat');
}

const HEIGHTS = Array.from({ length: 21 }, (_, i) => i / 20);
const shapeOf = (factors: number[]): number[] =>
  HEIGHTS.map((x) => factors.reduce((sum, factor, k) => sum + factor * x ** (k + 2), 0));
const greatestGap = (a: number[], b: number[]): number =>
  Math.max(...a.map((value, i) => Math.abs(value - b[i])));

test('openfast-io reads the NREL tower, with the published properties', () => {
  const read = tower(example('nrel-tower'), '--damping', '1.5');
  expect(read).toMatchObject({ NTwInpSt: 11, TwrSSDmp2: 1.5, AdjSSSt: 1 });
  // NREL/TP-500-38060, table 6-1.
  for (const [row, mass, stiffness] of [
    [0, 5590.87, 614.34e9],
    [5, 3916.41, 291.01e9],
    [10, 2536.27, 115.82e9],
  ]) {
    expect(read.HtFract[row]).toBe(row / 10);
    expect(relativeError(read.TMassDen[row], mass)).toBeLessThan(5e-4);
    expect(relativeError(read.TwFAStif[row], stiffness)).toBeLessThan(5e-4);
  }
  for (const factors of [read.TwFAM1Sh, read.TwFAM2Sh, read.TwSSM1Sh, read.TwSSM2Sh])
    expect(shapeOf(factors).at(-1)).toBeCloseTo(1, 5);
});

test("its first mode is near that of NREL's own tower file", () => {
  // The factors themselves are ill-conditioned, so the shapes are compared. NREL's has the rotor's inertia too.
  const published = shapeOf([0.7004, 2.1963, -5.6202, 6.2275, -2.504]);
  expect(greatestGap(shapeOf(tower(example('nrel-tower')).TwFAM1Sh), published)).toBeLessThan(0.015);
});

const bar = (top: string): string => `
CSF:
  material: {E: 210e9, density: 7850}
  sections:
    S0: {z: 5, polygons: {bar: {weight: 1, shape: {type: rectangle, b: 2, h: 1}}}}
    S1: {z: 45, polygons: {bar: {weight: 1, shape: {type: rectangle, ${top}}}}}`;

test('a prism has the modes of the closed form, and fore-aft is along x', () => {
  const read = tower(space.write('prism.yaml', bar('b: 2, h: 1')));
  const exact = (root: number): number[] => {
    const ratio = (Math.cosh(root) + Math.cos(root)) / (Math.sinh(root) + Math.sin(root));
    const at = (x: number): number =>
      Math.cosh(root * x) - Math.cos(root * x) - ratio * (Math.sinh(root * x) - Math.sin(root * x));
    return HEIGHTS.map((x) => at(x) / at(1));
  };
  expect(greatestGap(shapeOf(read.TwFAM1Sh), exact(1.8751040687))).toBeLessThan(1e-4);
  expect(greatestGap(shapeOf(read.TwSSM2Sh), exact(4.694091133))).toBeLessThan(2e-3);
  expect(relativeError(read.TwFAStif[0], (210e9 * 2 ** 3) / 12)).toBeLessThan(1e-7);
  expect(relativeError(read.TwSSStif[0], (210e9 * 2) / 12)).toBeLessThan(1e-7);
});

test('under a great tip mass each plane has the shape of its own static deflection', () => {
  const read = tower(space.write('wedge.yaml', bar('b: 1, h: 1')), '--tip-mass', '1e11');
  // The curvature goes as (1 - x) / (1 - x/2)^n, with n = 3 along x and 1 along y. Here u = 1 - x/2.
  const normalised = (at: (u: number) => number): number[] => HEIGHTS.map((x) => at(1 - x / 2) / at(0.5));
  const alongX = normalised((u) => -2 * Math.log(u) - 0.5 / u + 0.5 + 1.5 * (u - 1));
  const alongY = normalised((u) => (u - 1) ** 2 - u * Math.log(u) + u - 1);
  expect(greatestGap(shapeOf(read.TwFAM1Sh), alongX)).toBeLessThan(1e-3);
  expect(greatestGap(shapeOf(read.TwSSM1Sh), alongY)).toBeLessThan(1e-3);
});
