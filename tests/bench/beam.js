// The beam solver: each example beside the solver that found no buckling, and ten times the loads or supports.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from '../../dist/index.js';
import { ROOT } from '../../scripts/shell.js';
import { packageAt } from './baseline.js';
import { printRows } from './timing.js';

const BASELINE = 'a333a5c';
const EXAMPLE_REPEATS = 15;
const SCALING_REPEATS = 3;
const COUNTS = [10, 100, 1000];
const MAX_COST_OF_BUCKLING = 2;
const MAX_GROWTH = 13;

function timedBeam(member, options) {
  const start = performance.now();
  const beam = member.beam(options);
  const ms = performance.now() - start;
  // A result without its modes, as beyond buckling, has no time to compare.
  const isComplete = options.modes === 0 || beam.frequencies?.length === options.modes;
  return { beam, ms: isComplete ? ms : NaN };
}

/** Another input, so that only the sections' torsion can be reused, as after an edit of a load. */
const withChangedLoads = (options, { cases }) => ({
  ...options,
  combinations: { changed: Object.fromEntries(cases.map((name) => [name, 0.9])) },
  case: 'changed',
});

/**
 * For each contestant, which is a loader and its options, the least time of a first result and of one with changed loads.
 * They take turns, and each run has a new member, which has nothing cached.
 */
async function analysisMs(contestants, text, repeats) {
  const best = contestants.map(() => ({ first: Infinity, repeated: Infinity }));
  for (let run = 0; run < repeats; run++) {
    for (const [i, [loader, options]] of contestants.entries()) {
      const member = await loader(text);
      const first = timedBeam(member, options);
      const repeated = timedBeam(member, withChangedLoads(options, first.beam));
      member.release();
      best[i] = {
        first: Math.min(best[i].first, first.ms),
        repeated: Math.min(best[i].repeated, repeated.ms),
      };
    }
  }
  return best;
}

/** A key that it does not know only draws a warning, but would make it solve another beam. */
async function canRead(baseline, text) {
  try {
    const member = await baseline.load(text);
    member.beam();
    member.release();
    return !member.diagnostics.some(({ code }) => code === 'unknown-key');
  } catch (error) {
    if (error.diagnostics) return false;
    throw error;
  }
}

/** Where the baseline cannot read today's file, both solve its own version of the example, if it has one. */
async function exampleRow(baseline, name) {
  const [own, earlier] = [ROOT, baseline.folder].map((folder) => join(folder, 'examples', name));
  const isReadable = await canRead(baseline, readFileSync(own, 'utf8'));
  const isEarlier = !isReadable && existsSync(earlier);
  const text = readFileSync(isEarlier ? earlier : own, 'utf8');
  const contestants = [false, true].map((secondOrder) => [load, { modes: 3, secondOrder }]);
  if (isReadable || isEarlier) contestants.push([baseline.load, { modes: 3 }]);
  const [now, secondOrder, before] = await analysisMs(contestants, text, EXAMPLE_REPEATS);
  const ratios = ['first', 'repeated'].map((key) => now[key] / before?.[key]);
  return {
    example: name,
    file: isEarlier ? BASELINE : 'today',
    'first, ms': now.first,
    'first, ratio': ratios[0],
    'changed loads, ms': now.repeated,
    'changed loads, ratio': ratios[1],
    met: before && Math.max(...ratios) <= MAX_COST_OF_BUCKLING,
    'second over first order': secondOrder.first / now.first,
  };
}

const LENGTH = 100;
const GIRDER = `CSF:
  units: m, N, kg
  material: {E: 210e9, nu: 0.3, density: 7850}
  along: {z: [0, ${LENGTH}], polygons: {a: {shape: {type: rectangle, b: 0.3, h: 0.8 - 0.3*t}}}}
`;

/** One item in each of `count` equal stretches. */
const spread = (count, item) =>
  Array.from({ length: count }, (_, i) => item((fraction) => (LENGTH * (i + fraction)) / count));
// Their sum is the same for any count, and leaves the girder stable.
const pointLoads = (count) =>
  spread(count, (at) => ({ z: at(0.4), force: [1e4 / count, -1e5 / count, 0], at: 'top' }));
const lineLoads = (count) =>
  spread(count, (at) => ({ from: at(0.2), to: at(0.7), line: [0, '-1e3 - z', 0] }));
const supports = (count) => [
  { z: 0, type: 'pinned' },
  ...spread(count, (at) => ({ z: at(1), type: 'roller' })),
];

const SERIES = {
  'point loads': (count) => ({ supports: supports(1), loads: pointLoads(count) }),
  'line loads': (count) => ({ supports: supports(1), loads: lineLoads(count) }),
  supports: (count) => ({ supports: supports(count), uniformLoad: [0, -1e4, 0] }),
  'supports and loads': (count) => ({ supports: supports(count), loads: pointLoads(count) }),
};

const ANALYSES = {
  'no modes': { modes: 0 },
  'three modes': { modes: 3 },
  'second order, three modes': { modes: 3, secondOrder: true },
};

async function scalingRow(baseline, what, analysis) {
  const loaders = ANALYSES[analysis].secondOrder ? [load] : [load, baseline.load];
  const [times, costs] = [[], []];
  for (const count of COUNTS) {
    const options = { ...SERIES[what](count), ...ANALYSES[analysis] };
    const contestants = loaders.map((loader) => [loader, options]);
    const [now, before] = await analysisMs(contestants, GIRDER, SCALING_REPEATS);
    times.push(now.first);
    costs.push(now.first / before?.first);
  }
  const growth = Math.max(...times.slice(1).map((ms, i) => ms / times[i]));
  return {
    what,
    analysis,
    ...Object.fromEntries(COUNTS.map((count, i) => [`ms for ${count}`, times[i]])),
    'larger growth': growth,
    met: growth <= MAX_GROWTH,
    [`largest ratio to ${BASELINE}`]: Math.max(...costs),
  };
}

export async function benchBeam() {
  const baseline = await packageAt(BASELINE);
  const examples = [];
  for (const name of readdirSync(join(ROOT, 'examples')).filter((each) => each.endsWith('.yaml')))
    examples.push(await exampleRow(baseline, name));
  printRows(`Statics, three modes and the lowest buckling factor. Ratios are to ${BASELINE}`, examples);

  const scaling = [];
  for (const what of Object.keys(SERIES)) {
    for (const analysis of Object.keys(ANALYSES)) scaling.push(await scalingRow(baseline, what, analysis));
  }
  printRows('Ten times the loads or supports', scaling);
  return { examples, scaling };
}
