import {
  KILO,
  known,
  lesson,
  type Live,
  MEGA,
  type Note,
  notYet,
  parametersOf,
  percent,
  scaled,
  shown,
  signedPercent,
  solved,
  STATIC,
} from '../lesson.ts';
import { integrand, lobattoSum } from './lobatto.ts';

/** The exercise's limit on the relative error of the deflection. */
const TOLERANCE = 0.01;
/** The numbers of prisms or stations in the error plot, spaced about evenly on its logarithmic axis. */
const COUNTS = [2, 3, 4, 5, 6, 8, 10, 12, 16, 24];
/** Enough for the integrand to look smooth. */
const CURVE_POINTS = 101;
/** Smaller errors are those of the engine's own integration. */
const MIN_PLOTTED_ERROR = 1e-8;

type Chart = NonNullable<Note['charts']>[number];

async function outline({ call, info, parameters }: Live): Promise<Chart> {
  const { N } = parameters;
  const joints = await call('stations', N + 1);
  const middles = joints.slice(1).map((z, i) => (z + joints[i]) / 2);
  const [root, tip, ...halves] = (await call('sample', [info.z0, info.z1, ...middles], ['c_top'])).c_top;
  const series = [
    { x: [info.z0, info.z1], y: [2 * root, 2 * tip], name: 'True' },
    {
      x: halves.flatMap((_, i) => [joints[i], joints[i + 1]]),
      y: halves.flatMap((half) => [2 * half, 2 * half]),
      name: `${N} prisms`,
    },
  ];
  return { title: 'Depth', unit: 'm', xName: 'z [m]', includeZero: true, series };
}

async function prisms(live: Live): Promise<Note> {
  const { N } = live.parameters;
  const [exact, stepped] = [
    await live.call('beam', STATIC),
    await live.call('beam', { ...STATIC, steps: N }),
  ];
  const series = [exact, stepped].map(({ diagrams }, i) => ({
    x: diagrams.z,
    y: scaled(diagrams.stress_max, 1 / MEGA),
    name: i ? `${N} prisms` : 'True',
  }));
  const [{ buckling_error: buckling }] = await live.call('compareSteps', [N], STATIC);
  return {
    charts: [
      await outline(live),
      { title: 'Bending stress', unit: 'MPa', xName: 'z [m]', includeZero: true, series },
    ],
    readings: [
      ['Error in the deflection', signedPercent(stepped.tip.uy! / exact.tip.uy! - 1)],
      ['Error in the maximum stress', signedPercent(stepped.stress_max!.value / exact.stress_max!.value - 1)],
      ['Error in the buckling load', signedPercent(buckling!)],
    ],
  };
}

async function trial(live: Live): Promise<Note> {
  const exact = await live.call('beam', STATIC);
  const stepped = await live.call('beam', { ...STATIC, steps: live.parameters.N });
  return {
    charts: [await outline(live)],
    readings: [
      ['True deflection', shown(-exact.tip.uy! * KILO, 'mm', 5)],
      [`With ${live.parameters.N} prisms`, shown(-stepped.tip.uy! * KILO, 'mm', 5)],
    ],
  };
}

async function stations({ call, parameters: { N } }: Live): Promise<Note> {
  const { tip, options } = await call('beam', STATIC);
  const sampled = async (
    count: number,
    spacing: 'even' | 'lobatto',
  ): Promise<{ x: number[]; y: number[] }> => {
    const x = await call('stations', count, spacing);
    return { x, y: integrand(-options.tipForce[1], x, (await call('sample', x, ['EIx'])).EIx) };
  };
  const counts = [...COUNTS, N];
  const rules = await Promise.all(counts.map((count) => sampled(count, 'lobatto')));
  const byRule = rules.map(({ x, y }) => lobattoSum(x, y) / -tip.uy! - 1);
  const byPrisms = (await call('compareSteps', counts, STATIC)).map((row) => row.deflection_error!);
  const sizes = (errors: number[]): number[] =>
    errors.slice(0, -1).map((error) => (Math.abs(error) > MIN_PLOTTED_ERROR ? 100 * Math.abs(error) : NaN));
  const [curve, rule] = [await sampled(CURVE_POINTS, 'even'), rules.at(-1)!];
  return {
    charts: [
      {
        title: 'Deflection per length',
        unit: 'mm/m',
        xName: 'z [m]',
        series: [
          { x: curve.x, y: scaled(curve.y, KILO), name: 'Integrand', shaded: true },
          { x: rule.x, y: scaled(rule.y, KILO), name: 'Stations', points: 'only' },
        ],
      },
      {
        title: 'Size of the error',
        unit: '%',
        xName: 'N',
        logarithmic: true,
        cursor: { x: N },
        empty: 'No error to show',
        series: [
          { x: COUNTS, y: sizes(byPrisms), name: 'Prisms', points: 'also' },
          { x: COUNTS, y: sizes(byRule), name: 'Gauss-Lobatto', points: 'also' },
        ],
      },
    ],
    readings: [
      [`Error with ${N} prisms`, signedPercent(byPrisms.at(-1)!)],
      [`Error with ${N} stations`, signedPercent(byRule.at(-1)!)],
    ],
  };
}

export const steps = lesson({
  id: 'steps',
  notes: { prisms, stations, trial },

  async figures(open) {
    const beam = await open('cantilever.yaml');
    const [four, eight, sixteen] = beam.compareSteps([4, 8, 16], STATIC);
    const { tip, options } = beam.beam(STATIC);
    const zs = beam.stations(8, 'lobatto');
    const sum = lobattoSum(zs, integrand(-options.tipForce[1], zs, beam.sample(zs, ['EIx']).EIx));
    return {
      rootDepth: 2 * beam.at(0, ['c_top']).c_top!,
      tipDepth: parametersOf(beam).tip,
      deflection4: four.deflection_error!,
      deflection8: eight.deflection_error!,
      deflection16: sixteen.deflection_error!,
      stress4: four.stress_error!,
      stress8: eight.stress_error!,
      stress16: sixteen.stress_error!,
      lobatto8: Math.abs(sum / -tip.uy! - 1),
      tolerance: TOLERANCE,
    };
  },

  async check({ call, parameters: { N } }) {
    const [fewer, chosen] = await call('compareSteps', [Math.max(1, N - 1), N], STATIC);
    const [errorOfFewer, error] = [fewer, chosen].map((row) => Math.abs(known(row.deflection_error)));
    const found = `With N = ${N} the deflection is off by ${percent(error)}.`;
    if (error > TOLERANCE) return notYet(`${found} That takes more prisms.`);
    if (errorOfFewer <= TOLERANCE) return notYet(`${found} That is close enough, but fewer would do.`);
    return solved(`${found} The maximum stress is still off by ${percent(chosen.stress_error!, 2)}.`);
  },
});
