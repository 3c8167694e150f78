// Buckling and second order in the Beam tab and in the element.
import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { load } from '../../wasm/src/index.ts';
import {
  column,
  EULER_LOAD,
  frustum,
  FRUSTUM_LOAD,
  ONE_PRISM_ERROR,
  PLATE,
  PLATE_MOMENT,
  sway,
  SWAYING,
} from '../wasm/beam/stability-models.ts';
import { demo, htmlPage, useSite } from './embed/site.ts';
import { axeViolations, useChromium } from './support/page.ts';
import { figure, numberIn, pixels, replaceText, settled, type, view } from './support/views.ts';
import { box, openBeam } from './workbench/beam-driver.ts';
import { editorText, eventually, press } from './workbench/driver.ts';

const chromium = useChromium();
const site = useSite();

const card = (scope: Page | Locator): Promise<string[]> => figure(scope as Locator, 'Critical load factor');
const factor = async (page: Page): Promise<number> => parseFloat((await card(page))[0]);
const solid = (page: Page): Locator => view(page, 'shape').locator('canvas');
const rows = (page: Page, name: string | RegExp): Promise<string[][]> =>
  page
    .getByRole('table', { name })
    .locator('tbody tr')
    .evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent)));

async function show(page: Page, name: string): Promise<void> {
  await press(view(page, 'beam'), name);
  await settled(page);
}

async function choose(page: Page, list: string, choice: string): Promise<void> {
  await page.getByRole('combobox', { name: list, exact: true }).selectOption(choice);
  await settled(page);
}

/** Whether the picture changes within a number of frames. */
function moves(canvas: Locator): Promise<boolean> {
  return canvas.evaluate(async (element: HTMLCanvasElement) => {
    const first = element.toDataURL();
    for (let frame = 0; frame < 30 && element.toDataURL() === first; frame++)
      await new Promise(requestAnimationFrame);
    return element.toDataURL() !== first;
  });
}

test('the key results have the factor, its kind, the critical moment and the limits', async () => {
  const page = await openBeam(chromium, PLATE);
  const [value, detail] = await card(page);
  expect(Number(value) / (PLATE_MOMENT / 1e4)).toBeCloseTo(1, 1.7);
  expect(
    numberIn(/^lateral-torsional, Mcr = (.*) kN·m$/.exec(detail)![1]) / (PLATE_MOMENT / 1e3),
  ).toBeCloseTo(1, 1.7);
  expect(await page.getByRole('group', { name: 'Key results' }).innerText()).toMatch(/local buckling/i);
  expect(await page.locator('.csf-alarm').count()).toBe(0);
  await page.getByRole('img', { name: /^Plot of Buckling mode 1 .*lateral-torsional/ }).waitFor();
});

test('a factor below 1 is marked, and a member in tension has none', async () => {
  const page = await openBeam(chromium, column('tip_force: [0, 0, -5e5]'));
  expect(await card(page)).toEqual([`${(EULER_LOAD / 5e5).toFixed(4)} buckles`, 'flexural, Ncr = 246.7 kN']);
  expect(await page.locator('.csf-alarm').count()).toBe(1);
  expect(await axeViolations(page)).toEqual([]);
  await replaceText(page, column('tip_force: [0, 0, 5e5]'));
  await eventually(() => card(page)).toEqual([
    'None found',
    'No buckling mode was found under any multiple of these loads.',
  ]);
});

test('where the factor cannot be found, the card gives the reason', async () => {
  const yaml = frustum('[fixed, free]').replaceAll('t/2', 't');
  const { buckling, reasons } = (await load(yaml)).beam();
  expect(buckling).toBeNull();
  expect(await card(await openBeam(chromium, yaml))).toEqual(['—', reasons.buckling]);
});

test('without a shear modulus, the key results say that only flexural buckling was sought', async () => {
  const page = await openBeam(chromium, PLATE.replace(' nu: 0.3,', ''));
  expect(await page.getByRole('group', { name: 'Key results' }).innerText()).toMatch(
    /None found[^]*Only flexural/,
  );
});

test('the form writes second_order and buckling, and the results follow', async () => {
  const page = await openBeam(chromium, column('tip_force: [1e3, 0, -1e5]'));
  await box(page, 'Second order').check();
  await type(box(page, 'Buckling modes'), '2');
  await eventually(() => editorText(page)).toMatch(/second_order: true\n +buckling: 2\n/);
  await show(page, 'Tables');
  await eventually(async () => (await rows(page, 'Critical load factors')).length).toBe(2);
  const [deflection, detail] = await figure(view(page, 'beam'), 'Maximum deflection');
  expect(numberIn(deflection) / sway(1e5, 1e3)).toBeCloseTo(1, 3.5);
  expect(detail).toContain('second order');
});

test('no page shows a result of a member without equilibrium, but its buckling mode is drawn', async () => {
  const page = await openBeam(chromium, SWAYING);
  for (const name of ['Stress', 'Shape', 'Diagrams']) await show(page, name);
  await choose(page, 'Load case', 'Crush');
  for (const name of ['Maximum deflection', 'Maximum stress', 'First frequency'])
    expect(await figure(view(page, 'beam'), name)).toEqual(['—', expect.stringContaining('no equilibrium')]);
  expect(await page.getByRole('img', { name: /^Plot of/ }).count()).toBe(1);
  await show(page, 'Tables');
  expect(await page.getByRole('table', { name: /Reactions|stations|Displacement|Stress/ }).count()).toBe(0);
  for (const name of ['Stress', 'Shape']) {
    await show(page, name);
    expect(await view(page, name.toLowerCase()).locator('.csf-message').innerText()).toMatch(/equilibrium/);
  }
  await show(page, 'flexural');
  await eventually(() => solid(page).getAttribute('aria-label')).toMatch(
    /^Buckling mode 1: factor 0\.616\d, flexural/,
  );
});

test('the envelope shows the combination that buckles first, and no maximum of the others', async () => {
  const page = await openBeam(chromium, SWAYING);
  await choose(page, 'Load case', 'Envelope of the combinations');
  expect(await factor(page)).toBeCloseTo(EULER_LOAD / 4e5, 3);
  expect((await card(page))[1]).toMatch(/^Crush: flexural/);
  expect(await figure(view(page, 'beam'), 'Maximum stress')).toEqual([
    '—',
    'Crush: second order, no equilibrium',
  ]);
  expect((await rows(page, 'Maxima of each combination')).map((row) => row.at(-1))).toEqual([
    expect.stringMatching(/^2\.467/),
    expect.stringMatching(/▼ 0\.616/),
  ]);
});

test('a mode is animated until it is paused, and the deflected shape is not', async () => {
  const page = await openBeam(chromium, PLATE);
  await show(page, 'lateral-torsional');
  await eventually(() => moves(solid(page))).toBe(true);
  await press(page, 'Pause');
  await eventually(() => moves(solid(page))).toBe(false);
  await press(page, 'Play');
  await eventually(() => moves(solid(page))).toBe(true);
  await choose(page, 'Shape', 'Under the loads');
  await eventually(() => moves(solid(page))).toBe(false);
  expect(await page.getByRole('button', { name: 'Pause' }).count()).toBe(0);
});

test('with reduced motion a mode stands still, and modes of torsion and axial modes are offered', async () => {
  const context = await chromium.newContext({ reducedMotion: 'reduce' });
  const page = await openBeam(chromium, column('modes: 14'), context);
  await show(page, 'Shape');
  const titles = await view(page, 'shape').locator('option').allTextContents();
  const pictures = new Set<string>();
  for (const kind of ['torsion', 'axial']) {
    const title = titles.find((each) => each.endsWith(kind))!;
    await choose(page, 'Shape', title);
    await eventually(() => solid(page).getAttribute('aria-label')).toBe(title);
    await eventually(() => moves(solid(page))).toBe(false);
    pictures.add(await pixels(solid(page)));
  }
  expect(pictures.size).toBe(2);
  await press(page, 'Play');
  await eventually(() => moves(solid(page))).toBe(true);
});

test('the steps page says that one prism overestimates the critical load of a frustum', async () => {
  const page = await openBeam(chromium, frustum('[pinned, pinned]'));
  await show(page, 'Steps');
  const [continuous, one] = await rows(page, 'Buckling of the prisms');
  expect(Number(continuous[1]) / (FRUSTUM_LOAD / 1e5)).toBeCloseTo(1, 3);
  expect(one.slice(2)).toEqual([`+${(100 * ONE_PRISM_ERROR).toFixed(1)} %`, 'unsafe']);
  await page.getByRole('img', { name: /^Plot of Error in buckling/ }).waitFor();
});

test('the element starts with the mode that it is given, and reports one that is not known', async () => {
  const demos =
    demo('views="beam" mode="buckling"', PLATE) + demo('views="beam" mode="sway" loading="eager"', PLATE);
  const page = await chromium.open(site.put('modes.html', htmlPage(demos)).onDisk);
  await eventually(() => moves(page.locator('canvas[aria-label^="Buckling mode 1"]'))).toBe(true);
  await page.getByText('mode: "sway" is not known').waitFor();
});

test('the factor of the rafter rises as its brace moves to the compression flange', async () => {
  const rafter = readFileSync(new URL('../../examples/rafter.yaml', import.meta.url), 'utf8');
  const markup = demo('views="sliders beam" mode="buckling" sliders="brace"', rafter);
  const page = await chromium.open(site.put('rafter.html', htmlPage(markup)).onDisk);
  const slider = page.getByRole('slider').first();
  await eventually(() => factor(page)).toBeGreaterThan(0);
  const onTensionFlange = await factor(page);
  await slider.press('End');
  await eventually(() => factor(page)).toBeGreaterThan(2 * onTensionFlange);
  await eventually(() => moves(solid(page))).toBe(true);
});

test('a combination that buckles is named even while all loads are shown unfactored', async () => {
  const page = await openBeam(
    chromium,
    column('tip_force: [0, 0, -1e5]', 'combinations: {Service: {base: 1}, Crush: {base: 4}}'),
  );
  expect((await card(page))[1]).toMatch(/^unfactored: flexural/);
  expect(await page.getByRole('group', { name: 'Key results' }).innerText()).toContain(
    `buckles at ${(EULER_LOAD / 4e5).toFixed(3)} times the loads of 'Crush'`,
  );
});
