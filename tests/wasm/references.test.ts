import { expect, test } from 'vitest';
import { REFERENCES } from '../verification/references.js';

test.each(REFERENCES.map((compare) => ({ name: compare.name, compare })))(
  'agrees with the reference: $name',
  async ({ compare }) => {
    for (const [what, reference, ours, tolerance] of (await compare()).rows) {
      expect(Math.abs(ours / reference - 1), what).toBeLessThanOrEqual(tolerance);
    }
  },
);
