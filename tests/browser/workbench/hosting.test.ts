import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { SUPPORTED_BROWSERS } from '../../../web/compatibility/browsers.ts';
import { axeViolations, DIST, useChromium } from '../support/page.ts';
import { serveFolder } from '../support/server.ts';
import {
  BAR,
  choose,
  downloaded,
  eventually,
  expectProperty,
  linkTo,
  notice,
  press,
  temporaryFolder,
} from './driver.ts';

const chromium = useChromium({ allowed: /Content Security Policy|ERR_FILE_NOT_FOUND/ });

test('the page is at most 1,410 KB gzipped', async () => {
  expect(gzipSync(await readFile(join(DIST, 'index.html'))).length).toBeLessThanOrEqual(1_410_000);
});

test('its policy refuses a script that is not its own', async () => {
  const page = await chromium.open();
  const refused = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        document.head.append(
          Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }),
        );
      }),
  );
  expect(refused).toBe('script-src-elem');
  expect(await page.title()).not.toBe('ran');
});

test('when hosted, it can be installed, works offline, and gives itself as one file', async () => {
  const server = await serveFolder(DIST, '/tools/csf/');
  onTestFinished(server.close);
  const page = await chromium.open(linkTo(BAR, server.url));
  await eventually(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  const manifest = await (await page.context().newCDPSession(page)).send('Page.getAppManifest');
  expect([manifest.errors, JSON.parse(manifest.data ?? '{}').display]).toEqual([[], 'standalone']);

  await server.close();
  await page.reload();
  await expectProperty(page, 'Ix', 36);

  const { name, bytes } = await downloaded(page, () => choose(page, 'File', 'Download CSF as one file'));
  const folder = await temporaryFolder();
  await writeFile(join(folder, name), bytes);
  const copy = await chromium.open(linkTo(BAR, pathToFileURL(join(folder, name)).href));
  await expectProperty(copy, 'Ix', 36);
  expect(await copy.getByRole('link', { name: 'Learn' }).count()).toBe(0);
});

test('from file://, Learn opens the lessons, or says that they are not beside the page', async () => {
  const page = await chromium.open();
  await page.getByRole('link', { name: 'Learn' }).click();
  await page.waitForURL(/learn\.html$/);

  const path = join(await temporaryFolder(), 'index.html');
  await copyFile(join(DIST, 'index.html'), path);
  const alone = await chromium.open(pathToFileURL(path).href);
  await alone.getByRole('link', { name: 'Learn' }).click();
  await notice(alone, 'The lessons are in learn.html');
});

test('it gives the same schema that ships beside it, and credits its source', async () => {
  const page = await chromium.open();
  await press(page, 'Help and about');
  await page.getByText(/Giovanni Boscu.*GNU General Public License/).waitFor();
  const { bytes } = await downloaded(page, () => press(page, 'JSON Schema for other editors'));
  expect(bytes.toString()).toBe(await readFile(join(DIST, 'csf.schema.json'), 'utf8'));
});

test.each(['index.html', 'learn.html'])(
  '%s shows its licence and the notices of what it holds',
  async (file) => {
    const page = await chromium.open(pathToFileURL(join(DIST, file)).href);
    if (file === 'index.html') {
      await press(page, 'Help and about');
      await page.getByRole('dialog').getByText(SUPPORTED_BROWSERS).waitFor();
    }
    await page.getByRole('paragraph').getByText('GNU General Public License').waitFor();
    await page.getByText('Licence and third-party notices').click();
    const shown = await page.getByRole('group', { name: 'Licence and third-party notices' }).innerText();
    expect(shown).toMatch(/Eigen[^]*Marijn Haverbeke <marijn@[^]*END OF TERMS AND CONDITIONS/);
    expect(await axeViolations(page)).toEqual([]);
  },
);
