// The recorded buckling of the CalculiX models, and the same members as CSF takes them.
import { readFileSync } from 'node:fs';
import { MEMBERS, STEEL } from './calculix/members.js';

export const RECORD = JSON.parse(readFileSync(new URL('calculix/results.json', import.meta.url), 'utf8'));

/** The solids also deform in shear, their sloping flanges are softer, and their mesh is good to about 0.2 %. */
export const SOLID_TOLERANCE = 0.01;
/** Of the prismatic I, from sectionproperties 3.10.2. The sum of b t³ / 3 is 3 % higher. */
const TORSION_CONSTANT = 4.198e-7;

function shapeOf({ section: { type, tw, top, bottom }, depths: [first, last] }) {
  const common = { type, tw, h: `${first} + (${last} - ${first})*t` };
  if (type === 'i')
    return {
      ...common,
      b_top: top[0],
      tf_top: top[1],
      b_bottom: bottom[0],
      tf_bottom: bottom[1],
      anchor: 'top',
    };
  const place = type === 'channel' ? { anchor: 'top-left', at: [-tw / 2, 0] } : { anchor: 'top' };
  return { ...common, b: top[0], tf: top[1], ...place };
}

function beamOf({ length, ends, brace, line, point, compression, sagging }) {
  const supports =
    ends[0] === 'fixed'
      ? [{ z: 0, type: 'fixed', warping: 'held' }]
      : [
          { z: 0, type: 'pinned' },
          { z: length, type: 'roller' },
        ];
  if (brace) supports.push({ ...brace, hold: ['ux'] });
  const loads = [];
  if (line) loads.push({ line: [0, -line, 0], at: [0, 0] });
  if (point) loads.push({ z: point.z, force: [0, -point.force, 0], at: [0, 0] });
  if (compression) loads.push({ z: length, force: [0, 0, -compression] });
  if (sagging) loads.push({ z: 0, moment: [sagging, 0, 0] }, { z: length, moment: [-sagging, 0, 0] });
  return { supports, loads };
}

/** The geometry file of one of MEMBERS. */
export function fileOf(member) {
  const { length, step } = member;
  const piece = (z, sizes) => ({ z, polygons: { steel: { shape: { ...shapeOf(member), ...sizes } } } });
  const along = step
    ? [piece([0, step.z], { b_top: step.width }), piece([step.z, length])]
    : piece([0, length]);
  return JSON.stringify({ CSF: { units: 'm, N, kg', material: STEEL, along, beam: beamOf(member) } });
}

/** The critical moment of the prismatic I (Timoshenko and Gere, Theory of Elastic Stability), over the applied one. */
export function closedFormFactor() {
  const { section, depths, length, sagging } = MEMBERS['prismatic I'];
  const [[b, tf], h] = [section.top, depths[0]];
  const torsion = (STEEL.E / (2 * (1 + STEEL.nu))) * TORSION_CONSTANT;
  const bending = (STEEL.E * (2 * tf * b ** 3 + (h - 2 * tf) * section.tw ** 3)) / 12;
  const warping = (STEEL.E * tf * b ** 3 * (h - tf) ** 2) / 24;
  const waveNumber = Math.PI / length;
  return (waveNumber * Math.sqrt(bending * (torsion + waveNumber ** 2 * warping))) / sagging;
}
