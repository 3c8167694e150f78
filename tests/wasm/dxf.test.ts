import { describe, expect, test } from 'vitest';
import { CsfError, exportMember, importDxf, load } from '../../wasm/src/index.ts';
import { codesOf, DISC, imported } from './dxf-support.ts';
import { block, circle, dxf, line, polyline, record, rectangle } from './dxf-text.ts';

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
    expect(section.notes).toContain('1 curve in no closed loop. One ends at (-5, -5)');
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
    const blocks = [record('BLOCK', '2 plate 10 1 20 0'), rectangle(1, 0, 4, 2), record('ENDBLK')];
    const section = await imported([record('INSERT', '2 plate 10 100 20 0 41 2 42 3 50 90')], { blocks });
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
    const section = await imported(entities, {
      layers: ['0'],
      centre: true,
      length: 9,
    });
    expect([section.A, section.Cx, section.info.length]).toEqual(
      [8, 0, 9].map((value) => expect.closeTo(value, 9)),
    );
  });
});

describe('a spline given by fit points', () => {
  const spline = (points: number[][], more = '') =>
    record('SPLINE', `${more} 71 3 ${points.map(([x, y]) => `11 ${x} 21 ${y} 31 0`).join(' ')}`);
  const DIAMOND = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];

  test('has no curvature at free ends', async () => {
    // Equal chords make x linear in the parameter, and y = 1.5 x - 0.5 x³ on each half.
    const section = await imported([
      spline([
        [0, 0],
        [1, 1],
        [2, 0],
      ]),
      line(0, 0, 2, 0),
    ]);
    expect(section.A).toBeCloseTo(2 * (1.5 / 2 - 0.5 / 4), 4);
  });

  test('follows its end tangents, whatever their length', async () => {
    // One Hermite span of length 1: x = 3 t² - 2 t³ and y = t (1 - t), so the area is 6 B(3, 3).
    const section = await imported([
      spline(
        [
          [0, 0],
          [1, 0],
        ],
        '12 0 22 7 13 0 23 -0.5',
      ),
      line(0, 0, 1, 0),
    ]);
    expect(section.A).toBeCloseTo(0.2, 4);
  });

  test.each([[DIAMOND], [[...DIAMOND, DIAMOND[0]]]])('is periodic if it is closed: %#', async (points) => {
    // Four Bézier arcs with handles of length k = 1/2 enclose 2 + 12 k / 5 - 3 k² / 5.
    const section = await imported([spline(points, '70 1')]);
    expect(section.A).toBeCloseTo(3.05, 3);
    expect(section.Ix).toBeCloseTo(section.Iy!, 9);
  });
});

describe('hidden geometry', () => {
  const tables = ['2 Off 70 0 62 -7', '2 Frozen 70 1 62 7', '2 Locked 70 6 62 7'].map((each) =>
    record('LAYER', each),
  );
  const bar = rectangle(0, 0, 10, 20, '8 Locked');
  const border = (more: string) => rectangle(-50, -50, 200, 200, more);

  test.each(['8 Off', '8 OFF', '8 frozen', '60 1'])(
    'does not turn the section into a hole: %s',
    async (hiding) => {
      const section = await imported([bar, border(hiding)], { tables });
      expect([section.A, section.warnings]).toEqual([200, []]);
      expect(section.notes).toContain('dxf-hidden: Left out as hidden: 1 LWPOLYLINE');
      expect(section.yaml).toContain('# Left out as hidden: 1 LWPOLYLINE');
    },
  );

  // The block has squares of area 1 on layer 0, 4 on a visible layer, and two more that are always hidden.
  const blocks = [
    ...block('Parts', [
      rectangle(20, 0, 1, 1, '8 0'),
      rectangle(30, 0, 2, 2, '8 Locked'),
      rectangle(40, 0, 4, 4, '8 Off'),
      rectangle(50, 0, 8, 8, '60 1'),
    ]),
    ...block('Outer', [record('INSERT', '8 0 2 PARTS')]),
  ];

  test.each([
    ['8 Locked', 205],
    ['8 Off', 204],
    ['8 Frozen', 200],
    ['60 1', 200],
  ])('in blocks follows the insert: %s', async (insert, area) => {
    for (const name of ['parts', 'outer']) {
      expect(
        (await imported([bar, record('INSERT', `2 ${name} ${insert}`)], { tables, blocks })).A,
      ).toBeCloseTo(area, 9);
    }
  });

  test('on layer 0 shows in a block that is inserted on a visible layer', async () => {
    const withZeroFrozen = [...tables, record('LAYER', '2 0 70 1')];
    const section = await imported([border(''), record('INSERT', '2 Outer 8 Locked')], {
      tables: withZeroFrozen,
      blocks,
    });
    expect(section.A).toBeCloseTo(5, 9);
  });

  test('is listed, and is read if its layer is asked for', async () => {
    const section = await imported([bar, border('8 OFF')], { tables, layers: ['off'] });
    expect(section.A).toBe(40_000);
    expect(section.layers).toEqual([
      { name: 'Locked', state: 'on' },
      { name: 'Off', state: 'off' },
    ]);
    expect(section.notes).toContain('dxf-left-out: Left out by choice: 1 LWPOLYLINE on layer “Locked”.');
  });
});

describe('names and units', () => {
  const layerIn = (header: string, name: number[] | string) => {
    const [before, after] = dxf([rectangle(0, 0, 1, 1, '8 @')], { header }).split('@');
    return importDxf(Buffer.concat([before, name, after].map((part) => Buffer.from(part as string))))
      .layers[0].name;
  };

  test.each([
    ['AC1015', 'ANSI_1251', [0xd1, 0xf2, 0xe0, 0xeb, 0xfc], 'Сталь'],
    ['AC1015', 'ansi_1250', [0x8e, 0xe8], 'Žč'],
    ['AC1009', 'ANSI_1252', [0x80, 0xe4], '€ä'],
    ['AC1018', 'ANSI_932', [0x95, 0x5c], '表'],
    ['AC1018', 'ANSI_936', [0xcd, 0xbc], '图'],
    ['AC1021', 'ANSI_936', '图', '图'],
    ['AC1015', 'ANSI_1251', 'Сталь', 'Сталь'],
    ['AC1015', 'ANSI_1252', 'Tr\\U+00E4ger\\M+1955C', 'Träger表'],
  ])('%s with %s reads %j', (version, page, bytes, name) => {
    expect(layerIn(`9 $ACADVER 1 ${version} 9 $DWGCODEPAGE 3 ${page}`, bytes)).toBe(name);
  });

  test('an escaped name is the same layer as the plain one', async () => {
    const tables = [record('LAYER', '2 Träger 62 -1')];
    expect((await imported([rectangle(0, 0, 1, 1), circle(0, 0, 9, '8 TR\\U+00C4GER')], { tables })).A).toBe(
      1,
    );
  });

  test('a name cannot leave its comment', async () => {
    const name = ['000A', '000D', '0085', '2028', '0000', 'FEFF', 'D800']
      .map((code) => `\\U+${code}CSF:`)
      .join('');
    const section = await imported([rectangle(0, 0, 1, 1), circle(0, 0, 9, `8 ${name}`)], { layers: ['0'] });
    const [comments] = section.yaml.split(/^CSF:\n {2}units/m);
    expect(comments).toContain('CSF: CSF:');
    expect(comments).toMatch(/^(#[ -~“”]*\n)+$/);
    expect([section.A, section.warnings]).toEqual([1, []]);
  });

  test.each([
    [1, 'in'],
    [6, 'm'],
    [10, 'yd'],
    [13, 'µm'],
    [14, 'dm'],
    [21, 'ftUS'],
    [24, 'miUS'],
  ])('$INSUNITS %i is %s, also when exported again', async (code, unit) => {
    const { info, member } = await imported([rectangle(0, 0, 1, 1)], { header: `9 $INSUNITS 70 ${code}` });
    expect(info.units).toBe(unit);
    const { files } = await exportMember(member, 'dxf', { path: 'again.dxf' });
    expect(files[0].content).toContain(`$INSUNITS\r\n 70\r\n${code}\r\n`);
  });

  test('a drawing without a unit says so', async () => {
    const { yaml, diagnostics } = importDxf(dxf([circle(0, 0, 1)], { header: '9 $INSUNITS 70 0' }));
    expect(codesOf(diagnostics, 'note')).toEqual(['dxf-found', 'dxf-chords', 'dxf-no-unit']);
    expect((await load(yaml!)).info.units).toBeFalsy();
  });
});

describe('what is read only in part draws a warning', () => {
  test.each([
    [1, ['dxf-clipped-block']],
    [0, []],
  ])('a block with clipping set to %i', async (enabled, warnings) => {
    const objects = [
      record('DICTIONARY', '5 A1 3 ACAD_FILTER 360 A2'),
      record('DICTIONARY', '5 A2 3 SPATIAL 360 A3'),
      record('SPATIAL_FILTER', `5 A3 70 2 10 0 20 0 10 1 20 1 71 ${enabled}`),
    ];
    const insert = record('INSERT', '102 {ACAD_XDICTIONARY 360 A1 102 } 2 a');
    const section = await imported([insert], { objects, blocks: block('a', [rectangle(0, 0, 2, 2)]) });
    expect(section.warnings).toEqual(warnings);
  });

  test.each([
    ['43 2', ['dxf-wide-polyline']],
    ['40 0 41 2', ['dxf-wide-polyline']],
    ['43 0', []],
  ])('a polyline with %s', async (width, warnings) => {
    expect((await imported([rectangle(0, 0, 50, 50, width)])).warnings).toEqual(warnings);
  });

  test.each([
    [record('REGION'), '1 REGION'],
    [circle(0, 0, 1, '210 1 220 0 230 0'), '1 CIRCLE outside the xy plane'],
    [record('SPLINE', '11 0 21 0 31 0 11 1 21 0 31 5'), '1 SPLINE outside the xy plane'],
    [record('INSERT', '2 absent'), '1 INSERT of block “absent” (not in this file)'],
    [record('HATCH'), '1 HATCH without a closed boundary'],
  ])('geometry that is left out: %#', async (entity, text) => {
    const section = await imported([rectangle(0, 0, 5, 5), entity, record('TEXT'), record('TEXT')]);
    expect(section.warnings).toEqual(['dxf-unread-geometry']);
    expect(section.notes).toContain(text);
    expect(section.notes).toContain('Left out: 2 TEXT.');
  });
});

describe('what cannot be imported', () => {
  test('a drawing without an outline gives no file', () => {
    const { yaml, diagnostics } = importDxf(dxf([line(0, 0, 1, 0)]));
    expect([yaml, codesOf(diagnostics, 'error')]).toEqual([null, ['dxf-no-outline']]);
  });

  test('too many points still give the layers to choose from', () => {
    const text = dxf([record('INSERT', '2 a 8 bars 70 50 71 50')], { blocks: block('a', [circle(0, 0, 1)]) });
    const { yaml, diagnostics, layers } = importDxf(text);
    expect([yaml, codesOf(diagnostics, 'error'), layers[0].name]).toEqual([null, ['limit'], 'bars']);
  });

  test.each([
    ['AutoCAD Binary DXF\r\n', 'dxf-syntax', /ASCII DXF/],
    ['CSF:\n  units: m\n', 'dxf-syntax', /line 1/],
    ['', 'dxf-syntax', /not a DXF file/],
    [dxf([record('CIRCLE', '40 1,5')]), 'dxf-syntax', /“1,5” on line 30/],
    [dxf([rectangle(0, 0, 1, 1)]).slice(0, -90), 'dxf-syntax', /cut short/],
    [dxf([record('INSERT', '2 a')], { blocks: block('a', [record('INSERT', '2 a')]) }), 'limit', /nested/],
    [dxf([record('INSERT', '2 a 70 30000 71 30000')], { blocks: block('a', []) }), 'limit', /entities/],
  ])('is refused with a reason and a place: %#', async (content, code, message) => {
    const attempt = async () => importDxf({ name: 'bad.dxf', content });
    await expect(attempt()).rejects.toMatchObject({
      diagnostics: [
        { code, message: expect.stringMatching(message), file: 'bad.dxf', line: expect.any(Number) },
      ],
    });
  });

  test.each([{ gap: -1 }, { gap: NaN }, { sides: 2 }, { length: -1 }, { layers: ['absent'] }])(
    'the option %j is refused',
    (options) => expect(() => importDxf(dxf([circle(0, 0, 1)]), options)).toThrow(CsfError),
  );
});
