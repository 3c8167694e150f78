import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeShareLink } from '../../wasm/src/api/index.ts';
import { projectLink } from '../../wasm/src/cli/serving/project-link.ts';
import { useCommandLine } from './command-line.ts';
import { cantileverIn } from './unit-systems.ts';

const { folder, run: csf, write } = useCommandLine();

const FILES = { 'mm.yaml': 'mm, N, kg', 'in.yaml': 'in, kip', 'ft.yaml': 'ft, lbf, lb' };
for (const [name, units] of Object.entries(FILES)) write(name, cantileverIn(units));

const table = (...words: string[]): string => csf(...words).stdout.replace(/ +/g, ' ');

test.each([
  ['props --keys A,Ix,EIx', ['m cm² cm⁴ kN·m²\n', '0 300 22,500 45,000\n']],
  ['volume', ['total 0.1 0.1 785\n']],
  ['section --cut-y 0', ['N 6,000,000 kN 0 kN·m', 'y 0 1,125 100\n', 'A [cm²] = 300 - 100 t\n']],
  [
    'beam --matrix --stress-at 0 --compare-steps 1',
    ['reaction.start.Mx -80 kN·m', 'from -53.3333 to 53.3333 MPa'],
  ],
])('%s prints the same metric table from files in three systems of units', (command, parts) => {
  const [first, ...others] = Object.keys(FILES).map((file) =>
    table(...command.split(' '), file, '--units', 'metric'),
  );
  for (const part of parts) expect(first).toContain(part);
  expect(others).toEqual([first, first]);
});

test('stations may have a unit', () => {
  const { stations } = JSON.parse(csf('props', 'mm.yaml', '--z', '500,2m,10 ft', '--format', 'json').stdout);
  expect(stations.map(({ z }) => z)).toEqual([500, 2000, 3048]);
  csf('export', 'json', 'mm.yaml', '--z', '2m', '-o', 'at.json');
  expect(JSON.parse(readFileSync(join(folder, 'at.json'), 'utf8')).stations[0].z).toBe(2000);
});

test('tables follow the file’s unit of length, and CSV keeps the file’s units', () => {
  // 22,500 cm⁴ / 2.54⁴, and 4 m / 0.3048.
  expect(table('props', 'ft.yaml', '--keys', 'Ix', '--z', '0')).toContain('ft in⁴\n 0 540.5647\n');
  expect(table('check', 'in.yaml')).toContain('z from 0 to 13.1234 ft');
  expect(table('props', 'mm.yaml', '--keys', 'Ix', '--z', '0', '--units', 'file')).toContain(
    'mm mm⁴\n 0 2.25e8\n',
  );
  expect(table('beam', 'mm.yaml', '--format', 'csv', '--units', 'us')).toMatch(
    /^reaction.start.Fy,20000,N,$/m,
  );
});

test('--units reaches the report, and is refused for a file that a program reads', () => {
  csf(
    'export',
    'report',
    'mm.yaml',
    '-o',
    'report.html',
    '--units',
    'us',
    '--keys',
    'A',
    '--tip-force=0,-2kip,0',
  );
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).toMatch(
    /\[kip\]<\/th><\/tr>\s*<\/thead><tr><td>Tip force<.*>-2</,
  );
  expect(csf('export', 'dxf', 'mm.yaml', '-o', 'section.dxf', '--units', 'us').status).toBe(2);
});

test('loads and parameters take a value with a unit', () => {
  const words = ['beam', 'in.yaml', '--tip-force=0,-2kN,0', '--tip-mass', '1 t', '--set', 'depth=200 mm'];
  // P L³ / 3 E I = 2 kN × 64 m³ / (3 × 13,333.3 kN·m²)
  expect(table(...words, '--units', 'metric')).toContain('tip.uy -3.2 mm');
});

test.each([
  ['--tip-force=0,2m,0', /force/],
  ['--set=depth=2 kN', /length/],
  ['--tip-mass=2 stone', /stone/],
  ['--units=si', /metric, us, file/],
])('%s is a usage error', (flag, message) => {
  const { status, stderr } = csf('beam', 'mm.yaml', flag);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test('the link of csf serve holds a parameter in the file’s units', async () => {
  const link = await projectLink([join(folder, 'mm.yaml')], { depth: '0.5 m', span: 3000 });
  expect(decodeShareLink(link)?.parameters).toEqual({ depth: 500, span: 3000 });
});
