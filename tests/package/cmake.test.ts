import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../scripts/cmake.js';
import { ROOT, useFolder } from './support.ts';

const folder = useFolder();

test('the C++ example builds against the installed library, and runs', async () => {
  const prefix = join(folder.path, 'prefix');
  await folder.run('cmake', '--install', compile('native', 'csf'), '--prefix', prefix);
  await folder.run(
    'cmake',
    '-S',
    join(ROOT, 'examples/cpp'),
    '-B',
    'build',
    '-G',
    'Ninja',
    `-DCMAKE_PREFIX_PATH=${prefix}`,
  );
  await folder.run('cmake', '--build', 'build');

  const [, ...rows] = (await folder.run('build/taper', '1')).trim().split('\n');
  const numbers = rows.map((row) => row.split(' ').map(Number).filter(Number.isFinite));
  const expected = [1, 0.6, 0.2].map((depth, i) => [2 * i, 0.3 * depth, (0.3 * depth ** 3) / 12]);
  expect(numbers).toEqual(
    [...expected, [0.3 * 0.6 * 4]].map((row) => row.map((value) => expect.closeTo(value, 10))),
  );
  await expect(folder.run('build/taper', '-1')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('S0'),
  });
});
