// What ten times the vertices, polygons or stations costs: loading the file and sampling it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { poleFiles, ringFile } from './models.js';
import { printRows } from './timing.js';

const CASE = fileURLToPath(new URL('scaling-case.js', import.meta.url));

const SERIES = [
  ['vertices', 10_000, (count) => [{ text: ringFile(count / 2) }, 100]],
  ['polygons', 200, (count) => [poleFiles(count), 100]],
  ['stations', 10_000, (count) => [{ text: ringFile(256) }, count]],
];

function measure([model, stations]) {
  const folder = mkdtempSync(join(tmpdir(), 'csf-bench-'));
  try {
    writeFileSync(join(folder, 'model.json'), JSON.stringify(model));
    return JSON.parse(
      execFileSync(process.execPath, [CASE, join(folder, 'model.json'), String(stations)], {
        encoding: 'utf8',
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function benchScaling() {
  const rows = SERIES.map(([what, count, make]) => {
    const [small, large] = [count, 10 * count].map((size) => measure(make(size)));
    return {
      from: `${count} ${what}`,
      ms: small.ms,
      'ms at 10x': large.ms,
      'time ratio': large.ms / small.ms,
      'added MB': small.addedMb,
      'added MB at 10x': large.addedMb,
      'memory ratio': large.addedMb / small.addedMb,
      'process MB at 10x': large.totalMb,
    };
  });
  printRows('Scaling', rows);
  return rows;
}
