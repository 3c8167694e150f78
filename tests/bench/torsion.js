// The torsion solver in WebAssembly beside sectionproperties. Build the package first.
import { spawnSync } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { mean } from 'd3-array';
import { load } from '../../dist/index.js';

const SECTIONS = new URL('sections/', import.meta.url);
const PEER = fileURLToPath(new URL('torsion_peer.py', import.meta.url));
const ALL_KEYS = ['I_t', 'Cw', 'xs', 'ys', 'Asx', 'Asy'];
const REPEATS = 15;

/** The least wall and processor time from the file's text to the result. Each run has a new member, so no solve is reused. */
async function timeOurs(text, keys) {
  const best = { ms: Infinity, cpuMs: Infinity };
  for (let run = 0; run < REPEATS; run++) {
    const cpu = process.cpuUsage();
    const start = performance.now();
    const member = await load(text);
    member.at(0, keys);
    best.ms = Math.min(best.ms, performance.now() - start);
    const { user, system } = process.cpuUsage(cpu);
    best.cpuMs = Math.min(best.cpuMs, (user + system) / 1e3);
    member.release();
  }
  return best;
}

/** The first section's polygons, and its constant to 1e-6 for the peer to aim at. */
async function taskFor(text) {
  const member = await load(
    text.replace('CSF:\n', 'CSF:\n  torsion: {tolerance: 1e-6}\n').replace(/^ +shear_weight_laws:.*$/m, ''),
  );
  const polygons = member
    .section(0)
    .polygons.map(({ weight, vertices }) => ({ weight, vertices: pairsOf(vertices) }));
  return { polygons, constant: member.at(0, ['I_t']).I_t };
}

const pairsOf = (flat) => Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);

/** In a process of its own, since its mesher can crash or hang. */
function timePeer(python, task) {
  const run = spawnSync(python, [PEER], {
    input: JSON.stringify(task),
    encoding: 'utf8',
    timeout: 180_000,
    env: { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' },
  });
  if (run.status === 0) return JSON.parse(run.stdout);
  return {
    failure: run.error?.message ?? (run.stderr.trim().split('\n').at(-1) || `ended by ${run.signal}`),
  };
}

const geometricMean = (values) => Math.exp(mean(values, Math.log));
const rounded = (value) => (value == null ? '' : Number(value.toPrecision(3)));

/** Prints the comparison. Returns a row for each section, and last the geometric means over those that the peer solves. */
export async function benchTorsion({ python }) {
  const rows = [];
  for (const file of (await readdir(SECTIONS)).sort()) {
    const text = await readFile(new URL(file, SECTIONS), 'utf8');
    const peer = timePeer(python, await taskFor(text));
    const all = await timeOurs(text, ALL_KEYS);
    const alone = await timeOurs(text, ['I_t']);
    const solved = !peer.failure;
    rows.push({
      section: file.replace('.yaml', ''),
      ms: all.ms,
      constantMs: alone.ms,
      peerMs: peer.ms,
      peerElements: peer.elements,
      ratio: solved ? peer.ms / all.ms : null,
      cpuRatio: solved ? peer.cpuMs / all.cpuMs : null,
      constantRatio: solved ? peer.ms / alone.ms : null,
      peerFailure: peer.failure,
    });
  }
  const compared = rows.filter((row) => !row.peerFailure);
  if (compared.length === 0) throw new Error(`sectionproperties solved no section: ${rows[0].peerFailure}`);
  const means = ['ms', 'constantMs', 'peerMs', 'ratio', 'cpuRatio', 'constantRatio'].map((key) => [
    key,
    geometricMean(compared.map((row) => row[key])),
  ]);
  rows.push({ section: 'geometric mean', ...Object.fromEntries(means) });

  console.log('Torsion: CSF beside sectionproperties on its coarsest mesh within 0.1 %');
  console.table(
    Object.fromEntries(
      rows.map((row) => [
        row.section,
        {
          'CSF ms': rounded(row.ms),
          'I_t alone ms': rounded(row.constantMs),
          'peer ms': rounded(row.peerMs),
          'peer elements': row.peerElements ?? '',
          ratio: rounded(row.ratio),
          'CPU ratio': rounded(row.cpuRatio),
          'I_t alone ratio': rounded(row.constantRatio),
        },
      ]),
    ),
  );
  for (const row of rows)
    if (row.peerFailure) console.log(`The peer fails on ${row.section}: ${row.peerFailure}`);
  return rows;
}
