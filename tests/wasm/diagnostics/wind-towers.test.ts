import {
  type BeamInput,
  exportMember,
  type ExportFormat,
  type ExportOptions,
  load,
} from '../../../wasm/src/index.ts';
import { member, polygon, STEEL, testCodes } from './support.ts';

const beam = (keys: string, start?: string): string => member({ start, more: [STEEL, `beam: {${keys}}`] });
const ANGLE = member({ start: polygon('a', 'angle, b: 0.2, h: 0.2, t: 0.02') });
const NOTCHED = member({ more: [STEEL, 'weight_laws: ["a: 0.02 if 2 < z < 2.3 else 1"]'] });
const HEAVY_SIDE = `CSF:
  ${STEEL}
  materials: {lead: {E: 210e9, nu: 0.3, density: 20000}}
  along:
    z: [0, 10]
    polygons:
      a: {shape: {type: rectangle, b: 0.2, h: 0.2}}
      b: {shape: {type: rectangle, b: 0.2, h: 0.2, at: [0.2, 0]}, material: lead}`;

// prettier-ignore
testCodes<[string, BeamInput?]>([
  ['type', 'error', 'the minimum and the maximum in rpm', [beam('rotor_speed: 12.1')]],
  ['range', 'error', 'Give the minimum first', [beam('rotor_speed: [12.1, 6.9]')]],
  ['range', 'error', 'Give the minimum first', [beam('modes: 1'), { rotorSpeed: [2, 1] }]],
  ['rotor-resonance', 'warning', 'meets 3P at 33.42 rpm', [beam('rotor_speed: [30, 40]')]],
  ['rotor-slow', 'warning', 'If it is in Hz, give 12.', [beam('rotor_speed: [0.1, 0.2]')]],
  ['rotor-modes', 'warning', "Raise 'modes'", [beam('rotor_speed: [40, 50], modes: 1')]],
], async ([text, options]) => (await load(text)).beam(options));

// prettier-ignore
testCodes<[string, ExportFormat, ExportOptions?]>([
  ['masses-spread', 'warning', 'Set TwrNodes to 20', [beam('masses: [{z: 5, mass: 1}]'), 'elastodyn']],
  ['tower-gravity', 'note', 'leave gravity out', [beam('gravity: [0, 0, -9.81]'), 'elastodyn']],
  ['tower-gravity', 'note', 'take 9.80665 m/s^2', [beam('second_order: true'), 'elastodyn']],
  ['low-damping', 'warning', 'damping ratio, give 2.', [beam('modes: 1'), 'elastodyn', { damping: 0.02 }]],
  ['tower-buckles', 'error', 'under its own weight', [beam('tip_mass: 1e6, second_order: true'), 'elastodyn']],
  ['tower-frequency', 'warning', 'higher for TwFAM1Sh', [NOTCHED, 'elastodyn']],
  ['supports-ignored', 'warning', "'foundation' are left out", [beam('supports: [{z: 0, hold: [uz, rz]}], foundation: [{k: 1e6}]'), 'elastodyn']],
  ['supports-ignored', 'warning', 'clamped', [beam('supports: [free, free]'), 'elastodyn']],

  ['no-density', 'error', 'density', [member({ more: ['material: {E: 1e9, nu: 0.3}'] }), 'subdyn']],
  ['supports-ignored', 'warning', 'interface joint', [beam('supports: [fixed, pinned]'), 'subdyn']],
  ['supports-ignored', 'error', 'only at its last section', [beam('supports: [free, fixed]'), 'subdyn']],
  ['interface-mass', 'note', 'if ElastoDyn also has it', [beam('tip_mass: 1'), 'subdyn']],
  ['loads-ignored', 'note', 'no loads', [beam('tip_force: [1, 0, 0]'), 'subdyn']],
  ['export-shear-center', 'warning', 'The shear centre lies off', [ANGLE, 'subdyn']],
  ['export-shear-center', 'warning', 'The centre of mass lies off', [HEAVY_SIDE, 'subdyn']],
  ['export-size', 'warning', 'very slow', [beam('supports: [fixed, free], foundation: [{k: 1e10}]'), 'subdyn']],

  ['export-warping', 'warning', 'BeamDyn has no warping', [member({ start: polygon('a', 'i, b: 0.2, h: 0.4, tw: 0.008, tf: 0.014') }), 'beamdyn']],
  ['supports-ignored', 'warning', '% lower', [beam('supports: [fixed, pinned]'), 'beamdyn']],
  ['blade-root', 'note', 'x = 3 m', [member({ start: polygon('a', 'rectangle, b: 0.2, h: 0.4, at: [3, 0]') }), 'beamdyn']],
  ['blade-order', 'warning', 'too stiff', [NOTCHED, 'beamdyn']],
  ['masses-spread', 'note', 'one station', [beam('tip_mass: 1'), 'beamdyn']],
  ['mass-offset', 'warning', 'moved to that end', [beam('masses: [{z: 10, mass: 1, offset: [0, 0, 1]}]'), 'beamdyn']],
  ['mass-inertia', 'warning', 'written as that sum', [beam('masses: [{z: 5, mass: 1, inertia: [9, 9, 9]}]'), 'beamdyn']],
  ['too-short', 'error', '1 mm apart', [member({ z: [0, 0.02] }), 'beamdyn']],
], async ([text, format, options]) => exportMember(await load(text), format, options));
