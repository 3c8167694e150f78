// The examples of the beam carry the loads that their comments describe.
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../examples/index.ts';
import { load } from '../../../wasm/src/index.ts';
import { integral } from '../modelling/support.ts';
import { expectNear } from './support.ts';

const example = (name: string) => load(EXAMPLES.find(({ id }) => id === name)!.files);

test('the girder carries its weight and the traffic of a combination', async () => {
  const { supports } = (await example('three-span-girder')).beam({ case: 'Side spans', modes: 0 });
  // The mean of a parabola is a third of its rise.
  const meanArea = 2 * 5.5 * 0.28 + 2 * 0.4 * (1.8 + 1.4 / 3 - 2 * 0.28);
  const total = 1.35 * (126 * (2.5 * 9.81 * meanArea + 30) + 72 * 45);
  expectNear(supports[0].Fy + supports[1].Fy, total / 2, 1e-4);
  expectNear(supports[2].Fy + supports[3].Fy, total / 2, 1e-4);
});

test("the pole's footing takes the moment of the wind", async () => {
  const { supports, stations } = (await example('pole-in-wind')).beam({ case: 'wind', z: [0], modes: 0 });
  const wind = (z: number) => 1.2 * (0.65 - (0.43 * z) / 25) * 0.8 * (Math.max(z, 5) / 10) ** 0.24;
  const moment = integral((z) => z * wind(z), 0, 25) + 2 * 25.5;
  expectNear(supports[0].Mx, moment, 1e-7);
  expectNear(stations[0].rx, -moment / 200e3, 1e-7);
});

/** The second and third derivatives at x of the series that solves y⁗ = -x y and starts with x^power. */
function seriesAt(x: number, power: number): [number, number] {
  let [coefficient, second, third] = [1, 0, 0];
  for (let n = power; n < 100; n += 5) {
    second += coefficient * n * (n - 1) * x ** (n - 2);
    third += coefficient * n * (n - 1) * (n - 2) * x ** (n - 3);
    coefficient /= -(n + 2) * (n + 3) * (n + 4) * (n + 5);
  }
  return [second, third];
}

test('a uniform pile in that soil has the deflection of the series solution', async () => {
  const [{ content }] = EXAMPLES.find(({ id }) => id === 'pile-in-soil')!.files;
  const pile = await load(content.replace('1.2 - 0.3*(1 - t)', '1.2'));
  const EI = (210e6 * Math.PI * (1.2 ** 4 - 1.16 ** 4)) / 64;
  const T = (EI / 8000) ** 0.2;
  // In the depth over T, the moment and shear at the seabed give two coefficients, and the free toe the others.
  const [a, b, c, d] = [0, 1, 2, 3].map((power) => seriesAt(18 / T, power));
  const known = [0, 1].map((i) => ((250 * 6.5 * T ** 2 * c[i]) / 2 + (250 * T ** 3 * d[i]) / 6) / EI);
  const deflection = (b[0] * known[1] - b[1] * known[0]) / (a[0] * b[1] - a[1] * b[0]);
  expectNear(pile.beam({ z: [0], modes: 0 }).stations[0].uy, deflection, 1e-5);
});

test("the rafter's factor rises as its brace moves from the tension flange to the compression flange", async () => {
  const { files } = EXAMPLES.find(({ id }) => id === 'rafter')!;
  const factors: number[] = [];
  for (const brace of [0, 0.25, 0.5, 0.75, 1]) {
    const { buckling, stations } = (await load(files, { parameters: { brace } })).beam({
      z: [2700],
      modes: 0,
    });
    expect(stations[0].Mx).toBeLessThan(0); // Sagging, so the top flange is in compression.
    expect(buckling![0].factor).toBeGreaterThan(factors.at(-1) ?? 0);
    factors.push(buckling![0].factor);
  }
  expect(factors[4] / factors[0]).toBeGreaterThan(3);
});
