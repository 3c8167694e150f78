// The reader and the JSON Schema agree, since both come from one declaration.
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { typesIn } from '../../scripts/generate/declaration.js';
import { BEAM_DEFAULTS } from '../../wasm/src/api/index.ts';
import { type CsfError, engineInfo, type GeometryFile, load } from '../../wasm/src/index.ts';
import { geometrySchema } from '../../web/editor/schema.ts';

const info = await engineInfo();
const validate = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(geometrySchema(info));

/** One section, so that a change to it cannot make two sections disagree. */
const EVERY_KEY: GeometryFile = {
  CSF: {
    units: 'm',
    parameters: { a: { value: 0.3, min: -5, max: 50, step: 0.1, label: 'A' }, b: 2 },
    tables: { wear: [[0, 1]] },
    composition: 'nested',
    material: { E: 210, G: 80, nu: 0.3, density: 7 },
    torsion: { method: 'auto', tolerance: 1e-3, alpha: 1, wall_thickness: 'perimeter' },
    sections: {
      S0: {
        z: 0,
        polygons: {
          plate: {
            weight: 1,
            density: 1,
            vertices: [
              [0, 0],
              [1, 0],
              [0, 1],
            ],
          },
          tee: {
            weight: 1,
            shape: {
              type: 'tee',
              b: 100,
              h: 100,
              tw: 30,
              tf: 30,
              r: 0.1,
              segments: 2,
              at: [200, 0],
              anchor: 'center',
              rotate: 0,
            },
          },
        },
        fibers: { bar: { at: [0.2, 0.2], area: 0.01, weight: 2, density: 1 } },
      },
    },
    weight_laws: [],
    shear_weight_laws: [],
    beam: {
      supports: ['fixed', 'free'],
      tip_force: [0, 1, 0],
      tip_moment: [0, 1, 0],
      uniform_load: [0, 1, 0],
      gravity: [0, 1, 0],
      tip_mass: 1,
      modes: 1,
      shear: true,
      steps: 1,
      second_order: true,
      buckling: 2,
      rotor_speed: [1, 2],
      rotor_blades: 2,
    },
  },
};

/** The keys that exclude some of those above. */
const SHORT_FORMS: GeometryFile = {
  CSF: {
    materials: { steel: { E: 210, G: 80, nu: 0.3, density: 7, strength: 1 } },
    along: {
      z: [0, 3],
      table: 'rows.csv',
      polygons: {
        plate: {
          material: 'steel',
          pairing: 'auto',
          transform: { scale: 1, rotate: 0, at: [0, 0] },
          vertices: [
            [0, 0],
            [1, 0],
            [0, 1],
          ],
        },
      },
      fibers: {
        hoop: { ring: { d: 1, count: 2, at: [0, 0] }, d: 0.1, material: 'steel' },
        low: { row: { from: [0, 0], to: [1, 0], count: 2 }, area: 0.1 },
      },
    },
  },
};

/** The lists of the beam, whose supports exclude the two words above. */
const BEAM_LISTS: GeometryFile = {
  CSF: {
    along: { z: [0, 30], polygons: { bar: { shape: { type: 'rectangle', b: 1, h: 1 } } } },
    beam: {
      supports: [
        { z: 0, type: 'pinned', hold: ['rx'], at: 'top', warping: 'held' },
        { z: 1, springs: { ux: 1, uy: 1, uz: 1, rx: 1, ry: 1, rz: 1 }, at: [0, 1] },
      ],
      foundation: [{ from: 0, to: 1, k: 1 }],
      masses: [{ z: 1, mass: 1, offset: [0, 0, 1], inertia: [1, 1, 1] }],
      loads: [
        { z: 1, force: [0, 1, 0], moment: [0, 1, 0], at: 'shear_center', case: 'snow' },
        { from: 0, to: 1, line: [0, 'z', 0] },
      ],
      combinations: { ULS: { base: 1.35, snow: 1.5 } },
      warping: 'free',
    },
  },
};
const SAMPLES = [EVERY_KEY, SHORT_FORMS, BEAM_LISTS];
const files = { 'rows.csv': 'z,a\n-2000,1\n2000,1' };

function pathsIn(value: unknown, path: string[] = []): string[][] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, each]) => [[...path, key], ...pathsIn(each, [...path, key])]);
}

/** A copy with this value at the path. Undefined removes the key. */
function changed(path: string[], value: unknown, sample = EVERY_KEY): unknown {
  const file = structuredClone(sample);
  path.slice(0, -1).reduce((outer, key) => outer[key], file)[path.at(-1)!] = value;
  return JSON.parse(JSON.stringify(file));
}

/** The errors, and the keys that were ignored. */
async function readerFaults(file: unknown): Promise<string[]> {
  const { diagnostics } = await load(JSON.stringify(file), { files }).catch((error: CsfError) => error);
  return diagnostics
    .filter(({ severity, code }) => severity === 'error' || code === 'unknown-key')
    .map(({ message }) => message);
}

/** A schema cannot compare values with each other, or evaluate a text as an expression or a law. */
const BEYOND_A_SCHEMA =
  /must be at most half|must fit in|must not be thicker|does not fit|greater than its 'max'|names its polygon first|Cannot read '\w+' as a number|In the law|This law names|Only one shear law|There is no material|must end beyond its start|was not found|measured against it|Nothing is held|Give the minimum first/;

async function disagreement(file: unknown): Promise<string | null> {
  const faults = await readerFaults(file);
  if (validate(file)) return faults.find((message) => !BEYOND_A_SCHEMA.test(message)) ?? null;
  return faults.length > 0 ? null : 'Only the schema refuses it.';
}

test('the samples have every key that is declared, and are valid', async () => {
  const used = new Set(pathsIn(SAMPLES).map((path) => path.at(-1)));
  const declared = typesIn(info.format).flatMap((type) => type.keys ?? []);
  expect(declared.map(({ name }) => name).filter((name) => !used.has(name))).toEqual([]);
  for (const sample of SAMPLES) expect([await readerFaults(sample), validate(sample)]).toEqual([[], true]);
});

describe('the reader and the schema accept the same files', () => {
  const VALUES = [
    undefined,
    null,
    -1,
    0,
    0.4,
    1,
    21,
    1001,
    true,
    'yes',
    [],
    [1, 2],
    [1, 2, 3],
    {},
    { unknown: 1 },
  ];

  const paths = SAMPLES.flatMap((sample) => pathsIn(sample).map((path) => [path.join('.'), sample] as const));
  test.each(paths)('with any value for %s', async (path, sample) => {
    const found: string[] = [];
    for (const value of VALUES) {
      const problem = await disagreement(changed(path.split('.'), value, sample));
      if (problem) found.push(`${JSON.stringify(value)}: ${problem}`);
    }
    expect(found).toEqual([]);
  });

  const section = ['CSF', 'sections', 'S0'];
  const circle = { weight: 1, shape: { type: 'circle', d: 1 } };
  const girder = { type: 'i', h: 9, t: 1, b_top: 4 };
  const SHAPES: [string, boolean, object][] = [
    ['a profile with sizes', true, { profile: 'CHS 273x10', t: 0.02, fit: 'vertices', anchor: 'centre' }],
    ['a profile with an unknown size', false, { profile: 'IPE 300', flats: 1 }],
    ['both flange widths', true, { ...girder, b_bottom: 5, tf_top: 2, anchor: 'top-left' }],
    ['one flange width', false, girder],
    ['a slope in percent', false, { ...girder, b: 5, slope: 8 }],
    ['a fit for an I', false, { ...girder, b: 5, fit: 'area' }],
    ['a pole without sides', false, { type: 'polygon', flats: 1 }],
  ];
  test.each([
    [
      'fibres for fibers',
      true,
      section,
      { z: 0, polygons: { a: circle }, fibres: { b: { at: [0, 0], area: 0, weight: 1 } } },
    ],
    ['a named polygon in a list', true, [...section, 'polygons'], [{ name: 'a', ...circle }]],
    ['an unnamed polygon in a list', false, [...section, 'polygons'], [circle]],
    ['vertices beside a shape', false, [...section, 'polygons', 'plate', 'shape'], circle.shape],
    [
      't for tw and tf',
      true,
      [...section, 'polygons', 'tee', 'shape'],
      { type: 'box', b: 9, h: 9, t: 1, at: [20, 0] },
    ],
    ['a size of another shape', false, [...section, 'polygons', 'tee', 'shape', 'd'], 1],
    ...SHAPES.map(([title, isValid, shape]): [string, boolean, string[], object] => [
      title,
      isValid,
      [...section, 'polygons', 'tee', 'shape'],
      shape,
    ]),
    ['an unknown key', false, ['CSF', 'beam', 'load'], 1],
  ])('with %s', async (_, isValid, path, value) => {
    const file = changed(path, value);
    expect([validate(file), (await readerFaults(file)).length === 0]).toEqual([isValid, isValid]);
  });
});

test('a misspelt `name` in a list is pointed out beside the error', async () => {
  const file = changed(
    ['CSF', 'sections', 'S0', 'fibers'],
    [{ nmae: 'bar', at: [0, 0], area: 1, weight: 1 }],
  );
  expect(await readerFaults(file)).toEqual([
    expect.stringContaining("Did you mean 'name'?"),
    "This entry needs a 'name'.",
  ]);
});

test('a key that is left out has its declared default', async () => {
  const member = await load(JSON.stringify(changed(['CSF', 'beam'], {})));
  expect(member.info.beam).toEqual({
    supports: ['fixed', 'free'],
    tipForce: [0, 0, 0],
    tipMoment: [0, 0, 0],
    uniformLoad: [0, 0, 0],
    gravity: [0, 0, 0],
    tipMass: 0,
    modes: 3,
    shear: false,
    steps: 0,
    secondOrder: false,
    buckling: 1,
    rotorSpeed: [0, 0],
    rotorBlades: 3,
    foundation: [],
    masses: [],
    loads: [],
    combinations: {},
    warping: 'auto',
  });
  expect(member.info.beam).toEqual(BEAM_DEFAULTS);
});
