// Loading and sampling in WebAssembly beside csfpy.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { load } from '../../dist/index.js';
import { CSFPY_KEYS, poleFiles, ringFile } from './models.js';
import { bestMs, printRows } from './timing.js';

const PEER = fileURLToPath(new URL('csfpy_peer.py', import.meta.url));
const STATIONS = 2000;

function timePeer(python, { text, files }, zs) {
  const cwd = mkdtempSync(join(tmpdir(), 'csf-bench-'));
  try {
    for (const [name, content] of Object.entries({ ...files, 'geometry.yaml': text }))
      writeFileSync(join(cwd, name), content);
    return JSON.parse(
      execFileSync(python, [PEER, ...zs.map(String)], {
        cwd,
        encoding: 'utf8',
        env: { ...process.env, MPLBACKEND: 'Agg' },
      }),
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export async function benchStations({ python }) {
  const rows = [];
  for (const [name, model] of [
    ['4,096-vertex ring', { text: ringFile() }],
    ['80-polygon pole', poleFiles()],
  ]) {
    const member = await load(model.text, { files: model.files });
    const peerStations = member.stations(12).slice(1, -1);
    const peer = timePeer(python, model, peerStations);
    if (Math.abs(peer.Ix / member.at(peerStations[0]).Ix - 1) > 1e-9)
      throw new Error(`csfpy has another Ix for the ${name}.`);
    const zs = member.stations(STATIONS);
    const stationMs = (await bestMs(() => member.sample(zs, CSFPY_KEYS), 7)) / STATIONS;
    const loadMs = await bestMs(async () => (await load(model.text, { files: model.files })).release(), 7);
    rows.push(
      {
        task: `A station of the ${name}`,
        'CSF ms': stationMs,
        'csfpy ms': peer.stationMs,
        ratio: peer.stationMs / stationMs,
      },
      { task: `Loading the ${name}`, 'CSF ms': loadMs, 'csfpy ms': peer.loadMs, ratio: peer.loadMs / loadMs },
    );
  }
  printRows('Stations and loading: CSF beside csfpy', rows);
  return rows;
}
