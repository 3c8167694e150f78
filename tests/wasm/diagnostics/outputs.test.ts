import {
  encodePicture,
  type ExportFormat,
  exportMember,
  type ExportOptions,
  load,
  type Picture,
  type PictureCanvas,
  runActions,
} from '../../../wasm/src/index.ts';
import { createCanvas } from '@napi-rs/canvas';
import { APEX, BAR, member, ONE_SECTION, polygon, STEEL, testCodes } from './support.ts';

const withLine = (line: string) => member({ more: [STEEL, line] });
const placed = (at: string, name = 'a', fields?: string) =>
  polygon(name, `rectangle, b: 0.1, h: 0.1, at: [${at}]`, fields);
const ANGLE = member({ start: polygon('a', 'angle, b: 0.2, h: 0.2, t: 0.02') });
const TAPER = member({ end: polygon('a', 'rectangle, b: 0.02, h: 0.04') });
const I_BEAM = member({ start: polygon('a', 'i, b: 0.2, h: 0.4, tw: 0.008, tf: 0.014') });
const STACK = [member({}), member({ z: [10, 20], more: ['material: {E: 70e9}'] })];
const WITH_FIBER = member({}).replaceAll(
  'polygons:',
  'fibers: {f: {at: [0, 0], area: 1e-4, weight: 6}}, polygons:',
);

// prettier-ignore
testCodes<[string | string[], string, ExportOptions?]>([
  ['usage', 'error', "no format 'step'", [member({}), 'step']],
  ['unknown-option', 'warning', "exportMember() has no option 'tipMass'", [member({}), 'csv', { tipMass: 1 } as object]],
  ['stations', 'error', 'Give either', [member({}), 'csv', { stations: 3, lobatto: 3 }]],
  ['no-value', 'note', 'No density', [member({ more: [] }), 'csv']],
  ['no-value', 'warning', 'Cx is written as nan', [member({ end: APEX }), 'opensees']],
  ['unsymmetric', 'warning', 'no place for Ixy', [ANGLE, 'opensees']],
  ['several-moduli', 'warning', 'different E', [STACK, 'sap2000']],
  ['needs-G', 'error', 'needs a shear modulus', [member({ more: [] }), 'openseespy']],
  ['no-stiffness', 'error', 'short of the apex', [member({ end: APEX }), 'openseespy']],
  ['few-points', 'warning', 'miss the flexibility', [TAPER, 'openseespy', { lobatto: 3 }]],
  ['export-warping', 'warning', 'can twist the member', [I_BEAM, 'openseespy', { beam: { tipMoment: [0, 0, 1] } }]],
  ['export-warping', 'warning', 'may come first', [I_BEAM, 's2k']],
  ['export-shear-center', 'warning', 'their twist differs', [ANGLE, 's2k', { beam: { tipForce: [0, 1, 0] } }]],
  ['export-shear-center', 'note', 'coupling of bending and twist', [ANGLE, 's2k']],
  ['export-taper', 'warning', 'pretwist', [member({ end: polygon('a', 'rectangle, b: 0.2, h: 0.4, rotate: 20') }), 'openseespy', { beam: { tipForce: [0, 0, 1] } }]],
  ['export-shear', 'warning', 'sloping faces', [TAPER, 'opensees-tcl', { beam: { shear: true } }]],
  ['export-second-order', 'warning', 'lateral-torsional', [I_BEAM, 'openseespy', { beam: { secondOrder: true } }]],
  ['export-second-order', 'note', 'hardly affect', [member({ start: polygon('a', 'tube, d: 0.3, t: 0.01') }), 'opensees-tcl', { beam: { secondOrder: true } }]],
  ['export-second-order', 'warning', 'is of first order', [withLine('beam: {second_order: true}'), 's2k']],
  ['no-equilibrium', 'error', 'no second-order model', [member({}), 'openseespy', { beam: { secondOrder: true, tipForce: [0, 0, -1e9] } }]],
  ['export-foundation', 'warning', 'too far apart', [withLine('beam: {foundation: [{k: 1e14}]}'), 's2k']],
  ['export-untried', 'note', 'not been tried in SAP2000', [member({}), 's2k']],
  ['export-units', 'warning', 'taken to be in m, N and kg', [member({}), 's2k']],
  ['export-name', 'note', "is named 'G_Q'", [withLine('beam: {combinations: {G/Q: {base: 1}}}'), 's2k']],
  ['steps-ignored', 'note', 'continuous member', [withLine('beam: {steps: 3}'), 'openseespy']],

  ['units', 'error', "'cubits' cannot be converted", [withLine('units: cubits'), 'elastodyn']],
  ['no-modulus', 'warning', 'No E is given', [member({ more: ['material: {density: 7850}'] }), 'elastodyn']],
  ['no-tip-mass', 'warning', 'bare tower', [member({}), 'elastodyn']],
  ['unsymmetric', 'warning', 'separately', [ANGLE, 'elastodyn']],
  ['moving-centroid', 'warning', 'straight and upright', [member({ end: placed('1, 0') }), 'elastodyn']],
  ['few-stations', 'warning', 'Use more stations', [TAPER, 'elastodyn', { stations: 3 }]],
  ['mode-fit', 'warning', 'TwSSM1Sh', [withLine('weight_laws: ["a: 1e-4 if 4.9 < z < 5 else 1"]'), 'elastodyn']],
  ['supports-ignored', 'warning', 'cantilever', [withLine('beam: {supports: [fixed, pinned]}'), 'elastodyn']],
  ['shear-ignored', 'warning', 'no shear deformation', [withLine('beam: {shear: true}'), 'elastodyn']],

  ['moved', 'warning', 'Add (500000, 0, 0)', [member({ start: placed('5e5, 0') }), 'stl']],
  ['no-material', 'error', 'no solid', [member({ start: placed('0, 0', 'a', 'weight: 0') }), 'stl']],
  ['several-files', 'note', 'a stack of 2', [STACK, 'yaml']],
  ['extruded', 'warning', 'repeated', [ONE_SECTION, 'yaml']],
  ['left-out', 'note', 'csfpy has no units', [member({}), 'yaml']],
  ['renamed', 'note', 'p is put in front', [member({ start: placed('0, 0', '7') }), 'yaml']],
  ['absolute-weights', 'note', 'written as the sum', [member({ start: `${BAR}, ${placed('0, 0', 'b', 'weight: -1')}` }), 'yaml']],
  ['fibres-as-polygons', 'warning', 'small rectangle', [WITH_FIBER, 'yaml']],
  ['csfpy-differs', 'warning', 'A = 0.08 and not 0.075', [member({ start: `${BAR}, ${placed('0.1, 0', 'b', 'weight: 0')}` }), 'yaml']],
  ['not-in-csfpy', 'error', 'erf', [withLine('weight_laws: ["a: 1 + erf(t)"]'), 'yaml']],
  ['not-the-same', 'error', 'without changing it', [WITH_FIBER.replaceAll('[0, 0], area: 1e-4, weight: 6', '[0.1, 0], area: 1e-2, weight: 1'), 'yaml']],
], async ([source, format, options]) => exportMember(await load(source), format as ExportFormat, options));

const actions = (item: string, stations = '[0, 5]') =>
  `CSF_ACTIONS:\n  stations: {some: ${stations}}\n  actions: [${item}]`;
const analysis = (more = '') => `{section_selected_analysis: {stations: some, properties: A${more}}}`;

// prettier-ignore
testCodes<string>([
  ['not-actions', 'error', "starts with 'CSF_ACTIONS:'", member({})],
  ['unknown-action', 'error', "'volume'", actions('{volme: {stations: some}}')],
  ['unknown-stations', 'error', "'some'", actions('{volume: {stations: somme}}')],
  ['station-order', 'warning', 'not in increasing order', actions(analysis(), '[5, 0]')],
  ['number-format', 'warning', 'not a number format', actions(analysis(', params: {fmt_display: zz}'))],
  ['output', 'error', 'not the name of a file', actions(analysis(', output: out/'))],
  ['overwrite', 'error', 'is an input', actions(analysis(', output: input.yaml'))],
  ['output-twice', 'warning', 'of an earlier action', actions(`${analysis(', output: a.csv')}, ${analysis(', output: a.csv')}`)],
  ['screen-only', 'note', 'only be shown on a screen', actions('{plot_volume_3d: {}}')],
  ['no-beam', 'note', 'left out', actions('{export_yaml: {stations: some, output: part.yaml}}')],
], async (text) =>
  runActions(await load(withLine('beam: {modes: 1}')), text, { screen: false, isInput: (path) => path === 'input.yaml' }),
);

/** Like that of a browser which answers every request with a PNG. */
const pngOnlyCanvas = (width: number, height: number): PictureCanvas => ({
  getContext: () => createCanvas(width, height).getContext('2d'),
  convertToBlob: async () => new Blob([], { type: 'image/png' }),
});

testCodes<string>([['picture-format', 'error', 'cannot write webp', 'section.webp']], async (path) => {
  const result = await exportMember(await load(member({})), 'png', { path });
  await encodePicture(result.files[0].content as Picture, pngOnlyCanvas);
  return result;
});
