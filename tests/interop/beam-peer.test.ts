// The beam solver against OpenSeesPy models that peers/beams.py builds from the same dimensions.
import { describe, expect, test } from 'vitest';
import type { Beam, Reaction } from '../../wasm/src/index.ts';
import { beamFile, expectSameMovements, expectSameValues, frameMovementsOf, TOWERS } from './beams.ts';
import { inProject, useWorkspace } from './support.ts';

const space = useWorkspace();

/** The torsion constant is accurate to 0.1 %, and all else to far less. */
const TOLERANCE = 1e-3;

interface Peer {
  displacements: number[][];
  forces: number[][];
  reactions: number[][];
  frequencies: number[];
}

const wrenchOf = ({ Fx, Fy, Fz, Mx, My, Mz }: Reaction): number[] => [Fx, Fy, Fz, Mx, My, Mz];
const frequenciesOf = ({ vibration }: Beam): number[] => vibration!.map(({ frequency }) => frequency);

/** Solves both, and compares their displacements and section forces. */
function solveBoth(name: string, text: string, zs: string, ...options: string[]): [Beam, Peer] {
  const beam = space.csf<Beam>('beam', space.write(`${name}.yaml`, text), '--z', zs, ...options);
  const peer = JSON.parse(space.python([inProject('tests/interop/peers/beams.py'), name, zs])) as Peer;
  expectSameMovements(beam.stations.map(frameMovementsOf(beam)), peer.displacements, TOLERANCE);
  const forces = beam.stations.map(({ Vx, Vy, N, Mx, My, T }) => [Vx, Vy, N, Mx, My, T]);
  expectSameMovements(forces, peer.forces, TOLERANCE);
  return [beam, peer];
}

test('a continuous tapered girder under a combination', () => {
  const text = beamFile(
    'type: rectangle, b: 0.3, h: "0.5 + 0.03*min(z, 30 - z)"',
    [
      'supports: [{z: 0, type: pinned}, {z: 9, type: roller}, {z: 22, type: roller}, {z: 30, type: roller}]',
      'gravity: [0, -9.81, 0]',
      'loads:',
      '  - {from: 4, to: 17, line: [2e3, -4e3*z, 0], case: snow}',
      '  - {z: 26, force: [0, -3e5, 1e5], moment: [5e4, 0, 0], case: crane}',
      'combinations: {ULS: {base: 1.35, snow: 1.5, crane: 0.9}}',
    ],
    '[0, 30]',
  );
  const [beam, peer] = solveBoth('girder', text, '4.5,9,15,22,26,30', '--case', 'ULS', '--modes', '4');
  const bearingForces = (reactions: number[][]): number[] => reactions.flatMap((each) => each.slice(0, 2));
  expectSameValues(bearingForces(beam.supports.map(wrenchOf)), bearingForces(peer.reactions), TOLERANCE);
  expectSameValues(frequenciesOf(beam), peer.frequencies, TOLERANCE);
});

test('a pile on springs and in a foundation', () => {
  const text = beamFile(
    'type: tube, d: 0.6 + 0.02*z, t: 0.02, sides: 512',
    [
      'supports: [{z: 0, springs: {uz: 4e8, rz: 2e7}}, {z: 13, springs: {ux: 3e6, rx: 5e7}}]',
      'foundation: [{to: 10, k: 4e6*(10 - z)}]',
      'tip_force: [1e5, 2e5, -3e5]',
      'tip_moment: [0, 0, 4e4]',
    ],
    '[0, 15]',
  );
  const [beam, peer] = solveBoth('pile', text, '10,13,15', '--modes', '4');
  expectSameMovements(beam.supports.map(wrenchOf), peer.reactions, TOLERANCE);
  expectSameValues(frequenciesOf(beam), peer.frequencies, TOLERANCE);
});

test('bearings, a brace, a spring and loads off the centroid', () => {
  const text = beamFile('type: rectangle, b: 0.2, h: 0.8 - z/30', [
    'supports:',
    '  - {z: 0, type: pinned, at: bottom}',
    '  - {z: 12, type: pinned, at: bottom}',
    '  - {z: 4, hold: [ux], at: top}',
    '  - {z: 9, springs: {ux: 5e6, uy: 2e7}, at: [0.3, 0.1]}',
    'loads:',
    '  - {from: 2, line: [3e4, -2e4, 5e3], at: top}',
    '  - {z: 6.5, force: [0, -1e5, 2e5], at: [0.4, -0.1]}',
  ]);
  const [beam, peer] = solveBoth('braced', text, '2,4,6.5,9,12');
  expectSameValues(wrenchOf(beam.supports[3]).slice(0, 2), peer.reactions[0].slice(0, 2), TOLERANCE);
});

test('a tower with an offset mass that has inertia', () => {
  const text = beamFile(
    'type: tube, d: 2 - t, t: 0.016, sides: 512',
    [
      'gravity: [0, 0, -9.81]',
      'masses: [{z: 30, mass: 2e4, offset: [1.5, -0.5, 2], inertia: [9e4, 5e4, 7e4]}, {z: 12, mass: 3e3}]',
    ],
    '[0, 30]',
  );
  const [beam, peer] = solveBoth('tower', text, '12,30', '--modes', '8');
  expectSameMovements(beam.supports.map(wrenchOf), peer.reactions, TOLERANCE);
  expectSameValues(frequenciesOf(beam), peer.frequencies, TOLERANCE);
  expect(beam.vibration!.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['x', 'y', 'torsion', 'axial']),
  );
});

describe('in second-order theory', () => {
  test.each([
    ['turbine', '30,75', []],
    ['turbine_on_springs', '30,75', ['--case', 'heavy']],
    ['monopile', '20,40,60', []],
  ] as const)('%s has the deflections, moments and frequencies of P-Delta elements', (name, zs, options) => {
    const [beam, peer] = solveBoth(name, TOWERS[name], zs, '--modes', '5', ...options);
    expectSameValues(frequenciesOf(beam), peer.frequencies, TOLERANCE);
    for (const reaction of peer.reactions)
      expectSameValues(wrenchOf(beam.supports[0]).slice(3, 5), reaction.slice(3, 5), TOLERANCE);
    // The torque is a small difference of two moments.
    expectSameValues([beam.stations[0].T!], [peer.forces[0][5]], 5 * TOLERANCE);

    const first = space.csf<Beam>('beam', `${name}.yaml`, '--no-second-order', ...options);
    expect(peer.displacements.at(-1)![0] / first.tip.ux!).toBeGreaterThan(1 + 50 * TOLERANCE);
  });
});
