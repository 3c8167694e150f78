import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import type { CsfDemoElement } from '../../../web/element/types.ts';
import { PATIENCE, useChromium } from '../support/page.ts';
import { demo, expectDrawn, expectShown, htmlPage, ready, SCRIPT, typeInto, useSite } from './site.ts';

const chromium = useChromium({ args: ['--js-flags=--expose-gc'] });
const site = useSite();

const depthOf = (index: number): number => 0.25 + index / 32;
const DEMOS = Array.from({ length: 20 }, (_, i) =>
  demo(`views="sliders section solid plots table" keys="A" parameters="depth=${depthOf(i)}"`),
).join('<p>Text between two demos.</p>');

/** Counts WebGL contexts, and the models that the workers hold. */
const COUNTERS = `<script>
  const contexts = new Set(), held = new Set();
  const { getContext } = HTMLCanvasElement.prototype, { postMessage } = Worker.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    if (kind.startsWith('webgl')) contexts.add(this);
    return getContext.call(this, kind, ...rest);
  };
  Worker.prototype.postMessage = function (request) {
    if (request.input) held.add(request.model);
    if (request.kind === 'release') held.delete(request.model);
    postMessage.call(this, request);
  };
</script>`;

const open = (head = SCRIPT): Promise<Page> =>
  chromium.open(site.put('twenty.html', htmlPage(DEMOS, COUNTERS + head)).onDisk);

const started = (page: Page): Promise<boolean[]> =>
  page.locator('csf-demo').evaluateAll((all: CsfDemoElement[]) => all.map((each) => each.state !== null));

test('they start as they come into view, and share one engine and one WebGL context', async () => {
  const page = await open();
  const demos = await page.locator('csf-demo').all();
  await expectShown(demos[0], 'A', 0.3 * depthOf(0));
  expect((await started(page)).slice(3)).toEqual(Array(17).fill(false));
  for (const [i, each] of demos.entries()) {
    await each.scrollIntoViewIfNeeded();
    await expectShown(each, 'A', 0.3 * depthOf(i));
    await expectDrawn(each.locator('[data-view="solid"] canvas'));
  }
  expect(demos).toHaveLength(20);
  expect(await page.evaluate('contexts.size')).toBe(1);
  expect(page.workers()).toHaveLength(1);

  await typeInto(demos[19], 'Root depth', 1);
  await expectShown(demos[19], 'A', 0.3);
  await expectShown(demos[18], 'A', 0.3 * depthOf(18));
});

test('removed demos free their models and are collected; the last ends the workers', async () => {
  const page = await open();
  // Through plain expressions: a handle to an element would itself keep it alive.
  await page.evaluate(`(async () => {
    globalThis.refs = [...document.querySelectorAll('csf-demo')].map((each) => new WeakRef(each));
    for (const ref of refs) {
      ref.deref().scrollIntoView();
      await ref.deref().ready();
      while (!ref.deref().shadowRoot.lastChild.shadowRoot.querySelector('tr[data-key]'))
        await new Promise(requestAnimationFrame);
    }
  })()`);
  expect(await page.evaluate('held.size')).toBe(20);
  const alive = () =>
    page.evaluate(
      'gc({ type: "major", execution: "async" }).then(() => refs.filter((ref) => ref.deref()).length)',
    );

  await page.evaluate('refs.slice(1).forEach((ref) => ref.deref().remove())');
  await expect.poll(() => page.evaluate('held.size'), PATIENCE).toBe(1);
  await expect.poll(alive, PATIENCE).toBe(1);
  await page.evaluate('refs[0].deref().remove()');
  await expect.poll(() => page.workers().length, PATIENCE).toBe(0);
  await expect.poll(alive, PATIENCE).toBe(0);
});

test('a demo that is moved keeps its state, and one that is put back starts again', async () => {
  const page = await open();
  const first = page.locator('csf-demo').first();
  await typeInto(first, 'Root depth', 1);
  await first.evaluate((each) => document.body.prepend(each));
  await expectShown(first, 'A', 0.3);
  await first.evaluate(async (each) => {
    document.querySelectorAll('csf-demo').forEach((other) => other.remove());
    await new Promise(requestAnimationFrame);
    document.body.prepend(each);
  });
  await expectShown(first, 'A', 0.3 * depthOf(0));
});

test('the wheel over any view scrolls the page, and Ctrl + wheel zooms', async () => {
  const page = await open();
  const first = page.locator('csf-demo').first();
  const solid = first.locator('[data-view="solid"] canvas');
  await expectDrawn(solid);
  for (const name of ['section', 'solid', 'plots', 'table']) {
    await first.locator(`[data-view="${name}"]`).first().hover();
    const before = await page.evaluate(() => scrollY);
    await page.mouse.wheel(0, 20);
    await expect.poll(() => page.evaluate(() => scrollY), PATIENCE).toBe(before + 20);
  }
  const picture = () => solid.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const before = await picture();
  await solid.hover();
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -200);
  await expect.poll(picture, PATIENCE).not.toBe(before);
});

test('a vertical swipe over a drawing scrolls the page', async () => {
  const phone = await chromium.newContext({ viewport: { width: 390, height: 800 }, hasTouch: true });
  const page = await chromium.open(site.put('twenty.html', htmlPage(DEMOS)).onDisk, phone);
  const solid = page.locator('[data-view="solid"] canvas').first();
  await expectDrawn(solid);
  const { x, y } = (await solid.boundingBox())!;
  const touch = await phone.newCDPSession(page);
  for (let step = 0; step <= 10; step++) {
    const touchPoints = [{ x: x + 100, y: y + 100 - 20 * step }];
    await touch.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
  }
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(() => page.evaluate(() => scrollY), PATIENCE).toBeGreaterThan(100);
});

test('styles neither enter nor leave, and a second script changes nothing', async () => {
  const page = await open(SCRIPT + SCRIPT);
  const first = page.locator('csf-demo').first();
  await ready(first);
  await expectShown(first, 'A', 0.3 * depthOf(0));
  const stylesInside = () =>
    first.locator('.title, .csf-button, tr[data-key] td, input').evaluateAll((all) =>
      all.map((each) => {
        const style = getComputedStyle(each);
        return [...style]
          .filter((name) => !name.startsWith('--'))
          .map((name) => `${name}: ${style.getPropertyValue(name)}`);
      }),
    );
  const before = await stylesInside();
  await page.addStyleTag({
    content: `* { color: #a00 !important; font: italic 30px/3 serif !important; letter-spacing: 4px; word-spacing: 9px;
      text-transform: uppercase; text-align: center; text-indent: 20px; white-space: pre-wrap; cursor: help; direction: rtl;
      text-shadow: 1px 1px red; --csf-text: red; --csf-font: serif }
      button, td, input, div, .title, [data-theme] { background: lime !important; padding: 30px !important }`,
  });
  expect(await stylesInside()).toEqual(before);
  expect(
    await page.evaluate(() => [document.styleSheets.length, document.adoptedStyleSheets.length]),
  ).toEqual([1, 0]);
  expect(await first.evaluate((each) => each.getAttributeNames())).toEqual(['views', 'keys', 'parameters']);
  expect(page.workers()).toHaveLength(1);
});
