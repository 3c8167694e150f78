import { expect, test } from 'vitest';
import { axeViolations, useChromium } from '../support/page.ts';
import { type, view } from '../support/views.ts';
import { beamFile, expectBeam, openBeam } from './beam-driver.ts';
import { eventually } from './driver.ts';

const chromium = useChromium();

test('a range that is typed on the Rotor page goes into the file, and shows its bands', async () => {
  const page = await openBeam(chromium, beamFile('modes: 4'));
  await view(page, 'beam').getByText('Rotor', { exact: true }).click();
  const rotor = view(page, 'rotor');
  const [min, max] = ['Minimum', 'Maximum'].map((end) => rotor.getByLabel(`${end} rotor speed in rpm`));
  await type(min, '6');
  await expectBeam(page, 'modes: 4', 'rotor_speed: [6, 6]');
  await type(max, '12');
  await eventually(() => rotor.innerText()).toMatch(/3P\s+0\.3\s+0\.6/);
  expect(await axeViolations(page)).toEqual([]);

  await type(min, '15');
  await eventually(() => rotor.getByRole('alert').innerText()).toContain('above the maximum');
  await type(max, '20');
  await expectBeam(page, 'modes: 4', 'rotor_speed: [15, 20]');

  await type(max, '');
  await expectBeam(page, 'modes: 4');
  await eventually(() => rotor.innerText()).toContain('type the range of rotor speeds');
});
