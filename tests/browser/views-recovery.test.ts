import type { BrowserContext, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { PATIENCE, useChromium } from './support/page.ts';
import {
  materialBox,
  openMember,
  pixels,
  property,
  replaceText,
  settled,
  showTab,
  type,
  view,
  WEDGE,
  zBox,
} from './support/views.ts';

const chromium = useChromium({ allowed: /killed by the test/ });

/** Keeps every WebGL context in `window.contexts`, or refuses to give any. */
async function watchingWebGl(available: boolean): Promise<BrowserContext> {
  const context = await chromium.newContext();
  await context.addInitScript((available) => {
    const contexts = new Set<unknown>();
    const { getContext } = HTMLCanvasElement.prototype;
    Object.assign(window, { contexts });
    HTMLCanvasElement.prototype.getContext = function (
      this: HTMLCanvasElement,
      kind: string,
      options: unknown,
    ) {
      if (kind === '2d') return getContext.call(this, kind, options);
      const made = available ? getContext.call(this, kind, options) : null;
      if (made) contexts.add(made);
      return made;
    } as typeof getContext;
  }, available);
  return context;
}

const shaded = async (page: Page, name: string): Promise<number> =>
  (await materialBox(view(page, name).locator('canvas').first())).count;

test('without WebGL the solid says so, and everything else works', async () => {
  const page = await openMember(chromium, WEDGE, await watchingWebGl(false));
  await view(page, 'solid').getByText('WebGL is not available').waitFor();
  await type(zBox(page), '2');
  await expect.poll(() => property(page, 'A'), PATIENCE).toBeCloseTo(0.12, 9);
  expect(await shaded(page, 'section')).toBeGreaterThan(2000);
});

test('all solids share one WebGL context', async () => {
  const page = await openMember(chromium, WEDGE, await watchingWebGl(true));
  await expect.poll(() => shaded(page, 'solid'), PATIENCE).toBeGreaterThan(2000);
  await showTab(page, 'Beam');
  await view(page, 'beam').getByRole('button', { name: 'Steps' }).click();
  await expect.poll(() => shaded(page, 'steps'), PATIENCE).toBeGreaterThan(300);
  expect(await page.evaluate('contexts.size')).toBe(1);
});

test('a lost WebGL context is replaced', async () => {
  const page = await openMember(chromium, WEDGE, await watchingWebGl(true));
  await expect.poll(() => shaded(page, 'solid'), PATIENCE).toBeGreaterThan(2000);
  const canvas = view(page, 'solid').locator('canvas');
  const before = await pixels(canvas);
  await page.evaluate('[...contexts][0].getExtension("WEBGL_lose_context").loseContext()');
  await canvas.press('ArrowLeft');
  await expect.poll(() => pixels(canvas), PATIENCE).not.toBe(before);
  expect(await shaded(page, 'solid')).toBeGreaterThan(2000);
  expect(await page.evaluate('contexts.size')).toBe(2);
});

test('a worker that dies is replaced, and given the model again', async () => {
  const page = await openMember(chromium, WEDGE);
  await page.workers()[0].evaluate(() => {
    self.onmessage = () => {
      throw new Error('killed by the test');
    };
  });
  await type(zBox(page), '2');
  await expect.poll(() => property(page, 'A'), PATIENCE).toBeCloseTo(0.12, 9);
});

test('a worker that hangs is ended by the next edit', async () => {
  const page = await openMember(chromium, WEDGE);
  await page.workers()[0].evaluate(() => {
    self.onmessage = () => {
      for (;;);
    };
  });
  await replaceText(page, WEDGE.replace('value: 0.6', 'value: 0.7'));
  await replaceText(page, WEDGE.replace('value: 0.6', 'value: 0.8'));
  await expect.poll(() => property(page, 'A'), PATIENCE).toBeCloseTo(0.24, 9);
  await settled(page);
});
