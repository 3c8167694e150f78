import { describe, expect, test } from 'vitest';
import { load } from '../../wasm/src/index.ts';
import { NUMPY_LAWS, withLaw } from './law-cases.ts';
import { errorOf } from './models.ts';

describe('laws written for NumPy', () => {
  test.each(NUMPY_LAWS)('%s', async (law, value) => {
    const member = await load(withLaw(`100 + (${law})`));
    expect(member.at(2.5).A! - 100).toBeCloseTo(value, 11);
    expect(member.diagnostics).toEqual([]);
  });

  test('the colon of a lambda does not end the names of a default shear law', async () => {
    const member = await load(withLaw('np.piecewise(z, [z < 5], [lambda x: x, 1])', 'shear_weight_laws'));
    expect(member.section(4).regions[0].shear_weight).toBe(4);
  });

  test('a parameter keeps its value where the language has a word of that name', async () => {
    const parameters = '  parameters: {lambda: 2, inf: 3, gamma: 5, None: 7}\n';
    expect((await load(withLaw('lambda * inf * gamma * None * gamma(3)') + parameters)).at(0).A).toBe(420);
  });

  test('a number outside the laws may use lists too', async () => {
    const member = await load(withLaw('w0').replace('weight: 2', 'weight: "[4, 6, 9][1] * np.mean((1, 2))"'));
    expect(member.at(0).A).toBe(9);
  });
});

describe('volumes are right to 1e-7 where a law has steps or narrow peaks', () => {
  // The widths below a threshold are from SciPy's brentq, and the sine integral from its sici.
  test.each<[string, number]>([
    ['np.polyval([2, 0, 1], t)', 50 / 3],
    ['1 + 1000 * np.isclose(z, 3.1234)', 10 + 2000 * (1e-8 + 1e-5 * 3.1234)],
    ['1 + 1000 * math.isclose(z, 3.1234, abs_tol=1e-5)', 10.02],
    ['1 + 100 * np.exp2(-((z - 3.3) / 1e-4)**2)', 10 + 0.01 * Math.sqrt(Math.PI / Math.LN2)],
    ['2 + np.sinc(40 * (z - 3))', 20 + 0.024969845206226],
    ['1 + (np.sinc(z - 3.3) < -0.217233)', 10 + 0.003062065887],
    ['1 + (math.gamma(0.5 + z/5) < 0.885604)', 10 + 0.01371159434047],
    ['1 + (math.gamma(-1.9 + 0.08*z) < 2.30241)', 10 + 0.01223613571411],
    ['1 + (math.lgamma(0.5 + z/5) < -0.121486)', 10 + 0.00774909021826],
    ['3 + np.fmod(z - 7, 3)', 25],
    ['1 + (np.fmod(z - 7.1, 3) < -2.999)', 10.002],
    ['2 + np.copysign(1, (z - 3.3)**2 - 1e-8)', 30 - 4e-4],
    ['2 + np.copysign(1, 0 * ((z - 3.3)**2 - 1e-8))', 30 - 4e-4],
    ['np.select([z < 3.3, z < 3.3001], [1, 101], 1)', 10.01],
    ['np.piecewise(z, [z > 3.3, z > 3.3001], [lambda x: 101, 1, 1])', 10.01],
    ['[1, 101, 1][np.searchsorted([3.3, 3.3001], z)]', 10.01],
    ['[1, 2, 4, 8][min(int(4 * t), 3)]', 37.5],
    ['np.interp(z, (3.3, 3.3001), (101, 101), left=1, right=1)', 10.01],
    ['np.clip(z, 1, None)', 50.5],
    ['min(np.where(z < 3.3, np.inf, z), 5)', 50 - 1.7 ** 2 / 2],
    ['np.logaddexp(0, 1000 * (z - 5))', 12500 + Math.PI ** 2 / 6000],
    ['math.factorial(int(z / 2.6))', 2.6 * (1 + 1 + 2) + 2.2 * 6],
  ])('%s', async (law, volume) => {
    const member = await load(withLaw(law));
    expect(Math.abs(member.volume().volume_weighted! / volume - 1)).toBeLessThan(1e-9);
    expect(member.diagnostics).toEqual([]);
  });
});

describe('faults in a law say what to do', () => {
  test.each<[string, string, RegExp]>([
    ['1 - (0,5)*t', 'expression', /decimals with a point/],
    ['max((0,5), t)', 'expression', /decimals with a point/],
    ['np.interp(z, [0, 1]*L, [1, 2])', 'expression', /np\.array/],
    ['np.array([1, 2]) * t', 'expression', /A list stands where one number should/],
    ['sum(np.array([1, 2]) * [1, 2, 3])', 'expression', /2 and 3 entries/],
    ['np.select([z < 2], [1, 2])', 'expression', /same length/],
    ['np.interp(z, [5, 0], [1, 2])', 'expression', /must rise/],
    ['np.interp(z, [0, 5], [1, 2], period=5)', 'expression', /no argument 'period'/],
    ['np.interp(z, [0, 5])', 'expression', /needs a value for 'fp'/],
    ['np.clip(z, 1, a_min=2)', 'expression', /twice/],
    ['np.polyval(t, [1, 2])', 'expression', /coefficients first/],
    ['np.mean(w0, w1)', 'expression', /Put a list in \[ \]/],
    ['sum(np.array([1.5], dtype=int))', 'expression', /dtype=float/],
    ['sum(np.linspace(0, 1, z))', 'expression', /must be a constant/],
    ['[1, 2][2]', 'expression', /no index 2/],
    ['[][0]', 'expression', /no index 0/],
    ['w0[1 - t]', 'expression', /product with \*/],
    ['None + 1', 'expression', /None stands/],
    ['lambda x: x', 'expression', /piecewise/],
    ['np.polival([1], t)', 'expression', /Did you mean 'polyval'/],
    ['sum(np.linspace(0, t, 40000))', 'limit', /operations/],
    ['[1, 2][int(2 * t)]', 'law-not-finite', /z = 10\..*index/],
    ['np.inf', 'law-not-finite', /no finite value/],
    ['math.gamma(t - 0.31234)', 'law-not-finite', /z = 3.1234/],
    ['np.fmod(z, 0)', 'law-not-finite', /no finite value/],
  ])('%s', async (law, code, message) => {
    expect(await errorOf(withLaw(law))).toMatchObject({
      code,
      line: 6,
      message: expect.stringMatching(message),
    });
  });
});
