// Writes the CalculiX input of a member, and runs its linear buckling analysis.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { forcesOf, holdsOf } from './loads.js';
import { STEEL } from './members.js';
import { meshOf } from './mesh.js';

/** CalculiX can miss a factor below 1, and converges slowly on a large one. The loads are scaled to put the lowest here. */
const TARGET_FACTOR = 20;
const MODES = 3;
const EIGENVALUE_ACCURACY = 1e-6;

/** CalculiX reads 20 characters of a number, and 16 numbers of a line. */
const number = (value) => value.toExponential(12);
const row = (...values) => values.join(', ');

/**
 * Sections keep their shape in a material that is `stiffening` times as stiff in the x-y plane, without Poisson's effect.
 * Constraint equations would not do: they would take over the stress σy that gives the height of a load its effect.
 */
function material(stiffening) {
  const { E, nu } = STEEL;
  if (!stiffening) return ['*ELASTIC', row(number(E), nu)];
  const G = E / (2 * (1 + nu));
  const [stiffE, stiffG] = [E, G].map((modulus) => (stiffening * modulus).toExponential(6));
  return [
    '*ELASTIC, TYPE=ENGINEERING CONSTANTS',
    row(stiffE, stiffE, number(E), 0, 0, 0, stiffG, number(G)),
    number(G),
  ];
}

function input(member, mesh, stiffening, scale) {
  const ids = (nodes) => nodes.map(({ id }) => id);
  return [
    '*NODE',
    ...mesh.nodes.map(({ id, x, y, z }) => row(id, ...[x, y, z].map(number))),
    '*ELEMENT, TYPE=C3D20R, ELSET=MEMBER',
    ...mesh.elements.flatMap((nodes, i) => [
      `${row(i + 1, ...ids(nodes.slice(0, 15)))},`,
      row(...ids(nodes.slice(15))),
    ]),
    '*MATERIAL, NAME=STEEL',
    ...material(stiffening),
    '*SOLID SECTION, ELSET=MEMBER, MATERIAL=STEEL',
    '*BOUNDARY',
    ...holdsOf(member, mesh).map(([{ id }, direction]) => row(id, direction)),
    '*STEP',
    '*BUCKLE',
    row(MODES, EIGENVALUE_ACCURACY),
    '*CLOAD',
    ...forcesOf(member, mesh).map(([{ id }, direction, force]) => row(id, direction, number(scale * force))),
    '*END STEP\n',
  ].join('\n');
}

function lowestFactor(member, mesh, stiffening, scale) {
  const folder = mkdtempSync(join(tmpdir(), 'csf-calculix-'));
  try {
    writeFileSync(join(folder, 'member.inp'), input(member, mesh, stiffening, scale));
    const env = { ...process.env, OMP_NUM_THREADS: '1' };
    const log = execFileSync('ccx', ['member'], { cwd: folder, env, encoding: 'utf8' });
    const table = readFileSync(join(folder, 'member.dat'), 'utf8');
    const factors = [...table.matchAll(/^ +\d+ +(\d\.\d+E[+-]\d+)$/gm)].map(([, text]) => Number(text));
    if (factors.length === 0) throw new Error(`CalculiX found no positive factor:\n${log}${table}`);
    return scale * Math.min(...factors);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The lowest critical load factor. With a `stiffening` of 0 the steel is isotropic, and sections distort. */
export function solve(member, { refinement, stiffening }) {
  const estimate = lowestFactor(member, meshOf(member, 1), stiffening, 1 / TARGET_FACTOR);
  const mesh = meshOf(member, refinement);
  const factor = lowestFactor(member, mesh, stiffening, estimate / TARGET_FACTOR);
  return { elements: mesh.elements.length, factor: Number(factor.toPrecision(5)) };
}

export function calculixVersion() {
  // It exits with an error after printing this.
  return /Version (\S+)/.exec(spawnSync('ccx', ['-v'], { encoding: 'utf8' }).stdout)[1];
}
