import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importDxf } from '../../wasm/src/index.ts';
import { codesOf, DISC, imported } from './dxf-support.ts';
import {
  circle,
  circlePath,
  dxf,
  hatch,
  line,
  path,
  plate,
  record,
  rectangle,
  rectanglePath,
} from './dxf-text.ts';

async function expectArea(entities: string[], area: number, warnings: string[] = [], options = {}) {
  const section = await imported(entities, options);
  expect(section.A! / area).toBeCloseTo(1, 7);
  expect(section.warnings).toEqual(warnings);
  return section;
}

const errorsOf = (entities: string[]) => codesOf(importDxf(dxf(entities)).diagnostics, 'error');

describe('gaps', () => {
  const withGap = (gap: number) => [path([0, 0, 100, 0, 100, 60, 0, 60, 0, gap]), rectangle(40, 20, 10, 10)];

  test('up to 1e-3 of the size are closed, and written into the file', async () => {
    const { notes, yaml, gap } = await expectArea(withGap(0.02), 5900);
    expect(gap).toBeCloseTo(1e-3 * Math.hypot(100, 60), 3);
    expect(notes).toContain('dxf-gap-closed');
    expect(yaml).toMatch(/^# Closed 1 gap .* 0\.02 at \(0, 0\)/m);
  });

  test('that are wider do not make the hole the section', async () => {
    const { yaml, diagnostics } = importDxf(dxf(withGap(2)));
    expect(yaml).toBeNull();
    expect(diagnostics[0]).toMatchObject({ severity: 'error', code: 'dxf-open-outline', line: 27 });
    expect(diagnostics[0].message).toContain('(0, 0), 2 from the nearest loose end');
    expect(importDxf(dxf(withGap(0.02)), { gap: 0 }).yaml).toBeNull();
    await expectArea(withGap(2), 5900, [], { gap: 2 });
  });

  test('are found when the outline is separate lines that all stop short', () => {
    const sides = [line(1, 0, 99, 0), line(100, 1, 100, 59), line(99, 60, 1, 60), line(0, 59, 0, 1)];
    expect(errorsOf([...sides, circle(50, 30, 10)])).toEqual(['dxf-open-outline']);
  });

  test('draw a warning if a whole side, or part of a hole, is missing', async () => {
    await expectArea([...plate(0, 0, 100, 60).slice(1), rectangle(40, 5, 10, 10)], 100, ['dxf-open-curves']);
    await expectArea([rectangle(0, 0, 100, 60), ...plate(40, 20, 10, 10).slice(1)], 6000, [
      'dxf-open-curves',
    ]);
  });

  test('draw a warning in a dashed outline', async () => {
    const outline = path([0, 0, 100, 0, 100, 60, 0, 60, 0, 2], '6 DASHED');
    const tables = [record('LTYPE', '2 DASHED 73 2')];
    await expectArea([outline, rectangle(40, 20, 10, 10)], 100, ['dxf-open-curves'], { tables });
  });

  test('at corners are closed by extending or trimming the lines', async () => {
    const sides = [
      line(0.05, 0, 100.04, 0),
      line(100, -0.03, 100, 59.95),
      line(99.97, 60, -0.05, 60),
      line(0, 60, 0, 0.03),
    ];
    await expectArea(sides, 6000);
  });

  test('are closed in an outline that is drawn twice', async () => {
    await expectArea([...withGap(0.02), ...withGap(0.02)], 5900);
  });

  test('are closed where both copies of a shared edge stop short', async () => {
    const halves = [path([0, 20, 0, 0, 100, 0, 100, 20]), path([0, 20, 0, 80, 100, 80, 100, 20])];
    const copies = [line(0.03, 20, 99.97, 20), line(0.04, 20, 99.96, 20)];
    const { info } = await expectArea([...halves, ...copies], 8000, ['dxf-gap-to-side']);
    expect(info.files[0].polygons).toHaveLength(2);
  });

  test('do not include a thin wall or a slit', async () => {
    await expectArea([...plate(0, 0, 4000, 4000), ...plate(1, 1, 3998, 3998)], 4000 ** 2 - 3998 ** 2);
    const slit = [
      0, 0.01, 0, 50, 100, 50, 100, -50, 0, -50, 0, -0.01, 5, -0.01, 5, -45, 95, -45, 95, 45, 5, 45, 5, 0.01,
      0, 0.01,
    ];
    const lines = Array.from({ length: 12 }, (_, i) => path(slit.slice(2 * i, 2 * i + 4)));
    await expectArea(lines, 100 ** 2 - 90 ** 2 - 5 * 0.02);
  });

  test('are closed along a thin wall, and not across it', async () => {
    const outer = path([2002, 0, 4000, 0, 4000, 4000, 0, 4000, 0, 0, 1999, 0]);
    await expectArea([outer, ...plate(1, 1, 3998, 3998)], 4000 ** 2 - 3998 ** 2);
  });

  test('that stay open in a thin tube are not joined to its inner face', () => {
    expect(errorsOf([record('ARC', '10 0 20 0 40 100 50 0 51 355'), circle(0, 0, 99.9)])).toEqual([
      'dxf-open-outline',
    ]);
  });

  test('between an end and a side are closed with a warning', async () => {
    const web = path([45, 100.05, 45, 0, 55, 0, 55, 99.95]);
    await expectArea([rectangle(0, 100, 100, 10), web], 2000, ['dxf-gap-to-side']);
  });
});

describe('plates drawn as lines', () => {
  const box = [
    ...plate(0, 0, 100, 10),
    ...plate(0, 50, 100, 10),
    ...plate(0, 10, 5, 40),
    ...plate(95, 10, 5, 40),
  ];

  test('may share an edge that is drawn once, twice or in part', async () => {
    const { notes, info } = await expectArea([...plate(0, 0, 100, 20), ...plate(0, 20, 100, 60)], 8000);
    expect(notes).toContain('dxf-plates');
    expect(info.files[0].polygons).toHaveLength(2);
    await expectArea([...plate(0, 0, 100, 80), line(0, 20, 100, 20)], 8000);
    await expectArea([...plate(0, 0, 100, 10), ...plate(0, 10, 10, 90)], 1900);
    await expectArea([line(0, 0, 70, 0), line(30, 0, 100, 0), ...plate(0, 0, 100, 80).slice(1)], 8000);
  });

  test('may end on the side of a line, a polyline or a circle', async () => {
    const web = [line(45, 10, 45, 90), line(55, 10, 55, 90)];
    await expectArea([...plate(0, 0, 100, 10), rectangle(0, 90, 100, 10), ...web], 2800);
    const fin = await imported([circle(0, 0, 50), path([40, 30, 80, 30, 80, -30, 40, -30])]);
    expect(fin.A! / (2500 * (Math.PI - Math.atan(3 / 4)) + 40 * 30 + 40 * 60)).toBeCloseTo(1, 4);
    expect(fin.warnings).toEqual([]);
  });

  test('leave the cell of a box empty, and carry torsion round it', async () => {
    const { member } = await expectArea(box, 2400);
    const tube = await imported([rectangle(0, 0, 100, 60), rectangle(5, 10, 90, 40)]);
    expect(member.at(0, ['I_t']).I_t! / tube.member.at(0, ['I_t']).I_t!).toBeCloseTo(1, 2);
  });

  test('draw a warning where an enclosed face could be a plate or a cell', async () => {
    const webs = [0, 5, 48, 52, 95, 100].map((x) => line(x, 10, x, 50));
    await expectArea([...plate(0, 0, 100, 10), ...plate(0, 50, 100, 10), ...webs], 2560, [
      'dxf-enclosed-face',
    ]);
  });

  test('draw a warning where a stiffener reaches into the wall', async () => {
    const tube = [rectangle(0, 0, 100, 60), rectangle(5, 10, 90, 40)];
    await expectArea([...tube, ...plate(48, 10, 4, 40)], 2560);
    await expectArea([...tube, ...plate(48, 9, 4, 41)], 2396, ['dxf-overlapping-holes']);
  });

  test('fill an enclosed face that has an outline of its own', async () => {
    await expectArea([...box, ...plate(5, 10, 90, 40)], 6000);
  });

  test('keep a hole that crosses their joint, and are no hole when repeated as a polyline', async () => {
    const plates = [...plate(0, 0, 100, 20), ...plate(0, 20, 100, 60)];
    await expectArea([...plates, circle(50, 20, 10)], 8000 - 100 * DISC);
    await expectArea([...plates, rectangle(0, 0, 100, 20)], 8000);
  });

  test('give the same area in any order, position and rotation, rounded to six digits', async () => {
    const angle = fc.double({ min: 0, max: 7, noNaN: true });
    const shuffled = fc.shuffledSubarray(box, { minLength: box.length });
    const property = fc.asyncProperty(angle, shuffled, async (turn, lines) => {
      const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
      const turned = lines.map((each) =>
        each.replace(/(1[01]) (\d+) (2[01]) (\d+)/g, (_, xCode, x, yCode, y) =>
          [xCode, (x * cos - y * sin + 30).toPrecision(6), yCode, (x * sin + y * cos).toPrecision(6)].join(
            ' ',
          ),
        ),
      );
      const section = await imported(turned);
      expect(section.A! / 2400).toBeCloseTo(1, 3);
      expect(section.warnings).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 50 });
  });
});

describe('lines that are not edges', () => {
  const tube = [...plate(-50, -30, 100, 60), circle(0, 0, 10)];
  const area = 6000 - 100 * DISC;

  test('are left out if they run past the outline, without a warning if they are dashed', async () => {
    const axes = (more: string) => [line(-60, 0, 60, 0, more), line(0, -40, 0, 40, more)];
    await expectArea([...tube, ...axes('')], area, ['dxf-open-curves']);
    await expectArea([...tube, ...axes('6 Center')], area, [], {
      tables: [record('LTYPE', '2 CENTER 73 4')],
    });
  });

  test('change nothing if they only divide the material', async () => {
    await expectArea([...tube, line(-50, 0, 50, 0, '8 axes'), line(0, -30, 0, 30, '8 axes')], area);
    await expectArea([...tube, line(10, 0, 50, 0)], area, ['dxf-open-curves']);
  });

  test('add no material as an exploded dimension', async () => {
    const dimension = [line(-50, 30.05, -50, 42), line(50, 30.05, 50, 42), line(-50, 40, 50, 40)];
    await expectArea([...tube, ...dimension], area, ['dxf-open-curves']);
  });

  test('draw a warning if they close a recess or divide a hole', async () => {
    const channel = path([0, 0, 30, 0, 30, 20, 25, 20, 25, 5, 5, 5, 5, 20, 0, 20, 0, 0]);
    await expectArea([channel, line(5, 20, 25, 20, '8 construction')], 600, ['dxf-mixed-edges']);
    await expectArea([...tube, line(-10, 0, 10, 0)], area, ['dxf-divided-hole']);
  });

  test('are refused if they form a dense grid', () => {
    const grid = Array.from({ length: 300 }, (_, i) => [
      line(i + 1, 0, i + 1, 301),
      line(0, i + 1, 301, i + 1),
    ]);
    expect(() => importDxf(dxf([rectangle(0, 0, 301, 301), ...grid.flat()]))).toThrow(
      expect.objectContaining({ diagnostics: [expect.objectContaining({ code: 'dxf-tangled' })] }),
    );
  });
});

describe('a hatch', () => {
  const nested = [rectanglePath(0, 0, 10, 10), rectanglePath(1, 1, 8, 8), rectanglePath(4, 4, 2, 2)];

  test.each([
    [0, 40],
    [1, 36],
    [2, 100],
  ])('of style %i gives its own outlines', async (style, area) => {
    await expectArea([hatch(nested, style)], area);
  });

  test('ignores the box round a text', async () => {
    await expectArea([hatch([nested[0], rectanglePath(1, 1, 2, 1, 2 | 8)])], 100);
  });

  test('measures the angles of a clockwise edge clockwise', async () => {
    const edges = '72 2 10 0 20 0 40 2 50 270 51 360 73 0 72 1 10 2 20 0 11 0 21 0 72 1 10 0 20 2 11 0 21 0';
    const section = await expectArea([hatch([`92 1 93 3 ${edges} 97 0`])], DISC);
    expect([section.Cx, section.Cy]).toEqual(Array(2).fill(expect.closeTo(8 / (3 * Math.PI), 4)));
  });

  test.each([40, 49.99])('does not double a drawn tube of inner radius %d', async (inner) => {
    const drawn = [circle(0, 0, 50), circle(0, 0, inner)];
    await expectArea([...drawn, hatch([circlePath(50), circlePath(inner)])], (2500 - inner ** 2) * DISC);
  });

  test('may cover several drawn plates', async () => {
    await expectArea([rectangle(0, 0, 10, 4), rectangle(0, 4, 10, 6), hatch([nested[0]])], 100);
  });

  test('keeps thin layers apart', async () => {
    await expectArea([hatch([rectanglePath(0, 0, 4000, 1)]), hatch([rectanglePath(0, 1, 4000, 1)])], 8000);
  });

  test('makes a loop inside material an inlay', async () => {
    const tube = hatch([circlePath(50), circlePath(40)]);
    await expectArea([tube, hatch([circlePath(40)])], 2500 * DISC, ['dxf-hatched-inlay']);
    const drawn = [rectangle(-50, -50, 100, 100), circle(0, 0, 10)];
    await expectArea([...drawn, hatch([circlePath(10)])], 10_000, ['dxf-hatched-inlay']);
  });

  test('that no outline follows is read with a warning, and is never a hole', async () => {
    await expectArea([rectangle(0, 0, 10, 10), hatch([rectanglePath(20, 0, 1, 1)])], 101, ['dxf-hatch-only']);
    const half = hatch([rectanglePath(0, 0, 5, 10)]);
    await expectArea([rectangle(0, 0, 10, 10), half], 100, ['dxf-hatch-only', 'dxf-hatched-inlay']);
  });
});
