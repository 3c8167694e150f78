import { expect, test } from 'vitest';
import { diagnosticsOf, type Key, load, type Member, type Vector3 } from '../../../wasm/src/index.ts';
import { APEX, BAR, listed, member, ONE_SECTION, polygon, STEEL, testCodes } from './support.ts';

type Ask = (member: Member) => object;

const report =
  (key: string): Ask =>
  (loaded) =>
    loaded.report(5, [key as Key]);
const beam =
  (options = {}): Ask =>
  (loaded) =>
    loaded.beam({ modes: 0, ...options });
const withLine = (line: string, start = BAR) => member({ start, more: [STEEL, line] });
const APART = `${BAR}, ${polygon('b', 'rectangle, b: 0.2, h: 0.4, at: [1, 0]')}`;
const CRACKED = `${listed('a', '[0, 0], [1, 0], [1, 0.4999], [0.5, 0.5], [0, 0.5]')}, ${listed('b', '[0, 0.5], [1, 0.5], [1, 1], [0, 1]')}`;
const CHANNEL = polygon('a', 'channel, b: 0.2, h: 0.4, t: 0.01');
const SLENDER = polygon('a', 'rectangle, b: 0.05, h: 0.4');
const ROUGH = withLine('weight_laws: ["a: 1.01 + sin(1e6 * t)"]');
const HALVES = `${BAR}, ${polygon('b', 'rectangle, b: 0.2, h: 0.4, at: [0.2, 0]')}`;
const CRUSHED = { tipForce: [0, 0, -1e8] satisfies Vector3 };
const HEAVY_TOP = { tipMass: 100, gravity: [0, 0, -9.81], tipForce: [5, 0, -981] };

// prettier-ignore
testCodes<[string, Ask]>([
  ['z-range', 'error', 'outside the member', [member({}), (loaded) => loaded.report(11)]],
  ['unknown-result', 'error', "no result called 'Iz'", [member({}), report('Iz')]],
  ['not-a-number', 'error', 'cannot be sampled', [member({}), (loaded) => loaded.sample([0], ['kern' as 'A'])]],
  ['request', 'error', 'no such method', [member({}), (loaded) => loaded.request('nothing', {})]],
  ['volume-accuracy', 'warning', 'Volumes may be off', [ROUGH, (loaded) => loaded.volume()]],

  ['bulky-wall', 'warning', 'less than 5 times', [member({ start: BAR.replace('a', 'a@wall') }), report('J_sv_wall')]],
  ['cell-thickness', 'warning', 'has no @t=', [member({ start: polygon('a@cell', 'box, b: 1, h: 1, t: 0.02') }), report('J_sv_cell')]],
  ['thick-cell', 'warning', 'more than a fifth', [member({ start: polygon('a@cell@t=0.3', 'box, b: 1, h: 1, t: 0.3') }), report('J_sv_cell')]],
  ['roark-range', 'warning', 'may be far off', [withLine('torsion: {method: roark}', CHANNEL), report('J_tors')]],
  ['torsion-parts', 'warning', '2 parts', [member({ start: APART }), report('I_t')]],
  ['torsion-gap', 'warning', 'I_t would be 0.14', [member({ start: CRACKED }), report('I_t')]],
  ['torsion-cap', 'warning', 'I_t lies between', [withLine('torsion: {tolerance: 1e-9}', polygon('a', 'rectangle, b: 1, h: 1e-6')), report('I_t')]],
  ['torsion-fallback', 'warning', 'only the estimate', [withLine('shear_weight_laws: ["b: -0.1"]', HALVES), report('J_tors')]],
  ['torsion-profile', 'warning', 'change too quickly', [withLine('shear_weight_laws: ["b: 1.01 + sin(300 * t)"]', HALVES), (loaded) => loaded.curves(['I_t'])]],

  ['no-length', 'error', 'no length', [ONE_SECTION, beam()]],
  ['supports', 'error', 'move freely', [member({}), beam({ supports: ['pinned', 'free'] })]],
  ['no-density', 'error', 'needs a density', [member({ more: [] }), beam({ gravity: [0, -9.81, 0] })]],
  ['no-shear-modulus', 'error', 'Shear deformation cannot', [member({ more: [] }), beam({ shear: true })]],
  ['no-shear-area', 'error', 'one connected part', [member({ start: APART }), beam({ shear: true })]],
  ['no-mode', 'error', 'no such mode', [member({ more: [] }), (loaded) => loaded.solid({ beam: {}, mode: 0 })]],
  ['beam-accuracy', 'warning', 'Beam results may be off', [ROUGH, (loaded) => loaded.stress(5)]],
  ['steep-taper', 'warning', '22 degrees', [member({ end: APEX, z: [0, 0.5] }), beam()]],
  ['stocky', 'note', 'shear deformation matters', [member({ z: [0, 1] }), beam()]],
  ['shear-center', 'note', 'are not included', [member({ start: CHANNEL, more: [] }), beam({ tipForce: [0, 1, 0] })]],
  ['shear-center', 'note', 'separate parts', [member({ start: APART }), beam({ tipMoment: [0, 0, 1] })]],
  ['shear-deformation', 'warning', 'would add about 12 %', [member({ z: [0, 1] }), beam({ tipForce: [0, 1, 0] })]],
  ['load-on-support', 'note', 'straight into the support', [member({}), beam({ loads: [{ z: 0, force: [0, 1, 0] }] })]],
  ['repeated-support', 'note', 'Support 2 holds ux', [member({}), beam({ supports: [{ z: 0, type: 'fixed' }, { z: 0, hold: ['ux'] }] })]],
  ['supports', 'error', 'uz', [member({}), beam({ supports: [{ z: 0, type: 'roller' }, { z: 10, type: 'roller' }] })]],
  ['tip-weight-twice', 'warning', 'a force of 981', [member({}), beam(HEAVY_TOP)]],
  ['buckling', 'warning', 'cannot carry them', [member({}), beam(CRUSHED)]],
  ['buckling', 'warning', 'no stable equilibrium', [member({}), beam({ ...CRUSHED, secondOrder: true })]],
  ['buckling', 'note', 'only if the weights are moduli', [member({ more: [] }), beam(CRUSHED)]],
  ['second-order', 'note', 'Below a factor of 10', [member({}), beam({ tipForce: [0, 0, -1e6] })]],
  ['buckling-twist', 'warning', 'not checked', [member({ start: CHANNEL, more: ['material: {E: 210e9}'] }), beam({ tipForce: [0, 1, 0] })]],
  ['buckling-twist', 'note', 'not checked', [member({ start: SLENDER, more: ['material: {E: 210e9}'] }), beam({ tipForce: [0, 1, 0] })]],
  ['near-buckling', 'note', 'has no bow', [member({}), beam({ tipForce: [0, 0, -1e6], secondOrder: true })]],
  ['large-deflection', 'warning', 'close to the critical', [member({}), beam({ tipForce: [5e4, 0, -1.2e6], secondOrder: true })]],
  ['large-twist', 'warning', 'only for small rotations', [member({}), beam({ tipMoment: [0, 0, 1e7], secondOrder: true })]],
  ['no-equilibrium', 'error', 'no second-order stress', [member({}), (loaded) => loaded.stress(5, { ...CRUSHED, secondOrder: true })]],
  ['cable', 'error', 'acts as a cable', [member({}), beam({ tipForce: [1e3, 0, 1e12], secondOrder: true })]],
  ['range', 'error', 'shows one mode', [member({}), (loaded) => loaded.solid({ beam: {}, mode: 0, buckling: 0 })]],
  ['unknown-option', 'warning', "solid() has no option 'loads'", [member({}), (loaded) => loaded.solid({ loads: {} } as object)]],
], async ([text, ask]) => ({ diagnostics: diagnosticsOf(ask(await load(text))) }));

test('every method that takes loads reports a misspelt one', async () => {
  const loaded = await load(member({}));
  const typo = { tipforce: [0, 1, 0] } as object;
  for (const result of [
    loaded.beam(typo),
    loaded.stress(0, typo),
    loaded.compareSteps([2], typo),
    loaded.solid({ beam: typo }),
  ])
    expect(diagnosticsOf(result)).toMatchObject([
      { code: 'unknown-key', message: expect.stringContaining("'tip_force'") },
    ]);
});

test('at and sample give their warnings once, without gaining a key', async () => {
  const loaded = await load(member({ start: APART }));
  for (const result of [loaded.at(5, ['I_t']), loaded.sample([0, 5, 10], ['I_t'])]) {
    expect(diagnosticsOf(result)).toMatchObject([{ code: 'torsion-parts' }]);
    expect(Object.keys(result)).toEqual(['I_t']);
  }
});

test('two warnings of one code are both kept', async () => {
  const steep = `${member({ end: polygon('a', 'rectangle, b: 0.2, h: 2'), z: [0, 1], more: [] })}\n    S2: {z: 2, polygons: {${BAR}}}`;
  const { diagnostics } = (await load(steep)).beam();
  expect(diagnostics.filter(({ code }) => code === 'steep-taper')).toHaveLength(2);
});
