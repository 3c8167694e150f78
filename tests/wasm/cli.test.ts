import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { CSF, useCommandLine } from './command-line.ts';
import { BAR } from './models.ts';

const CANTILEVER = fileURLToPath(new URL('../../examples/cantilever.yaml', import.meta.url));
const { folder, run: csf, write } = useCommandLine();

const json = (...words: string[]) => JSON.parse(csf(...words, '--format', 'json').stdout);
write('bar.yaml', BAR);

test('props prints a table, CSV or JSON', () => {
  expect(csf('props', 'bar.yaml', '--keys', 'A,Cy', '--stations', '3').stdout).toBe(
    ' z     A    Cy\n 0     1  0.25\n 5  0.75  0.25\n10   0.5  0.25\n',
  );
  expect(csf('props', 'bar.yaml', '--keys', 'A,rhoIx', '--z', '10,0', '--format', 'csv').stdout).toBe(
    'z,A,rhoIx\n10,0.5,\n0,1,\n',
  );
  expect(json('props', 'bar.yaml', '--lobatto', '4', '--keys', 'A').stations[1].z).toBeCloseTo(
    5 - Math.sqrt(5),
    13,
  );
  expect(csf('props', 'bar.yaml').stdout).toMatch(
    /Ix +0.02083333 +0.01041667 +Second moment[^]*rhoIy: No density/,
  );
});

test('beam takes the loads of the file, which options and --set replace', () => {
  expect(json('beam', CANTILEVER).stress_max).toMatchObject({
    value: expect.closeTo(2e7 / 3, 0),
    z: expect.closeTo(4, 4),
  });
  const prism = json('beam', CANTILEVER, '--set', 'root=0.3', '--set', 'tip=0.3', '--tip-force=0,1000,0');
  expect(prism.tip.uy).toBeCloseTo((1000 * 216) / (3 * 210e9 * 4.5e-4), 15);
  expect(prism.reactions.start).toEqual([0, -1000, 0, 6000, 0, 0]);
  expect(prism.K).toHaveLength(12);
});

test('beam gives the shear stress at a section, and the error of steps', () => {
  const { stress, steps } = json('beam', CANTILEVER, '--stress-at', '0', '--compare-steps', '1');
  expect(stress.shear_y.tau[0]).toBeCloseTo(-187_500, -2);
  expect(steps[0].deflection).toBeCloseTo((1e4 * 216 * 4) / (210e9 * 0.2 * 0.375 ** 3), 12);
});

test('section gives polygons, cuts, stiffness and polynomials', () => {
  const { polygons, cuts, stiffness } = json(
    'section',
    'bar.yaml',
    '--z',
    '10',
    '--cut-x',
    '0.5',
    '--about',
    '0,0',
  );
  expect(polygons).toMatchObject([{ name: 'träger', area: 1, weighted_area: 0.5 }]);
  expect(cuts).toEqual([{ axis: 'x', position: 0.5, Q: expect.closeTo(0.09375, 12), width: 0.5 }]);
  expect(stiffness[0]).toEqual([0.5, 0.125, 0]);
  expect(csf('section', CANTILEVER).stdout).toContain('A [cm²] = 1,200 - 900 t\n');
});

test('tables are sought beside the geometry, then in the working directory', () => {
  mkdirSync(join(folder, 'sub'));
  write('sub/worn.yaml', BAR.replace('1 - 0.5*t', 'T_lookup("wear.txt")'));
  expect(csf('check', 'sub/worn.yaml').status).toBe(2);
  write('wear.txt', '0 3');
  expect(json('volume', 'sub/worn.yaml').volume_weighted).toBeCloseTo(30, 12);
  write('sub/wear.txt', '0 2');
  expect(json('volume', 'sub/worn.yaml').volume_weighted).toBeCloseTo(20, 12);
});

test('a fault in a file exits with 1 and gives its place', () => {
  write('bad.yaml', BAR.replace('0.5*t', 't^2'));
  const { status, stderr } = csf('check', 'bad.yaml');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^bad.yaml:16:8: error: .*Write \*\*/);
});

test.each([
  ['props', 'none.yaml'],
  ['props', 'bar.yaml', '--keys', 'Q'],
  ['props', 'bar.yaml', '--z', '1', '--stations', '2'],
  ['props', 'bar.yaml', '--z', '99'],
  ['beam', 'bar.yaml', '--tip-force', '1'],
  ['props'],
  ['prop'],
])('a wrong call exits with 2, and still answers in JSON: %s %s %s', (...words) => {
  const { status, stdout } = csf(...words, '--format', 'json');
  expect(status).toBe(2);
  expect(JSON.parse(stdout).diagnostics.at(-1).severity).toBe('error');
});

test('names stay text in CSV and in a terminal', () => {
  write('named.yaml', BAR.replace(/ {2}weight_laws[^]*/, '').replaceAll('träger', '"=1+1,\\e[2J"'));
  expect(csf('volume', 'named.yaml', '--format', 'csv').stdout).toContain('"\'=1+1,');
  expect(csf('volume', 'named.yaml').stdout).not.toContain('\x1b');
});

test('--no-shear switches off the shear deformation that the file asks for', () => {
  write(
    'stocky.yaml',
    `${BAR.replace('1 - 0.5*t', '1')}  material: {E: 2.5, nu: 0.25}\n  beam: {shear: true, tip_force: [0, 1, 0]}\n`,
  );
  const bending = 10 ** 3 / (3 * 2.5 * (0.25 / 12));
  expect(json('beam', 'stocky.yaml').tip.uy).toBeCloseTo(bending + 10 * 1.2, 1);
  expect(json('beam', 'stocky.yaml', '--no-shear').tip.uy).toBeCloseTo(bending, 6);
});

test('csf-actions describes its actions without any file', () => {
  const program = CSF.replace(/csf\.js$/, 'csf-actions.js');
  const { status, stdout } = spawnSync(process.execPath, [program, '--help-actions'], { encoding: 'utf8' });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^section_area_by_weight: [^]*^ +group_mode .*weight, id/m);
  write('from-help.yaml', /^CSF_ACTIONS:[^]*?\n\n/m.exec(stdout)![0]);
  expect(json('run', 'bar.yaml', 'from-help.yaml', '--validate-only').actions).toEqual([
    'section_selected_analysis',
  ]);
  expect(csf('run', 'bar.yaml').status).toBe(2);
});

test('--debug adds the inputs and a stack trace to standard error, and changes nothing else', () => {
  write('unknown-action.yaml', 'CSF_ACTIONS: {actions: [nothing]}');
  const words = ['run', 'bar.yaml', 'unknown-action.yaml', '--format', 'json'];
  const [plain, debugged] = [csf(...words), csf(...words, '--debug')];
  expect([debugged.status, debugged.stdout, plain.stderr]).toEqual([1, plain.stdout, '']);
  expect(debugged.stderr).toMatch(/^debug: input bar\.yaml$[^]*^debug: +at /m);
});
