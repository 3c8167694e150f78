import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { LESSONS } from '../../../examples/lessons/index.ts';
import { axeViolations, DIST, PATIENCE, useChromium } from '../support/page.ts';
import { typeInto } from './site.ts';

const chromium = useChromium();
const LEARN = pathToFileURL(join(DIST, 'learn.html')).href;

type Setting = Record<string, number>;

/** For each exercise an answer worked out by hand, and near misses with what they must be told. */
const ANSWERS: Record<string, { right: Setting; wrong: [Setting, RegExp][] }> = {
  taper: {
    right: { z: 16 * (1 - 0.5 ** 0.25) },
    wrong: [
      [{ z: 2.45 }, /towards the tip/],
      [{ z: 2.65 }, /towards the root/],
    ],
  },
  centroid: {
    right: { 'Lower the tip by (m)': 0.375 },
    wrong: [
      [{ 'Lower the tip by (m)': 0.37 }, /5.kN·m.*above/],
      [{ 'Lower the tip by (m)': 0.38 }, /below/],
    ],
  },
  // Summed by hand, 14 prisms leave 1.01 % and 15 leave 0.88 %.
  steps: {
    right: { 'Sections N': 15 },
    wrong: [
      [{ 'Sections N': 14 }, /more prisms/],
      [{ 'Sections N': 16 }, /fewer would do/],
    ],
  },
  stress: {
    right: { 'Root depth (m)': 0.64, 'Tip depth (m)': 0.215 },
    wrong: [
      [{ 'Root depth (m)': 0.6, 'Tip depth (m)': 0.2 }, /13\.5.MPa at z = 3.m.*more depth/],
      [{ 'Root depth (m)': 0.6, 'Tip depth (m)': 0.3 }, /243.kg.*too heavy/],
    ],
  },
  // A bundle of 1 cm² adds 35 GPa × 5 × 4 × 0.4² m² × 1 cm² = 11.2 MN·m², and the cover loses 171.
  weights: {
    right: { 'Each bundle (cm²)': 20.5 },
    wrong: [
      [{ 'Each bundle (cm²)': 20 }, /more steel/],
      [{ 'Each bundle (cm²)': 22 }, /Less steel/],
    ],
  },
  // The true constant has no closed form. The answer lies between the lesson's two thicknesses.
  torsion: {
    right: { 'Wall (cm)': 3.2 },
    wrong: [
      [{ 'Wall (cm)': 2 }, /thicker/],
      [{ 'Wall (cm)': 5 }, /thinner/],
    ],
  },
  kern: {
    right: { 'Offset in y (m)': 0.3 * (1 - 0.08 / 0.2) },
    wrong: [
      [{ 'Offset in y (m)': 0.17 }, /can go further/],
      [{ 'Offset in y (m)': 0.185 }, /left the kern/],
    ],
  },
  tower: {
    right: { 'Base diameter (m)': 7.5, 'Base wall (mm)': 26.5 },
    wrong: [
      [{ 'Base diameter (m)': 7.5, 'Base wall (mm)': 35.1 }, /too heavy/],
      [{ 'Base diameter (m)': 6, 'Base wall (mm)': 35.1 }, /too soft/],
    ],
  },
};

async function verdictOn(exercise: Locator, setting: Setting): Promise<string | null> {
  for (const [name, value] of Object.entries(setting)) await typeInto(exercise, name, value);
  await exercise.getByRole('button', { name: 'Check my answer' }).click();
  return exercise.locator('[data-solved]').textContent();
}

test.each(LESSONS.map(({ id }, i) => [id, i] as const))(
  'a student works through %s, offline',
  async (id, i) => {
    // The lessons take turns with the sizes and the themes.
    const viewport = i % 2 ? { width: 360, height: 740 } : { width: 1280, height: 900 };
    const context = await chromium.newContext({
      offline: true,
      viewport,
      colorScheme: i % 4 < 2 ? 'light' : 'dark',
    });
    const page = await chromium.open(`${LEARN}#${id}`, context);
    const lesson = page.getByRole('article');
    expect(await lesson.locator('.count').textContent()).toBe(`Lesson ${i + 1} of 8`);
    expect(await lesson.locator('.formulas math').count()).toBeGreaterThan(1);
    expect(await lesson.innerText()).not.toMatch(/[$\\{}]|NaN/);

    expect(await lesson.locator('.answer').isVisible()).toBe(false);
    await lesson
      .locator(i % 2 ? '.choices [data-right]' : '.choices :not([data-right])')
      .first()
      .click();
    expect(await lesson.locator('.answer').innerText()).toMatch(i % 2 ? /^Right\./ : /^Not so\./);

    for (const demo of await lesson.locator('csf-demo').all()) {
      await demo.scrollIntoViewIfNeeded();
      await demo.locator('canvas:visible, dd').first().waitFor();
      for (const note of await demo.locator('.note').all()) {
        await expect.poll(() => note.getAttribute('aria-busy'), PATIENCE).toBe('false');
        expect(await note.locator('canvas:visible, dd, td').count()).toBeGreaterThan(0);
      }
      expect(await demo.locator('.problems').textContent()).toBe('');
    }
    const note = lesson.locator('csf-demo:has(.note)').first();
    const appearance = () =>
      note
        .locator('.note')
        .evaluate(
          (box) => box.textContent + [...box.querySelectorAll('canvas')].map((each) => each.toDataURL()),
        );
    const before = await appearance();
    await note.getByRole('slider').first().press('End');
    await expect.poll(appearance, PATIENCE).not.toBe(before);

    const exercise = lesson.locator('.exercise');
    expect(await verdictOn(exercise, {})).toMatch(/^Not yet\./);
    for (const [setting, advice] of ANSWERS[id].wrong) {
      const verdict = await verdictOn(exercise, setting);
      expect(verdict).toMatch(/^Not yet\./);
      expect(verdict).toMatch(advice);
    }
    expect(await page.locator('nav .solved').count()).toBe(0);
    expect(await verdictOn(exercise, ANSWERS[id].right)).toMatch(/^Solved\./);
    expect(await page.locator('nav .solved').getAttribute('href')).toBe(`#${id}`);

    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    expect(await axeViolations(page)).toEqual([]);
  },
);

test('the links lead from lesson to lesson, and progress of the first stored form is shown', async () => {
  const page = await chromium.open(LEARN);
  await page.evaluate(
    `localStorage.setItem('csf.lessons', '{"version":1,"solved":["taper","kern","gone"]}')`,
  );
  await page.reload();
  expect(await page.locator('nav .solved .number').allTextContents()).toEqual(['1', '7']);
  await page.getByRole('link', { name: /^Next/ }).click();
  await page.getByRole('heading', { name: 'The centroid line moves' }).waitFor();
  expect(await page.title()).toContain('The centroid line moves');
  expect(await page.evaluate(() => [scrollY, document.activeElement?.tagName])).toEqual([0, 'H1']);
  await page.goBack();
  await page.getByRole('heading', { level: 1, name: /Linear taper/ }).waitFor();

  await page.getByRole('button', { name: /light and dark/ }).click();
  await page.locator('csf-demo:visible [data-theme="dark"]').first().waitFor();
});
