// Reads and checks the element's attributes. An invalid one becomes a message in the demo, where its author sees it.
import { UNIT_CHOICES, type UnitChoice } from '../../wasm/src/api/index.ts';
import { DEFAULT_OVERLAYS, type Overlays, type Posture } from '../../wasm/src/drawing/index.ts';
import { parseNumber } from '../ui/controls.ts';
import { type BeamPage, type Mode, modeNamed } from '../views/index.ts';
import type { ViewName } from './types.ts';

export interface Settings {
  views: ViewName[];
  z?: number;
  parameters: Record<string, number>;
  sliders?: string[];
  enforceLimits: boolean;
  plotKeys?: string[];
  tableKeys?: string[];
  overlays: Overlays;
  posture?: Posture;
  exaggeration?: number;
  beamPage?: BeamPage;
  mode?: Mode;
  /** A load case, a combination, or "envelope". */
  case?: string;
  steps?: number;
  torsionMap?: 'stress' | 'warping';
  torsionReport?: 'full' | 'none';
  /** Null follows the file's unit of length. */
  units: UnitChoice | null;
  theme?: 'light' | 'dark' | 'auto';
  faults: string[];
}

const VIEWS: ViewName[] = [
  'sliders',
  'editor',
  'section',
  'solid',
  'plots',
  'table',
  'polygons',
  'torsion',
  'beam',
  'elevation',
];
const DEFAULT_VIEWS: ViewName[] = ['sliders', 'section', 'solid'];
const BEAM_PAGES: BeamPage[] = ['diagrams', 'stress', 'shape', 'steps', 'rotor', 'tables', 'matrix'];
const OVERLAYS: Record<string, keyof Overlays> = {
  centroid: 'centroid',
  'principal-axes': 'principalAxes',
  kern: 'kern',
  ellipse: 'ellipse',
  'plastic-axes': 'plasticAxes',
  'shear-center': 'shearCenter',
  fibers: 'fibers',
  names: 'polygonNames',
  ids: 'polygonIds',
  weights: 'weights',
  vertices: 'vertexNumbers',
};

export const listIn = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

class AttributeReader {
  readonly faults: string[] = [];
  private readonly element: Element;

  constructor(element: Element) {
    this.element = element;
  }

  list(name: string): string[] | undefined {
    const text = this.element.getAttribute(name);
    return text === null ? undefined : listIn(text);
  }

  choices<Choice extends string>(name: string, known: readonly Choice[]): Choice[] | undefined {
    return this.list(name)?.filter((word): word is Choice => {
      const isKnown = known.includes(word as Choice);
      if (!isKnown) this.faults.push(`${name}: "${word}" is not known. Choose from ${known.join(', ')}.`);
      return isKnown;
    });
  }

  number(name: string, { positive = false } = {}): number | undefined {
    const text = this.element.getAttribute(name);
    if (text === null) return undefined;
    const value = parseNumber(text);
    if (Number.isFinite(value) && (value > 0 || !positive)) return value;
    this.faults.push(`${name}: "${text}" is not a ${positive ? 'positive ' : ''}number.`);
    return undefined;
  }

  mode(name: string): Mode | undefined {
    const text = this.element.getAttribute(name);
    if (text === null) return undefined;
    const mode = modeNamed(text.trim());
    if (!mode)
      this.faults.push(
        `${name}: "${text}" is not known. Write buckling or vibration, or a mode such as vibration-2.`,
      );
    return mode ?? undefined;
  }

  assignments(name: string): Record<string, number> {
    const text = this.element.getAttribute(name) ?? '';
    const entries = listIn(text.replace(/\s*=\s*/g, '=')).flatMap((word) => {
      const [, key, value = ''] = /^([^=]+)=(.*)$/.exec(word) ?? [];
      if (Number.isFinite(parseNumber(value))) return [[key, parseNumber(value)] as const];
      this.faults.push(`${name}: write "${word}" as name=number, with a decimal point.`);
      return [];
    });
    return Object.fromEntries(entries);
  }
}

function overlaysOf(names: string[] | undefined): Overlays {
  if (!names) return DEFAULT_OVERLAYS;
  return Object.fromEntries(Object.entries(OVERLAYS).map(([name, key]) => [key, names.includes(name)]));
}

export function readSettings(element: Element): Settings {
  const read = new AttributeReader(element);
  const keys = read.list('keys');
  const [units = 'auto'] = read.choices('units', ['auto', ...UNIT_CHOICES] as const) ?? [];
  return {
    views: [...new Set(read.choices('views', VIEWS) ?? DEFAULT_VIEWS)],
    z: read.number('z'),
    parameters: read.assignments('parameters'),
    sliders: read.list('sliders'),
    enforceLimits: read.choices('limits', ['advisory', 'enforced'] as const)?.[0] === 'enforced',
    plotKeys: read.list('plot-keys') ?? keys,
    tableKeys: read.list('table-keys') ?? keys,
    overlays: overlaysOf(read.choices('overlays', Object.keys(OVERLAYS))),
    posture: read.choices<Posture>('posture', ['upright', 'lying'])?.[0],
    exaggeration: read.number('exaggeration', { positive: true }),
    beamPage: read.choices('beam-page', BEAM_PAGES)?.[0],
    mode: read.mode('mode'),
    case: element.getAttribute('case') || undefined,
    steps: read.number('steps', { positive: true }),
    torsionMap: read.choices('torsion-map', ['stress', 'warping'] as const)?.[0],
    torsionReport: read.choices('torsion-report', ['full', 'none'] as const)?.[0],
    units: units === 'auto' ? null : units,
    theme: read.choices('theme', ['auto', 'light', 'dark'] as const)?.[0],
    faults: read.faults,
  };
}
