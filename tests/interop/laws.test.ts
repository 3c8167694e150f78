import { expect, test } from 'vitest';
import { load } from '../../wasm/src/index.ts';
import { NUMPY_LAWS, withLaw } from '../wasm/law-cases.ts';
import { useWorkspace } from './support.ts';

const space = useWorkspace();
// Steps of 1/8 fall exactly on the laws' own steps, where < and <= differ.
const STATIONS = Array.from({ length: 81 }, (_, i) => i / 8);

test('laws have the values that NumPy gives them, all along the member', async () => {
  const laws = NUMPY_LAWS.map(([law]) => law);
  const theirs = space.read<number[][]>('laws', space.write('laws.json', JSON.stringify([laws, STATIONS])));
  const member = await load(withLaw('w0'));
  const differing = laws.flatMap((law, i) =>
    [...member.law(law, STATIONS)]
      .map((ours, k) => ({ law, z: STATIONS[k], ours, theirs: theirs[i][k] }))
      .filter(({ ours, theirs }) => !(Math.abs(ours - theirs) <= 1e-12 * (1 + Math.abs(theirs)))),
  );
  expect(differing).toEqual([]);
});
