// References from other programs, which are run here and now.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { exportMember, load } from '../../dist/index.js';
import { pythonWith } from '../../scripts/python.js';
import { example } from './references.js';

const TOLERANCES = { Ix: 1e-9, Zx: 1e-6, I_t: 2e-3, Cw: 1e-2, xs: 5e-3, Asy: 1e-2 };

async function sectionproperties() {
  const python = pythonWith('tests/bench/requirements.txt');
  const script = fileURLToPath(new URL('sectionproperties_peer.py', import.meta.url));
  const rows = [];
  for (const name of ['channel', 'i-fillets', 'rect-hollow']) {
    const member = await load(readFileSync(new URL(`../bench/sections/${name}.yaml`, import.meta.url)));
    const polygons = member.section(0).polygons.map(({ weight, vertices }) => ({
      weight,
      vertices: Array.from({ length: vertices.length / 2 }, (_, i) => [vertices[2 * i], vertices[2 * i + 1]]),
    }));
    const peer = JSON.parse(
      execFileSync(python, [script], { input: JSON.stringify(polygons), encoding: 'utf8' }),
    );
    const ours = member.at(0, Object.keys(TOLERANCES));
    rows.push(
      ...Object.entries(TOLERANCES).map(([key, tolerance]) => [
        `\`${key}\`, ${name}`,
        peer[key],
        ours[key],
        tolerance,
      ]),
    );
  }
  return {
    title: 'sectionproperties',
    source:
      'Version 3.10.2, with elements of at most 1/3,000 of the area, on sections in `tests/bench/sections/`. Its own torsion constant is an upper bound.',
    rows,
  };
}

async function opensees() {
  const python = pythonWith('tests/interop/requirements.txt');
  const beam = { tipForce: [1e4, -2e4, 0], tipMoment: [0, 0, 5e3], gravity: [0, 0, 0] };
  const rows = [];
  for (const name of ['cantilever', 'nrel-tower', 'twisting']) {
    const member = await example(name);
    const { files } = await exportMember(member, 'openseespy', { beam });
    const printed = execFileSync(python, ['-'], { input: files[0].content, encoding: 'utf8', stdio: 'pipe' });
    const [ux, uy, , , , rz] = /rz: (.*)/.exec(printed)[1].split(' ').map(Number);
    const { tip } = member.beam(beam);
    rows.push(
      ...Object.entries({ ux, uy, rz }).map(([key, value]) => [
        `Tip \`${key}\`, ${name}`,
        value,
        tip[key],
        1e-3,
      ]),
    );
  }
  return {
    title: 'OpenSees',
    source:
      'OpenSeesPy 3.7.1 runs the exported model of each example, under a tip force in x and y and a torque.',
    rows,
  };
}

export const PEERS = [sectionproperties, opensees];
