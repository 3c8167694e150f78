import { expect, test } from 'vitest';
import { useCommandLine } from '../command-line.ts';
import { CASES, expectNear, file, PRISM, prism, SELF_WEIGHT } from './support.ts';

const { run, write } = useCommandLine();

const csf = (...words: string[]) => run('beam', ...words);
const json = (...words: string[]) => JSON.parse(csf(...words, '--format', 'json').stdout);
const csv = (...words: string[]) =>
  csf(...words, '--format', 'csv')
    .stdout.split('\n')
    .map((line) => line.split(','));

for (const [name, text] of Object.entries({
  'cases.yaml': CASES,
  'outside.yaml': prism('loads:', '  - {z: 99, force: [0, 1, 0]}'),
  'girder.yaml': file(
    'material: {E: 210e9, nu: 0.3}',
    'along: {z: [0, 4], polygons: {a: {shape: {type: i, b: 0.2, h: 0.4, tw: 0.008, tf: 0.012}}}}',
    'beam: {tip_moment: [0, 0, 100]}',
  ),
}))
  write(name, text);

const { L, EIx } = PRISM;
const WINTER = 1.35 * SELF_WEIGHT + 1.5 * 2000;

test('JSON has the stations, supports and vibration of a case', () => {
  const result = json('cases.yaml', '--case', 'snow', '--z', '4,6000mm', '--modes', '2');
  expect(Object.keys(result.stations[0]).sort()).toEqual(
    'z ux uy uz rx ry rz N Vx Vy Mx My T B stress_max'.split(' ').sort(),
  );
  expectNear(result.stations[0].uy, (-5 * 2000 * L ** 4) / (384 * EIx), 1e-7);
  expectNear(result.stations[1].Mx, (-2000 * 6 * 2) / 2, 1e-7);
  expectNear(result.supports[1].Fy, 8000, 1e-7);
  const frequency = (Math.PI / (2 * L ** 2)) * Math.sqrt(PRISM.EIy / (PRISM.density * PRISM.A));
  expect(result.vibration).toEqual([
    { frequency: expect.closeTo(frequency, 4), kind: 'x' },
    { frequency: expect.closeTo(3 * frequency, 4), kind: 'y' },
  ]);
  expect(result).toMatchObject({ case: 'snow', envelope: null });
});

test('without a case, the combinations and their envelope are given too', () => {
  const { envelope } = json('cases.yaml', '--diagrams');
  expectNear(envelope.combinations[0].supports[0].Fy, (WINTER * L) / 2, 1e-7);
  expectNear(Math.min(...envelope.min.Mx), (-WINTER * L ** 2) / 8, 1e-7);

  const { stdout } = csf('cases.yaml');
  expect(stdout).toContain('Every load acts once, without factors.');
  expect(stdout).toMatch(/Envelope of the combinations[^]*Mx +kN·m +-49\.43 +at z = 4 m +12\.87 +at z = 2 m/);
});

test('the envelope has the stress', () => {
  // M / W = 49.434 kN·m / 1500 cm³
  expect(csf('cases.yaml').stdout).toMatch(
    /Envelope of the combinations[^]*\nstress +MPa +-32\.96 +at z = 4 m +32\.96 +at z = 4 m/,
  );
});

test('the table says that its frequencies are those of bending', () => {
  expect(csf('cases.yaml', '--modes', '2').stdout).toMatch(/\nfrequency\.2 +[\d.]+ +Hz +bending mode 2\n/);
});

test('the table names its combination, and has the reactions and stations', () => {
  const { stdout } = csf('cases.yaml', '--case', 'Winter', '--z', '4');
  expect(stdout).toMatch(/^Combination Winter/);
  expect(stdout).toMatch(/Reactions[^]*24\.717[^]*Stations[^]*Mx +kN·m +-49\.434/);
  expect(stdout).not.toContain('Envelope');
});

test('the table shows no round-off at a pinned end', () => {
  expect(csf('cases.yaml', '--z', '0,8').stdout).toMatch(/\nMx +kN·m +0 +0\n[^]*\nstress_max +MPa +0 +0\n/);
});

test('CSV has a row for each of those results', () => {
  const values = new Map(csv('cases.yaml', '--z', '4').map(([name, value]) => [name, Number(value)]));
  expectNear(values.get('support.2.Fy'), (SELF_WEIGHT * L) / 2 + 8000 - 2250, 1e-7);
  expectNear(values.get('station.1.Vy'), -2250, 1e-7);
  expectNear(values.get('combination.Winter.stress_max'), (WINTER * L ** 2) / 8 / 0.0015, 1e-7);
});

test('--warping decides whether a fixed end has a bimoment', () => {
  const root = (...words: string[]) => json('girder.yaml', '--z', '0', ...words);
  expect(root().supports[0].holds_warping).toBe(true);
  expect(Math.abs(root().stations[0].B)).toBeGreaterThan(100);
  expect(root('--warping', 'free').stations[0].B).toBeCloseTo(0, 6);
});

test('a fault in the file gives exit code 1 and its line, once; one in a flag gives 2', () => {
  const outside = csf('outside.yaml');
  expect([outside.status, outside.stderr]).toEqual([
    1,
    expect.stringMatching(/^outside\.yaml:7:\d+: error: In load 1, z = 99 is outside the member[^\n]*\n$/),
  ]);
  for (const flag of ['--case=wind', '--z=9', '--warping=fixed'])
    expect(csf('cases.yaml', flag).status).toBe(2);
});
