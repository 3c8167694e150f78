import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { openFirefox } from '../support/firefox.ts';
import { DIST } from '../support/page.ts';

test('in Firefox, from file://: a lesson’s demo runs, and its exercise can be solved', async () => {
  const { page, errors } = await openFirefox({ defaultViewport: { width: 1280, height: 900 } });
  await page.goto(pathToFileURL(join(DIST, 'learn.html')).href);

  await page.$eval('.exercise csf-demo', async (demo) => {
    demo.setAttribute('z', String(16 * (1 - 0.5 ** 0.25)));
    demo.scrollIntoView();
    await demo.ready();
  });
  await page.waitForSelector('.exercise csf-demo >>> tr[data-key="Ix"]');
  await page.$eval('.check button', (button) => button.click());
  await page.waitForSelector('[data-solved]');
  expect(await page.$eval('[data-solved]', (verdict) => verdict.textContent)).toMatch(/^Solved\..*50.%/);
  expect(errors).toEqual([]);
});
