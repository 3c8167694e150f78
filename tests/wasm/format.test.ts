import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { load } from '../../wasm/src/index.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

test('a file in the first released format loads whole', async () => {
  const member = await load(read('fixtures/format-1.yaml'));
  expect(member.diagnostics).toEqual([]);
  const areas = { block: 7, ring: 0.56, strip: 0.2, tube: 1.5, i: 5, tee: 9, channel: 12, angle: 9, bar: 1 };
  const { A, J_tors } = member.at(10, ['A', 'J_tors']);
  expect(A).toBeCloseTo(
    Object.values(areas).reduce((sum, area) => sum + area),
    12,
  );
  // The strip has a shear law, so the ring's shear weight is G / E.
  expect(J_tors).toBeCloseTo((4 * 1.71 ** 2 * 0.1) / 5.6 / 2.6 + 0.5e-3 / 3, 12);
});

test("the manual's example loads without a warning", async () => {
  const [, yaml] = /```yaml\n([^]*?)```/.exec(read('../../docs/file-format.md'))!;
  expect((await load(yaml)).diagnostics).toEqual([]);
});
