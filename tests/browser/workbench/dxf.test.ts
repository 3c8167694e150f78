import { describe, expect, test } from 'vitest';
import { load } from '../../../wasm/src/index.ts';
import { readDrawing } from '../../../web/import/dxf/drawing.ts';
import { sectionFromDrawing, type DxfOptions } from '../../../web/import/dxf/section.ts';
import { circle, dxf, line, polyline, record, rectangle } from './dxf-text.ts';

const SIDES = 512;
/** The area of the regular polygon in a circle of radius 1. */
const DISC = (SIDES / 2) * Math.sin((2 * Math.PI) / SIDES);

function convert(text: string, options: Partial<DxfOptions> = {}) {
  const defaults = { sides: SIDES, hiddenLayers: new Set<string>(), centre: false, length: 0 };
  return sectionFromDrawing(readDrawing(text), { ...defaults, ...options });
}

async function imported(entities: string[], blocks: string[] = [], options: Partial<DxfOptions> = {}) {
  const { yaml, notes } = convert(dxf(entities, blocks), options);
  const member = await load(yaml ?? '');
  return { ...member.at(0), info: member.info, notes: notes.join(' ') };
}

describe('a DXF section', () => {
  test('has holes, and islands in them', async () => {
    const section = await imported([circle(50, 30, 5), rectangle(0, 0, 100, 60), circle(50, 30, 20)]);
    expect(section.A).toBeCloseTo(6000 - (400 - 25) * DISC, 5);
    expect(section.notes).toContain('Found 2 outlines and 1 hole.');
    expect(section.info.units).toBe('mm');
  });

  test('bulges outwards or inwards by the sign', async () => {
    const withBulge = (bulge: number) =>
      imported([
        polyline([
          [0, 0],
          [40, 0, bulge],
          [40, 20],
          [0, 20],
        ]),
      ]);
    expect((await withBulge(1)).A).toBeCloseTo(800 + 50 * DISC, 5);
    expect((await withBulge(-1)).A).toBeCloseTo(800 - 50 * DISC, 5);
    expect((await withBulge(Math.tan(Math.PI / 8))).A).toBeCloseTo(800 + 50 * DISC - 100, 5);
  });

  test('is chained from lines and arcs in any order and direction, repeats and loose ends apart', async () => {
    const arc = record('ARC', '10 40 20 10 40 10 50 270 51 90');
    const lines = [
      line(0, 0, 0, 20),
      line(40, 20, 0, 20.000001),
      line(0, 0, 40, 0),
      line(40, 0, 0, 0),
      line(0, 0, -5, -5),
    ];
    const section = await imported([...lines, arc]);
    expect(section.A).toBeCloseTo(800 + 50 * DISC, 3);
    expect(section.notes).toContain('1 curve in no closed loop. One ends at (-5, -5).');
  });

  test('puts mirrored entities where they are drawn', async () => {
    const mirrored = '210 0 220 0 230 -1';
    expect((await imported([circle(30, 5, 2, mirrored)])).Cx).toBeCloseTo(-30, 7);
    expect((await imported([rectangle(10, 0, 4, 2, mirrored)])).Cx).toBeCloseTo(-12, 7);
  });

  test('reads old polylines, ellipses and splines', async () => {
    const vertices = ['10 0 20 0', '10 0 20 3', '10 4 20 0'].map((groups) => record('VERTEX', groups));
    expect((await imported([record('POLYLINE', '70 1'), ...vertices, record('SEQEND')])).A).toBeCloseTo(6, 9);
    expect(
      (await imported([record('ELLIPSE', '10 0 20 0 11 6 21 8 40 0.5 41 0 42 6.283185307179586')])).A,
    ).toBeCloseTo(50 * DISC, 5);
    const knots = '71 2 40 0 40 0 40 0 40 1 40 1 40 1';
    const quarter = record('SPLINE', `${knots} 41 1 41 ${Math.SQRT1_2} 41 1 10 1 20 0 10 1 20 1 10 0 20 1`);
    expect((await imported([quarter, line(0, 0, 1, 0), line(0, 0, 0, 1)])).A).toBeCloseTo(Math.PI / 4, 4);
  });

  test('places blocks with their base point, scale and turn', async () => {
    const block = [record('BLOCK', '2 plate 10 1 20 0'), rectangle(1, 0, 4, 2), record('ENDBLK')];
    const section = await imported([record('INSERT', '2 plate 10 100 20 0 41 2 42 3 50 90')], block);
    expect([section.A, section.Cx, section.Cy]).toEqual([48, 97, 4].map((value) => expect.closeTo(value, 7)));
  });

  test('takes a block in a notch for material, and a repeated outline for no hole', async () => {
    const u = polyline([
      [0, 0],
      [3, 0],
      [3, 3],
      [2, 3],
      [2, 1],
      [1, 1],
      [1, 3],
      [0, 3],
    ]);
    const section = await imported([u, u, rectangle(1, 2, 1, 1)]);
    expect(section.A).toBeCloseTo(8, 9);
    expect(section.notes).toContain('1 loop drawn twice');
  });

  test('keeps a thin wall when a stray line lies far away', async () => {
    const section = await imported([
      rectangle(0, 0, 100, 100),
      rectangle(1, 1, 98, 98),
      line(5e6, 0, 5e6, 10),
    ]);
    expect(section.A).toBeCloseTo(396, 7);
  });

  test('can leave out a layer, be centred and get a length', async () => {
    const entities = [rectangle(-50, -50, 300, 300, '8 frame'), rectangle(10, 10, 4, 2)];
    const section = await imported(entities, [], {
      hiddenLayers: new Set(['frame']),
      centre: true,
      length: 9,
    });
    expect([section.A, section.Cx, section.info.length]).toEqual(
      [8, 0, 9].map((value) => expect.closeTo(value, 9)),
    );
  });
});

describe('what cannot be imported', () => {
  test('is named', () => {
    const fork = [line(0, 0, 1, 0), line(1, 0, 1, 1), line(1, 1, 0, 1), line(0, 1, 0, 0), line(0, 0, 1, 1)];
    const tilted = circle(0, 0, 1, '210 1 220 0 230 0');
    const { yaml, notes } = convert(dxf([...fork, tilted, record('HATCH'), record('TEXT'), record('TEXT')]));
    expect(yaml).toBeNull();
    expect(notes.join(' ')).toMatch(
      /5 curves in a net that forks.*1 CIRCLE outside the xy plane, 1 HATCH, 2 TEXT/,
    );
  });

  test.each([
    ['AutoCAD Binary DXF\r\n', /ASCII DXF/],
    ['CSF:\n  units: m\n', /line 1/],
    [dxf([rectangle(0, 0, 1, 1)]).slice(0, -40), /cut short/],
    [
      dxf([record('INSERT', '2 a')], [record('BLOCK', '2 a'), record('INSERT', '2 a'), record('ENDBLK')]),
      /nested/,
    ],
    [dxf([record('INSERT', '2 a 70 30000 71 30000')], [record('BLOCK', '2 a'), record('ENDBLK')]), /points/],
  ])('is refused with a reason: %#', (text, message) => {
    expect(() => convert(text)).toThrow(message);
  });
});
