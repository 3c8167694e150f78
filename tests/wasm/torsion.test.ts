// CGAL's predicates are only exact in WebAssembly under our definitions, and the mesher depends on them.
import { describe, expect, it } from 'vitest';
import { load } from '../../wasm/src/index.ts';

type Point = [number, number];

const SQUARE = 0.140577014955; // Saint-Venant's series for the unit square.

const rectangle = (left: number, bottom: number, right: number, top: number): Point[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

async function solve(loops: Point[][], angle: number) {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const polygons = loops.map((loop, k) => [
    `p${k}`,
    { weight: 1, vertices: loop.map(([x, y]) => [c * x - s * y, s * x + c * y]) },
  ]);
  const member = await load(
    JSON.stringify({ CSF: { sections: { S0: { z: 0, polygons: Object.fromEntries(polygons) } } } }),
  );
  const { I_t_lower, I_t_upper, xs, ys } = member.at(0, ['I_t_lower', 'I_t_upper', 'xs', 'ys']);
  member.release();
  const [x, y] = [xs ?? NaN, ys ?? NaN];
  return { lower: I_t_lower ?? NaN, upper: I_t_upper ?? NaN, center: [c * x + s * y, c * y - s * x] };
}

describe('torsion in WebAssembly', () => {
  it('solves an I of three touching rectangles at 200 angles, with bounds that all overlap', async () => {
    const plates = [rectangle(-50, 0, 50, 8), rectangle(-3, 8, 3, 192), rectangle(-50, 192, 50, 200)];
    const solutions = [];
    for (let k = 0; k < 200; k++) solutions.push(await solve(plates, 0.0317 * k));
    for (const { lower, upper, center } of solutions) {
      expect((upper - lower) / (upper + lower)).toBeLessThanOrEqual(1e-3);
      expect(Math.hypot(center[0], center[1] - 100)).toBeLessThan(0.2);
    }
    expect(Math.max(...solutions.map((s) => s.lower))).toBeLessThan(
      Math.min(...solutions.map((s) => s.upper)),
    );
  });

  it('brackets a square whose sides have many points in line to within round-off', async () => {
    const steps = Array.from({ length: 21 }, (_, i) => i / 21);
    const outline = [
      ...steps.map((s): Point => [s, 0]),
      ...steps.map((s): Point => [1, s]),
      ...steps.map((s): Point => [1 - s, 1]),
      ...steps.map((s): Point => [0, 1 - s]),
    ];
    for (let k = 0; k < 50; k++) {
      const { lower, upper } = await solve([outline], 0.13 * k);
      expect(lower).toBeLessThan(SQUARE);
      expect(upper).toBeGreaterThan(SQUARE);
      expect(upper / lower).toBeLessThan(1.0021);
    }
  });

  it.each([1e-15, 1e-12, 1e-9, 2e-9, 1e-8, 1e-6])(
    'brackets a square with a corner chipped by %s',
    async (chip) => {
      const outline: Point[] = [
        [0, 0],
        [1 - chip, 0],
        [1, chip],
        [1, 1],
        [0, 1],
      ];
      for (let k = 0; k < 10; k++) {
        const { lower, upper } = await solve([outline], 0.7 * k);
        expect(lower).toBeLessThan(SQUARE);
        expect(upper).toBeGreaterThan(SQUARE);
        expect(upper / lower).toBeLessThan(1.0021);
      }
    },
  );
});
