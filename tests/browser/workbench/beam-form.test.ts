import { expect, test } from 'vitest';
import { axeViolations, useChromium } from '../support/page.ts';
import { settled, type, view } from '../support/views.ts';
import {
  beamFile,
  box,
  expectBeam,
  expectMoment,
  form,
  openBeam,
  openEntry,
  refusal,
} from './beam-driver.ts';
import { downloaded, editor, editorText, eventually, press, write } from './driver.ts';

const chromium = useChromium();

const SIMPLE = ['supports:', '  - {z: 0, type: pinned}', '  - {z: span, type: roller}'];
const CASES = [
  ...SIMPLE,
  'loads:',
  '  - {line: [0, -2 kN/m, 0]}',
  '  - {z: 3, force: [0, -load, 0], case: snow}',
  'combinations:',
  '  ULS: {base: 1, snow: 2}',
  '  Uplift: {base: -5}',
];

test('a value is written into the text as one undo step, and outlasts an edit of the text', async () => {
  const page = await openBeam(chromium, beamFile('tip_force: [0, -10 kN, 0] # hoist'));
  await openEntry(page, 'Tip force');
  const force = box(page, 'Tip force Fy');
  await type(force, '-20');
  await expectBeam(page, 'tip_force: [0, -20 kN, 0] # hoist');
  await expectMoment(page, 20 * 6);

  await page.keyboard.press('ControlOrMeta+z');
  await expectBeam(page, 'tip_force: [0, -10 kN, 0] # hoist');
  expect(await force.inputValue()).toBe('-10');
  await press(view(page, 'beam'), 'Redo');
  await write(page, (await editorText(page)).replace('span: 6', 'span: 3'));
  await expectMoment(page, 20 * 3);
});

test('arithmetic is read in the unit beside its box', async () => {
  const page = await openBeam(chromium, beamFile('tip_force: [0, -10000, 0]'));
  await openEntry(page, 'Tip force');
  await type(box(page, 'Tip force Fy'), '-10*1.5');
  await expectBeam(page, 'tip_force: [0, -10*1.5 kN, 0]');
  await expectMoment(page, 15 * 6);
  expect(await box(page, 'Tip force Fy').inputValue()).toBe('-10*1.5');
});

test('a beam is built from nothing with the keyboard, which never loses the focus', async () => {
  const page = await openBeam(chromium, beamFile());
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await box(page, 'Support at the start').selectOption('pinned');
  await box(page, 'Support at the tip').selectOption('pinned');
  await form(page).getByRole('button', { name: 'Add load' }).focus();
  await keys('Enter', 'Tab', 'Enter', '2', 'Tab', 'Tab', '-', '9', 'Enter');
  await expectBeam(page, 'supports: [pinned, pinned]', 'loads:', '  - {z: 2, force: [0, -9000, 0]}');
  await expectMoment(page, (9 * 2 * 4) / 6);

  await form(page).getByRole('button', { name: 'Remove Load 1' }).focus();
  await keys('Enter', 'Enter', 'Tab', 'Tab', 'Enter');
  await expectBeam(page, 'supports: [pinned, pinned]', 'loads:', '  - {line: [0, -1000, 0]}');
  await expectMoment(page, 6 ** 2 / 8);
});

test('a support gets its holds, springs, point and warping', async () => {
  const start = ['supports:', '  - {z: 0, type: fixed}'];
  const page = await openBeam(chromium, beamFile(...start));
  await press(form(page), 'Add support');
  const holds = form(page).getByRole('group', { name: 'Support 2 holds' });
  expect(await holds.getByRole('checkbox', { checked: true, disabled: true }).count()).toBe(3);
  await box(page, 'Support 2 Type').selectOption('Other');
  await holds.getByLabel('uy').uncheck();
  await holds.getByLabel('ry').check();
  await type(box(page, 'Support 2 Spring uy'), '500');
  await box(page, 'Support 2 At').selectOption('A point x, y');
  await type(box(page, 'Support 2 At y'), '150');
  await box(page, 'Support 2 Warping').selectOption('Free');
  await expectBeam(
    page,
    ...start,
    '  - {z: 3, hold: [ux, rz, ry], springs: {uy: 500000}, at: [0, 0.15], warping: free}',
  );
  await settled(page);
  expect(await axeViolations(page)).toEqual([]);
});

test('masses, a foundation, gravity and the options are added and removed', async () => {
  const page = await openBeam(chromium, beamFile('modes: 1'));
  await press(form(page), 'Add mass');
  await press(form(page), 'Mass at any z');
  await type(box(page, 'Mass 1 Mass'), '2 t');
  await type(box(page, 'Mass 1 Offset z'), '100');
  await press(form(page), 'Add foundation');
  await type(box(page, 'Foundation 1 k'), '1e6*z');
  await press(form(page), 'Add load');
  await press(form(page), 'Gravity');
  await box(page, 'Shear deformation').check();
  await box(page, 'Warping').selectOption('Held');
  await type(box(page, 'Vibration modes'), '');
  const kept = ['masses:', '  - {z: 3, mass: 2 t, offset: [0, 0, 0.1]}'];
  const last = ['gravity: [0, -9.81 m/s2, 0]', 'shear: true', 'warping: held'];
  await expectBeam(page, ...kept, 'foundation:', '  - {k: 1e6*z}', ...last);
  await press(form(page), 'Remove Foundation 1');
  await expectBeam(page, ...kept, ...last);
  await expectMoment(page, 9.81 * (2 * 3.1 + (7.85 * 0.03 * 6 ** 2) / 2));
});

test('the selector shows a case, a combination or the envelope, and the report follows it', async () => {
  const page = await openBeam(chromium, beamFile(...CASES));
  const select = page.getByRole('combobox', { name: 'Load case' });
  const [base, snow] = [(2 * 6 ** 2) / 8, (10 * 6) / 4];
  await expectMoment(page, base + snow);
  await select.selectOption('snow');
  await expectMoment(page, snow);
  await select.selectOption('Envelope of the combinations');
  await expectMoment(page, 5 * base);
  expect(await axeViolations(page)).toEqual([]);
  await press(view(page, 'beam'), 'Stress');
  await view(page, 'stress').getByText('Choose a case or a combination').waitFor();
  await select.selectOption('ULS');
  await expectMoment(page, base + 2 * snow);
  await view(page, 'stress').getByText('Normal stress at').waitFor();
  expect(await editorText(page)).toBe(beamFile(...CASES));

  await openEntry(page, 'ULS');
  await type(box(page, 'Factor of snow'), '3');
  await press(page.getByRole('banner'), 'Export');
  await page.getByRole('combobox', { name: 'Format' }).selectOption('report');
  const { bytes } = await downloaded(page, () => press(page.getByRole('dialog'), 'Save'));
  for (const text of ['Combination ULS', 'ULS: {base: 1, snow: 3}', '36 MPa'])
    expect(bytes.toString()).toContain(text);
});

test('combinations are added and renamed, and follow the name of a case', async () => {
  const page = await openBeam(chromium, beamFile(...CASES));
  await press(form(page), 'Add combination');
  await page.keyboard.insertText('ULS');
  await page.keyboard.press('Enter');
  await refusal(page).getByText('already').waitFor();
  await box(page, 'Name of the combination').fill('<b>SLS</b>');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Delete');
  await openEntry(page, 'Load 2');
  await type(box(page, 'Load 2 Case'), 'ice');
  await expectBeam(page, ...CASES.map((line) => line.replace('snow', 'ice')), '  "<b>SLS</b>": {ice: 1}');
  await page.getByRole('combobox', { name: 'Load case' }).selectOption('<b>SLS</b>');
  await expectMoment(page, 15);
});

test('an error is shown at its box, and can be corrected there', async () => {
  const page = await openBeam(chromium, beamFile(...CASES));
  await openEntry(page, 'Load 2');
  const [z, force] = [box(page, 'Load 2 z'), box(page, 'Load 2 Fy')];
  await form(page).getByText('= -10 kN').waitFor();
  await type(force, '3 m');
  await eventually(() => force.getAttribute('title')).toMatch(/length/);
  await type(force, '1,000');
  await refusal(page).getByText('separator of thousands').waitFor();
  await force.press('Escape');
  expect(await force.inputValue()).toBe('3 m');
  await type(force, '-4');
  await type(z, '7');
  await form(page).getByText('outside the member').waitFor();
  expect(await z.getAttribute('aria-invalid')).toBe('true');
  await type(z, 'span/2');
  await expectMoment(page, 9 + 6);
  expect(await form(page).locator('[aria-invalid=true], .csf-notes').count()).toBe(0);
});

test('what cannot be written safely is refused, and the text stays as it is', async () => {
  const lines = ['loads:', '  - &one {z: 3, force: [0, -load, 0]}', '  - *one'];
  const page = await openBeam(chromium, beamFile(...lines));
  await openEntry(page, 'Load 2');
  await box(page, 'Load 2 At').selectOption('Top');
  await refusal(page).getByText('alias *one').waitFor();
  expect(await box(page, 'Load 2 At').inputValue()).toBe('centroid');
  await expectBeam(page, ...lines);

  await editor(page).focus();
  await page.keyboard.insertText('[');
  await form(page).getByText('Correct its text first').waitFor();
  expect(await form(page).getByRole('button').count()).toBe(0);
});

test('a file with CRLF line ends keeps them', async () => {
  const crlf = (...lines: string[]) => beamFile(...lines).replaceAll('\n', '\r\n');
  const page = await openBeam(chromium, crlf('modes: 1'));
  await box(page, 'Shear deformation').check();
  const { bytes } = await downloaded(page, () => page.keyboard.press('ControlOrMeta+s'));
  expect(bytes.toString()).toBe(crlf('modes: 1', 'shear: true'));
});

test('on a phone the form fits the screen', async () => {
  const context = await chromium.newContext({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
  });
  const page = await openBeam(chromium, beamFile(...CASES), context);
  await press(view(page, 'beam'), 'Loads');
  await openEntry(page, 'Load 2');
  await type(box(page, 'Load 2 Fy'), '-4');
  await view(page, 'beam-results').scrollIntoViewIfNeeded();
  await expectMoment(page, 9 + 6);
  expect(
    await form(page).evaluate(
      (element) => element.scrollWidth <= element.clientWidth && element.clientWidth <= 360,
    ),
  ).toBe(true);
  expect(await axeViolations(page)).toEqual([]);
});
