import fc from 'fast-check';
import { expect, test } from 'vitest';
import { load } from '../../wasm/src/index.ts';

type Outline = [number, number][];

// prettier-ignore
const plate = (left: number, bottom: number, right: number, top: number): Outline =>
  [[left, bottom], [right, bottom], [right, top], [left, top]];

/** Sections of about unit size, whose polygons meet in the middle of each other's edges. */
// prettier-ignore
const BUILT_UP: Record<string, Outline[]> = {
  'a welded I': [plate(-0.2, -0.5, 0.2, -0.45), plate(-0.015, -0.45, 0.015, 0.45), plate(-0.25, 0.45, 0.25, 0.5)],
  'a box of four plates': [
    plate(-0.5, -0.4, 0.5, -0.36), plate(-0.4, -0.36, -0.37, 0.36), plate(0.37, -0.36, 0.4, 0.36), plate(-0.5, 0.36, 0.5, 0.4),
  ],
  'a deck with a crossfall on a trough with an inner web': [
    [[-0.3, 0], [0.3, 0], [0.3, 0.41], [0.24, 0.408], [0.24, 0.05], [-0.24, 0.05], [-0.24, 0.392], [-0.3, 0.39]],
    [[0.03, 0.05], [0.09, 0.05], [0.09, 0.403], [0.03, 0.401]],
    [[-0.6, 0.38], [0.6, 0.42], [0.6, 0.47], [-0.6, 0.43]],
  ],
  'lapped cover plates': [plate(-0.5, 0, 0.3, 0.06), plate(-0.3, 0.06, 0.5, 0.12), plate(-0.1, 0.12, 0.2, 0.18)],
  'a block in the corner of an angle': [
    [[0, 0], [1, 0], [1, 0.1], [0.1, 0.1], [0.1, 1], [0, 1]], plate(0.1, 0.1, 0.5, 0.4),
  ],
};

async function torsionOf(outlines: Outline[]) {
  const polygons = outlines.map((vertices, i) => ({ name: `p${i}`, weight: 1, vertices }));
  const member = await load(JSON.stringify({ CSF: { sections: { S0: { z: 0, polygons } } } }));
  const { values, diagnostics } = member.report(0, ['I_t']);
  const namesGap = [...member.diagnostics, ...diagnostics].some(
    ({ severity, message }) =>
      severity === 'warning' && /a gap of \S+.* between polygons .* near \(/.test(message),
  );
  return { constant: values.I_t!, namesGap };
}

const within = (limit: number) => fc.integer({ min: -1e6, max: 1e6 }).map((share) => (share * limit) / 1e6);

test.each(Object.entries(BUILT_UP))(
  'turned, moved and rounded, %s keeps its I_t or a warning names the gap',
  async (_, outlines) => {
    const exact = await torsionOf(outlines);
    expect(exact.namesGap).toBe(false);
    const placings = fc.record({
      angle: within(Math.PI),
      x: within(2),
      y: within(2),
      scale: fc.constantFrom(1, 3.7, 1000),
      digits: fc.integer({ min: 5, max: 9 }),
    });
    await fc.assert(
      fc.asyncProperty(placings, async ({ angle, x, y, scale, digits }) => {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const typed = (value: number) => Number((scale * value).toPrecision(digits));
        const { constant, namesGap } = await torsionOf(
          outlines.map((outline) =>
            outline.map(([u, v]) => [typed(x + u * cos - v * sin), typed(y + u * sin + v * cos)]),
          ),
        );
        // With seven digits every gap is below 1e-5 of the size, so a warning is no excuse.
        if (digits >= 7) expect(namesGap).toBe(false);
        if (!namesGap) expect(Math.abs(constant / scale ** 4 / exact.constant - 1)).toBeLessThan(0.005);
      }),
      { seed: 2026, numRuns: 100, unbiased: true },
    );
  },
);
