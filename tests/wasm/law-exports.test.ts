import { expect, test } from 'vitest';
import { exportMember, load } from '../../wasm/src/index.ts';
import { NUMPY_LAWS, withLaw } from './law-cases.ts';

const NOT_IN_NUMPY = /math\.(l?gamma|factorial|isclose)/;

/** The plain YAML of the part from z = 0 or 2 to 6, read back. */
async function cut(content: string, from: number) {
  const { files } = await exportMember(await load(content), 'yaml', { z: [from, 6], path: 'a.yaml' });
  const tables = Object.fromEntries(files.map(({ path, content }) => [path, content as string]));
  return load(files[0].content as string, { files: tables });
}

test.each([...NUMPY_LAWS, ['np.select((z < 3,), (7,))', 7] as const])(
  'a cut keeps the law %s',
  async (law, value) => {
    const written = cut(withLaw(`100 + (${law})`), 2);
    if (NOT_IN_NUMPY.test(law)) await expect(written).rejects.toThrow(/NumPy/);
    else expect((await written).at(2.5).A! - 100).toBeCloseTo(value, 10);
  },
);

test('the table of a cut is not taken for one at the wrong scale', async () => {
  const written = await cut(`${withLaw('T_lookup("a")')}  tables: {a: [[0, 1], [1, 0.5]]}`, 0);
  expect(written.at(5).A).toBe(0.75);
  expect(written.diagnostics.map(({ code }) => code)).not.toContain('lookup-range');
});
