import { describe, expect, test } from 'vitest';
import { LESSONS } from '../../examples/lessons/index.ts';
import { filesOf, openerFor } from '../../web/learn/course.ts';
import { FIGURE } from '../../web/learn/markdown.ts';
import { liveOf } from './lesson-demos.ts';

const figuresOf = (id: string) => LESSONS.find((lesson) => lesson.id === id)!.figures(openerFor(id));

async function expectFigures(id: string, expected: Record<string, number>, tolerance = 1e-6) {
  const figures = await figuresOf(id);
  for (const [name, value] of Object.entries(expected))
    expect(Math.abs(figures[name] / value - 1), `${name} = ${figures[name]}, not ${value}`).toBeLessThan(
      tolerance,
    );
  return figures;
}

function simpson(f: (z: number) => number, from: number, to: number, parts = 2000): number {
  const step = (to - from) / parts;
  let sum = f(from) + f(to);
  for (let i = 1; i < parts; i++) sum += (i % 2 ? 4 : 2) * f(from + i * step);
  return (sum * step) / 3;
}

describe.each(LESSONS)('the lesson $id', (lesson) => {
  const text = filesOf(lesson.id)['text.md'];

  test('has no number of its own in its prose, and one right choice', () => {
    const prose = text.replace(FIGURE, '').replace(/```[^]*?```|\$\$?[^$]+\$\$?|NREL[ /][\w-]+/g, '');
    expect(prose.match(/.*\d.*/g)).toBeNull();
    expect(text.match(/^- \[x]/gm)).toHaveLength(1);
  });

  test('gives notes and a verdict with each slider at either end, without a warning', async () => {
    const [open, figures] = [openerFor(lesson.id), await figuresOf(lesson.id)];
    for (const [, kind, block] of text.matchAll(/```(demo|exercise)\n([^]*?)```/g)) {
      const [model, note] = ['model', 'note'].map(
        (name) => new RegExp(`^${name}: (.*)`, 'm').exec(block)?.[1],
      );
      const { parameters } = (await open(model!)).info;
      const ends = parameters.flatMap(({ name, min, max }) => [{ [name]: min! }, { [name]: max! }]);
      for (const setting of [{}, ...ends]) {
        const member = await open(model!, setting);
        const live = liveOf(member, member.info.z1);
        expect(member.diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
        const shown = [
          note && (await lesson.notes[note](live, figures)).readings,
          kind === 'exercise' && (await lesson.check(live, figures)),
        ];
        expect(JSON.stringify(shown), JSON.stringify(setting)).not.toMatch(/–|NaN|undefined/);
      }
    }
  });
});

describe('the figures, and what the text says of them', () => {
  test('taper: a section of 3/4 the size lies midway', () =>
    expectFigures('taper', {
      rootI: 0.4 / 12,
      excessA: (1 + 0.5 ** 2) / 2 / 0.75 ** 2 - 1,
      excessI: (1 + 0.5 ** 4) / 2 / 0.75 ** 4 - 1,
      linearZ: (8 * 0.5) / (1 - 0.5 ** 4),
    }));

  test('centroid: two rectangles, and the unit-load method', async () => {
    const sectionAt = (z: number) => {
      const web = 1.2 - 0.15 * z;
      const A = 0.18 + 0.3 * web;
      const Cy = (0.18 * 0.075 - (0.3 * web ** 2) / 2) / A;
      return { A, Cy, I: (1.2 * 0.15 ** 3 + 0.3 * web ** 3) / 3 - A * Cy ** 2 };
    };
    const [root, tip] = [sectionAt(0), sectionAt(6)];
    const arm = (z: number) => tip.Cy - sectionAt(z).Cy;
    const lift = simpson((z) => (arm(z) * (6 - z)) / sectionAt(z).I, 0, 6) / 30e3;
    const shortening = simpson((z) => 1 / sectionAt(z).A + arm(z) ** 2 / sectionAt(z).I, 0, 6) / 30e3;
    await expectFigures('centroid', {
      rise: 1000 * arm(0),
      moment: 1000 * arm(0),
      lift: 1000 * lift,
      liftRatio: lift / shortening,
      peak: 1 / root.A + (arm(0) * (0.15 - root.Cy)) / root.I,
      tension: -1 / root.A + (arm(0) * (1.2 + root.Cy)) / root.I,
    });
  });

  test('steps: prisms summed by hand, with errors that fall as 1/N² and 1/N', async () => {
    const depth = (z: number) => 0.8 - 0.1 * z;
    const exact = simpson((z) => (6 - z) ** 2 / depth(z) ** 3, 0, 6);
    const errors = [4, 8, 16].flatMap((N) => {
      const prisms = Array.from({ length: N }, (_, i) => [6 - (6 * i) / N, depth((6 * (i + 0.5)) / N)]);
      const deflection = prisms.reduce(
        (sum, [arm, h]) => sum + (arm ** 3 - (arm - 6 / N) ** 3) / 3 / h ** 3,
        0,
      );
      const stress = Math.max(...prisms.map(([arm, h]) => arm / h ** 2));
      return [
        [`deflection${N}`, deflection / exact - 1],
        [`stress${N}`, stress / (2 / 0.4 ** 2) - 1],
      ];
    });
    // The eight-point rule on [-1, 1], from Abramowitz and Stegun, table 25.6.
    const rule = [
      [1, 0.03571429],
      [0.87174015, 0.21070423],
      [0.59170018, 0.34112269],
      [0.20929922, 0.41245879],
    ];
    const sum = rule
      .flatMap(([x, w]) => [3 + 3 * x, 3 - 3 * x].map((z) => (3 * w * (6 - z) ** 2) / depth(z) ** 3))
      .reduce((a, b) => a + b);
    const figures = await expectFigures('steps', Object.fromEntries(errors), 1e-5);
    await expectFigures('steps', { lobatto8: Math.abs(sum / exact - 1) }, 0.01);
    expect(figures.deflection8 / figures.deflection16).toBeCloseTo(4, 0);
    expect(figures.stress8 / figures.stress16).toBeCloseTo(2, 0);
  });

  test('stress: the wedge, and the triangular leaf spring', async () => {
    const bending = (z: number, depth: number) => (6 * 0.024 * (6 - z)) / (0.2 * depth ** 2);
    const jourawski = (1.5 * 24) / (0.2 * 0.8);
    const expected = {
      peakZ: 4,
      peak: bending(4, 2 * 0.2),
      rootStress: bending(0, 0.8),
      uniform: bending(0, 0.8),
      softer: 1.5,
      jourawski,
      centreShear: jourawski * (1 - (6 * 0.1) / 0.8),
      faceShear: 1000 * bending(0, 0.8) * 0.05,
      prismMass: 450 * 6 * 0.2 * 0.6,
    };
    await expectFigures('stress', expected, 1e-4);
    const { tau, jourawski: prismatic } = (await openerFor('stress')('cantilever.yaml')).stress(6).shear_y;
    tau.forEach((value, i) => expect(Math.abs(value - prismatic[i])).toBeLessThan(100));
  });

  test('weights: rings and bars', async () => {
    const ringI = (outer: number, inner: number) => (Math.PI * (outer ** 4 - inner ** 4)) / 64;
    const soundI = ringI(1, 0.5) + 5 * 5e-4 * 4 * 0.4 ** 2;
    const cover = ringI(1, 0.88) / soundI;
    await expectFigures('weights', { areaLost: 1 / 4, inertiaLost: 1 / 16 });
    // The circles have 64 sides.
    await expectFigures(
      'weights',
      { sound: 35e3 * soundI, coverInertia: cover, bendingLost: cover / 4 },
      0.004,
    );
  });

  test('torsion: thin-wall formulas, and the series for a square', async () => {
    const [bredt, strip, square] = [19 ** 3, (4 * 19 - 0.2) / 3, 0.140577];
    const figures = await expectFigures(
      'torsion',
      { closed: bredt, open: strip, factor: bredt / strip },
      0.03,
    );
    await expectFigures(
      'torsion',
      { solid: 1 / 3 / square - 1, solidPolar: 1 / 6 / square - 1, solidCompact: 6 / 40 / square - 1 },
      0.003,
    );
    expect(figures.closedThin).toBeCloseTo(bredt / figures.closed - 1, 9);
    expect(figures.closedThick).toBeLessThan(-figures.target);
    expect(figures.closedThin).toBeGreaterThan(-figures.target);
    expect(figures.factor).toBeGreaterThan(100);
  });

  test('kern: a rectangle, an angle and an I', async () => {
    const legs = [
      { b: 12, h: 150, x: 6, y: 75 },
      { b: 88, h: 12, x: 56, y: 6 },
    ];
    const total = (f: (leg: (typeof legs)[0]) => number) =>
      legs.reduce((sum, leg) => sum + leg.b * leg.h * f(leg), 0);
    const [cx, cy] = [total(({ x }) => x), total(({ y }) => y)].map((moment) => moment / total(() => 1));
    const Ix = total(({ h, y }) => h ** 2 / 12 + (y - cy) ** 2);
    const Iy = total(({ b, x }) => b ** 2 / 12 + (x - cx) ** 2);
    const Ixy = total(({ x, y }) => (x - cx) * (y - cy));
    await expectFigures('kern', {
      tension: 1000 / (1.2 * 1.8),
      theta: (Math.atan((2 * Ixy) / (Iy - Ix)) * 90) / Math.PI,
      weakest: ((Ix + Iy) / 2 - Math.hypot((Ix - Iy) / 2, Ixy)) / Iy,
      rectangleReserve: 1.5,
      girderReserve: (200 * 16 * 384 + (8 * 368 ** 2) / 4) / ((200 * 400 ** 3 - 192 * 368 ** 3) / 12 / 200),
    });
  });

  test('tower: the published table, and Rayleigh’s bound', async () => {
    const published = {
      stiffnessLeft: 115.8 / 614.3,
      massLeft: 2536.3 / 5590.9,
      mass: 347.46,
      chordError: 365.05 / 291 - 1,
    };
    const figures = await expectFigures('tower', published, 1e-3);
    await expectFigures('tower', { trapezoidMass: 347.46, topDiameter: 3.87, topWall: 24.7 }, 1e-5);
    await expectFigures('tower', { polygonLoss: (2 * Math.PI) ** 2 / 6 / 512 ** 2 }, 1e-4);
    expect(figures.worst).toBeLessThan(5e-4);

    const tube = (z: number) => [6 - (2.13 * z) / 87.6, 0.0351 - (0.0104 * z) / 87.6];
    const EI = (z: number, [D, t] = tube(z)) => (210e9 * Math.PI * (D ** 4 - (D - 2 * t) ** 4)) / 64;
    const perLength = (z: number, [D, t] = tube(z)) => 8500 * Math.PI * (D - t) * t;
    const shape = (z: number) => simpson((s) => ((87.6 - s) * (z - s)) / EI(s), 0, z, 100);
    const inertia = 350e3 * shape(87.6) ** 2 + simpson((z) => perLength(z) * shape(z) ** 2, 0, 87.6, 100);
    await expectFigures('tower', { frequency: Math.sqrt(shape(87.6) / inertia) / (2 * Math.PI) }, 1e-3);
  });
});
