import { expect, test } from 'vitest';
import { pythonFormat } from '../../wasm/src/exports/python-format.ts';
import { useWorkspace } from './support.ts';

const space = useWorkspace();

test('numbers are written as Python writes them', () => {
  const cases = space.read<[number, string, string][]>('formats');
  const differing = cases
    .map((each) => [...each, pythonFormat(each[1])!(each[0])])
    .filter(([, , theirs, ours]) => ours !== theirs);
  expect(cases).toHaveLength(20_000);
  expect(differing.slice(0, 10)).toEqual([]);
});
