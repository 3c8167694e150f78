import { expect, test } from 'vitest';
import { useCommandLine } from '../command-line.ts';
import { column, EULER_LOAD, frustum, ONE_PRISM_ERROR, sway, SWAYING } from './stability-models.ts';
import { expectNear } from './support.ts';

const { run, write } = useCommandLine();

function csf(yaml: string, ...words: string[]): string {
  write('member.yaml', yaml);
  const { status, stdout, stderr } = run('beam', 'member.yaml', ...words);
  expect(status, stderr).toBe(0);
  return stdout;
}
const json = (yaml: string, ...words: string[]) => JSON.parse(csf(yaml, ...words, '--format', 'json'));
/** The value of each row by its name. */
const csv = (yaml: string, ...words: string[]): Record<string, string> =>
  Object.fromEntries(
    csf(yaml, ...words, '--format', 'csv')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',')),
  );

const COLUMN = column('tip_force: [1e3, 0, -1e5]');
const FACTOR = EULER_LOAD / 1e5;

test('JSON has the factors, and their shapes only with --diagrams', () => {
  const { buckling } = json(COLUMN, '--buckling', '2');
  expect(buckling.map(Object.keys)).toEqual(Array(2).fill(['factor', 'kind', 'N_cr', 'M_cr']));
  expectNear(buckling[0].factor, FACTOR, 1e-4);
  expect(buckling[0].kind).toBe('flexural');
  const { buckling: shaped, diagrams } = json(COLUMN, '--diagrams');
  expect(shaped[0].ux).toHaveLength(diagrams.z.length);
});

test('the table and the CSV have the factor, the critical forces and the limits', () => {
  expect(csf(COLUMN)).toMatch(
    /Buckling\nmode +factor +kind +N_cr.*\n.*\n +1 +2\.467\d* +flexural +246\.7[^]*local buckling/i,
  );
  const rows = csv(COLUMN);
  expectNear(Number(rows['buckling.1.factor']), FACTOR, 1e-4);
  expectNear(Number(rows['buckling.1.N_cr']), EULER_LOAD, 1e-4);
  expectNear(Number(rows['buckling.1.M_cr']), FACTOR * 5e3, 1e-4);
  expect(csf(COLUMN, '--tip-force=0,0,1e5')).toContain(
    'No buckling mode was found under any multiple of these loads.',
  );
});

test('second-order results say so', () => {
  expect(csf(COLUMN)).not.toContain('Second-order results');
  expect(csf(COLUMN, '--second-order')).toMatch(/^Second-order results/);
  const rows = csv(COLUMN, '--second-order');
  expectNear(Number(rows['tip.ux']), sway(1e5, 1e3), 1e-4);
  expect(rows).toHaveProperty('second_order');
});

test('without equilibrium only the buckling has values', () => {
  const words = ['--case', 'Crush', '--z', '2', '--stress-at', '0'];
  const given = Object.entries(csv(SWAYING, ...words)).filter(([, value]) => value !== '');
  expect(given.map(([name]) => name)).toEqual(['buckling.1.factor', 'buckling.1.N_cr', 'buckling.1.M_cr']);
  expect(json(SWAYING, ...words)).toMatchObject({ has_equilibrium: false, stress: null, stress_max: null });
  const listed = SWAYING.replace('second_order', 'supports: [{z: 0, type: fixed}]\n    second_order');
  expect(csf(listed, ...words)).toMatch(/no equilibrium[^]*\n +1 +0( +–){6}\n[^]*\nMy +kN·m +–\n/);
});

test('the combinations have their factors, and no envelope if one has no equilibrium', () => {
  const table = csf(SWAYING);
  expect(table).toMatch(/\nService .* 2\.467\d*\nCrush( +–){4} +0\.616\d* +buckles first, no equilibrium\n/);
  expect(table).toContain('There is no envelope');
  expect(table).not.toContain('Envelope of the');
  expectNear(Number(csv(SWAYING)['combination.Crush.buckling']), FACTOR / 4, 1e-4);
});

test('the comparison of steps says on which side the prisms err', () => {
  const pinned = frustum('[pinned, pinned]');
  expectNear(json(pinned, '--compare-steps', '1').steps[0].buckling_error, ONE_PRISM_ERROR, 1e-3);
  expect(csf(pinned, '--compare-steps', '1')).toMatch(/ unsafe\n/);
  expect(csf(frustum('[fixed, free]'), '--compare-steps', '1')).toMatch(/ safe\n/);
});
