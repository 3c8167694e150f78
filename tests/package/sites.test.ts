// Builds a site from each recipe in docs/embedding.md, as it stands there, and uses its demo.
import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterEach, expect, test } from 'vitest';
import { pythonWith } from '../../scripts/python.js';
import { expectShown, WEAR, WORN_AREA, WORN_BAR } from '../browser/embed/site.ts';
import { DIST, PATIENCE, useChromium } from '../browser/support/page.ts';
import { serveFolder, type StaticServer } from '../browser/support/server.ts';
import { type Folder, ROOT, useFolder } from './support.ts';

// The themes ask for icons that these sites lack, and for scripts on other hosts, which the test blocks.
const chromium = useChromium({ allowed: /status of 404|ERR_FAILED|hljs is not defined/ });
const [mkdocs, sphinx, vitepress] = [useFolder(), useFolder(), useFolder()];
const python = (): string => pythonWith('tests/package/requirements.txt');

let server: StaticServer | undefined;
afterEach(() => server?.close());

/** Writes the files that a section of the manual shows, and puts ours under `assets`. */
function followRecipe(folder: Folder, heading: string, assets: string): void {
  const manual = readFileSync(join(ROOT, 'docs/embedding.md'), 'utf8');
  const recipe = manual.split(/^## /m).find((section) => section.startsWith(heading))!;
  for (const [, name, , content] of recipe.matchAll(/^`(\S+)`:\n\n(`{3,})\w+\n([^]*?)^\2$/gm))
    folder.write({ [name]: content });
  folder.write({ [`${assets}/models/pile.yaml`]: WORN_BAR, [`${assets}/models/wear.txt`]: WEAR });
  mkdirSync(join(folder.path, assets, 'csf'));
  for (const name of readdirSync(DIST).filter((each) => /^\w.*\./.test(each)))
    copyFileSync(join(DIST, name), join(folder.path, assets, 'csf', name));
}

async function visit(built: string, path: string): Promise<Page> {
  const { url } = (server = await serveFolder(built, '/towers/'));
  const context = await chromium.newContext();
  await context.route(
    (asked) => asked.protocol.startsWith('http') && !asked.href.startsWith(new URL(url).origin),
    (route) => route.abort(),
  );
  return chromium.open(url + path, context);
}

/** Edits the model with letters that are the themes' shortcuts, and follows the link to the full page. */
async function useDemo(page: Page): Promise<void> {
  const [demo, address] = [page.locator('csf-demo').first(), page.url()];
  await expectShown(demo, 'A', WORN_AREA);
  await demo.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(WORN_BAR.replaceAll('b: 0.3', 'b: 0.6'));
  await page.keyboard.type('# n p s / ?');
  await expectShown(demo, 'A', 2 * WORN_AREA);
  expect(await demo.locator('.cm-content').textContent()).toContain('# n p s / ?');
  expect(page.url()).toBe(address);

  const [full] = await Promise.all([page.context().waitForEvent('page'), demo.getByRole('link').click()]);
  await expectShown(full.locator('body'), 'A', 2 * WORN_AREA);
  await full.close();
}

test('MkDocs', async () => {
  followRecipe(mkdocs, 'MkDocs', 'docs');
  mkdocs.write({ 'docs/index.md': '# Home\n' });
  await mkdocs.run(python(), '-m', 'mkdocs', 'build', '--strict');
  await useDemo(await visit(join(mkdocs.path, 'site'), 'guide/'));
});

test('Sphinx', async () => {
  followRecipe(sphinx, 'Sphinx', '_static');
  await sphinx.run(python(), '-m', 'sphinx', '-W', '.', '_build');
  await useDemo(await visit(join(sphinx.path, '_build'), ''));
});

test('VitePress, with its theme switch and its navigation without page loads', async () => {
  await vitepress.install('vitepress@1.6.4');
  followRecipe(vitepress, 'VitePress', 'public');
  vitepress.write({ 'index.md': '# Home\n\n[Guide](guide.md)\n' });
  await vitepress.run('node_modules/.bin/vitepress', 'build');
  const page = await visit(join(vitepress.path, '.vitepress/dist'), 'guide.html');
  await useDemo(page);
  const inline = page.locator('csf-demo').last();
  await inline.scrollIntoViewIfNeeded();
  await expectShown(inline, 'A', 6);

  await page.getByRole('switch').first().click();
  await inline.locator('[data-theme="dark"]').waitFor();
  await page.locator('.VPNavBarTitle a').click();
  await expect.poll(() => page.workers().length, PATIENCE).toBe(0);
  await page.getByRole('link', { name: 'Guide' }).click();
  await expectShown(page.locator('csf-demo').first(), 'A', WORN_AREA);
});
