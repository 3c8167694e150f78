// The part of the export dialog that depends on the format.
import { withUnit } from '../../../wasm/src/drawing/index.ts';
import {
  type DisplayUnit,
  type DisplayUnits,
  type Key,
  NO_UNIT,
  type Role,
  yamlNumber,
} from '../../../wasm/src/api/index.ts';
import type { ExportFormatInfo, ExportOptions, PictureView } from '../../../wasm/src/exports/index.ts';
import { loadCaseOf } from '../../session/load-case.ts';
import { type SessionState, unitsOf } from '../../session/state.ts';
import { checkbox, parseNumber, select, type Choices } from '../../ui/controls.ts';
import { h } from '../../ui/dom.ts';
import { field, textInput } from '../widgets/fields.ts';
import { boxValue, typedValue } from '../../views/common/quantity-box.ts';
import { definedZs } from '../../views/controls/z-steps.ts';

/** For a format with no default of its own: the two ends, the middle and the quarter points. */
const DEFAULT_STATION_COUNT = 5;

export interface OptionFields {
  element: HTMLElement;
  /** Throws an Error that tells the user what to type. */
  read(): ExportOptions;
}

type Spacing = 'default' | 'lobatto' | 'stations' | 'z';

const SPACINGS: Choices<Spacing> = [
  ['lobatto', 'Gauss-Lobatto'],
  ['stations', 'Even'],
  ['z', 'Listed'],
];
const VIEWS: Choices<PictureView> = [
  ['section', 'Section'],
  ['plots', 'Plots along z'],
  ['weights', 'Weights along z'],
  ['solid', 'Solid'],
  ['elevation', 'Elevation with loads'],
  ['diagrams', 'Elevation and diagrams'],
  ['envelope', 'Elevation and envelope'],
];
const UP_AXES: Choices<'auto' | 'y' | 'z'> = [
  ['auto', 'Automatic'],
  ['z', 'z, as in a tower'],
  ['y', 'y, as in a girder'],
];

/** Undefined for an empty box. */
function numberIn(text: string, what: string): number | undefined {
  if (text.trim() === '') return undefined;
  const value = parseNumber(text);
  if (!Number.isFinite(value)) throw new Error(`${what}: “${text.trim()}” is not a number.`);
  return value;
}

function listedZ(text: string): number[] {
  if (/\d,\d/.test(text))
    throw new Error('Write decimals with a point, and a space between two values of z.');
  const zs = text.split(/[\s;,]+/).flatMap((each) => numberIn(each, 'z') ?? []);
  if (zs.length === 0) throw new Error('List at least one z.');
  return zs;
}

function stationFields(
  { id, options, defaults }: ExportFormatInfo,
  { model, z }: SessionState,
  unit: DisplayUnit,
  onChange: () => void,
): OptionFields {
  const ownSections = !defaults && options.includes('stations');
  const choices: Choices<Spacing> = ownSections
    ? [['default', id === 'elastodyn' ? 'Automatic, with every step' : 'The file’s sections'], ...SPACINGS]
    : SPACINGS;
  let spacing: Spacing = ownSections
    ? 'default'
    : defaults?.lobatto
      ? 'lobatto'
      : defaults
        ? 'stations'
        : 'z';
  const count = textInput(String(defaults?.lobatto ?? defaults?.stations ?? DEFAULT_STATION_COUNT), onChange);
  const listed = textInput(yamlNumber(boxValue(z, unit)), onChange);
  const [countField, listField] = [
    field('How many', count),
    field(`${withUnit('z', unit.name)}, such as 0 2.5 6`, listed),
  ];
  function show(): void {
    countField.hidden = spacing === 'z' || spacing === 'default';
    listField.hidden = spacing !== 'z';
  }
  const choice = select('Stations', choices, spacing, (chosen) => {
    spacing = chosen;
    show();
    onChange();
  });
  show();
  const exactZs = [z, ...(model ? definedZs(model) : [])];
  function read(): ExportOptions {
    if (spacing === 'default') return {};
    if (spacing === 'z') return { z: listedZ(listed.value).map((typed) => typedValue(typed, unit, exactZs)) };
    const number = numberIn(count.value, 'Stations');
    if (number === undefined) throw new Error('Type how many stations you want.');
    return { [spacing]: number };
  }
  return { element: h('div', { class: 'fields' }, field('Stations', choice), countField, listField), read };
}

const OPENFAST_UNITS = 'Values are in m, N and kg, as OpenFAST requires.';
const OWN_UNITS: Partial<Record<ExportFormatInfo['id'], string>> = {
  elastodyn: OPENFAST_UNITS,
  subdyn: OPENFAST_UNITS,
  beamdyn: OPENFAST_UNITS,
  glb: 'Lengths are in metres, as glTF requires.',
  s2k: 'Forces and lengths are in the file’s units if SAP2000 has them, and otherwise in N and m.',
};

/** Says which units the file will have, and passes the page's choice to a format that converts. */
function unitsField({ convertsUnits, id }: ExportFormatInfo, units: DisplayUnits): OptionFields {
  const choice = convertsUnits ? units.choice : 'file';
  const text = {
    metric: 'Values are in metric units, as chosen under Units.',
    us: 'Values are in US units, as chosen under Units.',
    file: OWN_UNITS[id] ?? `Values are in the file’s units: ${units.fileUnitNames}.`,
  }[choice];
  return { element: h('p', { class: 'csf-muted' }, text), read: () => ({ units: choice }) };
}

/** An optional box. `read` gets its text, unless it is empty. */
function optionalField(
  label: string,
  placeholder: string,
  read: (text: string) => ExportOptions,
  onChange: () => void,
): OptionFields {
  const input = Object.assign(textInput('', onChange), { placeholder });
  return { element: field(label, input), read: () => (input.value.trim() === '' ? {} : read(input.value)) };
}

function upField(onChange: () => void): OptionFields {
  const choice = select('Up axis', UP_AXES, 'auto', onChange);
  const read = (): ExportOptions => (choice.value === 'auto' ? {} : { up: choice.value as 'y' | 'z' });
  return { element: field('Up axis', choice), read };
}

/** It starts as the file's `second_order`. */
function gravityField(isOn: boolean, onChange: () => void): OptionFields {
  const element = checkbox('Include gravity in the mode shapes', isOn, (checked) => {
    isOn = checked;
    onChange();
  });
  return { element, read: () => ({ beam: { secondOrder: isOn } }) };
}

function viewField(onChange: () => void): OptionFields {
  const choice = select('View', VIEWS, 'section', onChange);
  return { element: field('View', choice), read: () => ({ view: choice.value as PictureView }) };
}

function loadsField(name: string | null): OptionFields {
  const text =
    name === null
      ? 'Supports and loads are those of the file. Every load acts once.'
      : `Supports and loads are those of the file, under “${name}” as chosen in the Beam tab.`;
  return {
    element: h('p', { class: 'csf-muted' }, text),
    read: () => (name === null ? {} : { beam: { case: name } }),
  };
}

const allCasesField = (): OptionFields => ({
  element: h('p', { class: 'csf-muted' }, 'It has the file’s supports, and every load case and combination.'),
  read: () => ({}),
});

const merged = (a: ExportOptions, b: ExportOptions): ExportOptions => ({
  ...a,
  ...b,
  ...(a.beam && { beam: { ...a.beam, ...b.beam } }),
});

export function optionFields(
  format: ExportFormatInfo,
  state: SessionState,
  onChange: () => void,
): OptionFields {
  const { model } = state;
  const units = model?.info.unit_system ? unitsOf(model, state) : null;
  const unit = (role: Role): DisplayUnit => units?.of(role) ?? NO_UNIT;
  const loadCase = model && loadCaseOf(model.info, state.loadCase).name;
  const typed = (label: string, placeholder: string, read: (text: string) => ExportOptions): OptionFields =>
    optionalField(label, placeholder, read, onChange);
  const fieldsFor: Record<ExportFormatInfo['options'][number], () => OptionFields> = {
    stations: () => stationFields(format, state, unit('span'), onChange),
    section: () => stationFields(format, state, unit('span'), onChange),
    lobatto: () =>
      typed('Gauss-Lobatto points', 'as many as the accuracy requires', (text) => ({
        lobatto: numberIn(text, 'Points'),
      })),
    keys: () =>
      typed('Properties', 'the default set, or: A Ix Wx I_t', (text) => ({
        keys: text.split(/[\s,;]+/).filter(Boolean) as Key[],
      })),
    G: () =>
      typed(`${withUnit('Shear modulus G', unit('modulus').name)}, if the file has none`, '', (text) => ({
        G: unit('modulus').toFile(numberIn(text, 'G')!),
      })),
    damping: () =>
      typed('Damping, in % of critical', '1', (text) => ({ damping: numberIn(text, 'Damping') })),
    loads: () => (format.id === 's2k' ? allCasesField() : loadsField(loadCase)),
    tipMass: () =>
      typed(withUnit('Tip mass', unit('mass').name), 'as in the file', (text) => ({
        beam: { tipMass: unit('mass').toFile(numberIn(text, 'Tip mass')!) },
      })),
    gravity: () => gravityField(model?.info.beam?.secondOrder ?? false, onChange),
    up: () => upField(onChange),
    view: () => viewField(onChange),
  };
  const parts = [
    ...format.options.map((name) => fieldsFor[name]()),
    ...(units ? [unitsField(format, units)] : []),
  ];
  return {
    element: h(
      'div',
      { class: 'stacked' },
      parts.map(({ element }) => element),
    ),
    read: () => parts.map((part) => part.read()).reduce(merged, {}),
  };
}
