// Members whose critical loads have closed forms: Timoshenko and Gere, Theory of Elastic Stability, 1961.
import { beamLines, file } from './support.ts';

const E = 200e9;
const G = E / 2.6;

const bar = (length: number, sizes: string, beam: string[]): string =>
  file(
    ...beamLines(...beam),
    'units: m, N, kg',
    `material: {E: ${E}, nu: 0.3, density: 7850}`,
    `along: {z: [0, ${length}], polygons: {bar: {shape: {type: rectangle, ${sizes}}}}}`,
  );

/** A cantilever 5 m long, 0.1 wide and 0.15 deep. Its second critical load, in y, is 2.25 times the first. */
export const column = (...beam: string[]): string => bar(5, 'b: 0.1, h: 0.15', beam);
const COLUMN_EI = (E * 0.15 * 0.1 ** 3) / 12;
export const EULER_LOAD = (Math.PI ** 2 * COLUMN_EI) / (4 * 5 ** 2);

/** The column's second-order deflection under a thrust and a force along x at its tip. */
export function sway(thrust: number, force: number): number {
  const k = Math.sqrt(thrust / COLUMN_EI);
  return (force / (thrust * k)) * (Math.tan(5 * k) - 5 * k);
}

/** The column under 100 kN and 1 kN in second-order theory, with combinations below and beyond its critical load. */
export const SWAYING = column(
  'tip_force: [1e3, 0, -1e5]',
  'second_order: true',
  'combinations: {Service: {base: 1}, Crush: {base: 4}}',
);

/** A plate 0.02 by 0.4 on fork supports 6 m apart, under a uniform moment of 10 kN·m. */
export const PLATE = bar(6, 'b: 0.02, h: 0.4', [
  'supports: [pinned, pinned]',
  'loads: [{z: 0, moment: [1e4, 0, 0]}, {z: 6, moment: [-1e4, 0, 0]}]',
]);
export const PLATE_EI = (E * 0.4 * 0.02 ** 3) / 12;
const PLATE_GJ = ((G * 0.4 * 0.02 ** 3) / 3) * (1 - (0.63 * 0.02) / 0.4);
export const PLATE_MOMENT = (Math.PI / 6) * Math.sqrt(PLATE_EI * PLATE_GJ);

/** A frustum of a pyramid whose sizes halve over 5 m, under 100 kN. */
export const frustum = (supports: string): string =>
  bar(5, 'b: 0.1*(1 - t/2), h: 0.15*(1 - t/2)', [`supports: ${supports}`, 'tip_force: [0, 0, -1e5]']);
/** With pinned ends its critical load is π² E √(I₁ I₂) / L², and that of one prism has I at mid-length. */
export const FRUSTUM_LOAD = (Math.PI ** 2 * COLUMN_EI * 0.5 ** 2) / 5 ** 2;
export const ONE_PRISM_ERROR = 0.75 ** 4 / 0.5 ** 2 - 1;
