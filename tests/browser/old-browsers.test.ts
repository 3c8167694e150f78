import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BrowserContext } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { SUPPORTED_BROWSERS } from '../../web/compatibility/browsers.ts';
import { type Feature, FEATURES } from '../../web/compatibility/features.ts';
import type { CsfDemoElement } from '../../web/element/types.ts';
import { demo, htmlPage, SCRIPT, useSite } from './embed/site.ts';
import { axeViolations, DIST, PAGE_URL, useChromium } from './support/page.ts';

const chromium = useChromium({ allowed: /Content Security Policy/ });
const site = useSite();
const LEARN = pathToFileURL(join(DIST, 'learn.html')).href;

/** Runs in the page. */
function remove({ property, css, instructions }: Feature): void {
  if (property) {
    const names = property.split('.');
    const last = names.pop()!;
    Reflect.deleteProperty(
      names.reduce((owner, name) => Reflect.get(owner, name), window),
      last,
    );
  } else if (css) {
    const { supports } = CSS;
    CSS.supports = (condition: string) => condition !== css && supports(condition);
  } else {
    const { validate } = WebAssembly;
    WebAssembly.validate = (bytes) => !String(bytes).includes(String(instructions)) && validate(bytes);
  }
}

async function without(feature: Feature): Promise<BrowserContext> {
  const context = await chromium.newContext();
  await context.addInitScript(remove, feature);
  return context;
}

test.each(FEATURES)(
  'without $name, the page, the course and the element say that the browser is too old',
  async (feature) => {
    const context = await without(feature);
    const host = site.put('host.html', htmlPage(demo('views="table"'))).onDisk;
    for (const url of [PAGE_URL, LEARN, host]) {
      const page = await chromium.open(url, context);
      const notice = await page.getByRole('alert').textContent();
      expect(notice).toContain(`This browser is too old for CSF. Please use ${SUPPORTED_BROWSERS}.`);
      expect(notice).toContain(`Missing here: ${feature.name}`);
      expect(await page.locator('body').innerText()).toBe(url === host ? 'Host' : notice);
      expect(page.workers()).toEqual([]);
      await page.close();
    }
  },
);

test('a demo that is added later says so too, once, and tells its page; so does embed.html', async () => {
  const context = await without(FEATURES.find(({ name }) => name === 'DecompressionStream')!);
  const host = site.put('twice.html', htmlPage('', SCRIPT + SCRIPT));
  const page = await chromium.open(host.hosted, context);
  const detail = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('csf-error', (event) => resolve((event as CustomEvent).detail));
        document.querySelector('main')!.append(document.createElement('csf-demo'));
      }),
  );
  expect(detail).toMatchObject({ diagnostics: [{ code: 'old-browser' }] });
  expect(await page.getByRole('alert').count()).toBe(1);
  expect(await axeViolations(page)).toEqual([]);

  await page.goto(new URL('csf/embed.html#p1=x', host.hosted).href);
  await page.getByText('This browser is too old').waitFor();
});

describe('an engine that cannot start', () => {
  const BLAME = /errors? in the input|has errors|input has an error|1 error/i;
  const FAILURES = {
    'since workers are refused': () => {
      window.Worker = function () {
        throw new DOMException('Workers are not allowed.', 'SecurityError');
      } as never;
    },
    'since WebAssembly does not compile': () => {
      const fault = 'WebAssembly.compile = () => Promise.reject(new RangeError("Out of memory"));';
      window.Blob = class extends Blob {
        constructor(parts: BlobPart[], options?: BlobPropertyBag) {
          super(options?.type?.includes('javascript') ? [fault, ...parts] : parts, options);
        }
      } as never;
    },
  };

  test.each(Object.entries(FAILURES))('%s is not blamed on the input', async (_, failure) => {
    const context = await chromium.newContext({ viewport: { width: 390, height: 800 } });
    await context.addInitScript(failure);
    const page = await chromium.open(PAGE_URL, context);
    await page.locator('.csf-message:visible', { hasText: 'The engine could not start' }).first().waitFor();
    expect(await page.locator('body').innerText()).not.toMatch(BLAME);
    expect(await page.locator('.problem-summary').textContent()).toBe('Engine failure');

    await page.goto(LEARN);
    const exercise = page.getByRole('article').locator('.exercise');
    await exercise.scrollIntoViewIfNeeded();
    await exercise.locator('.problems p').first().waitFor();
    await exercise.getByRole('button', { name: 'Check my answer' }).click();
    expect(await exercise.locator('[data-solved]').textContent()).toMatch(
      /^Not yet\. The engine could not start/,
    );
    expect(await exercise.locator('.problems p').count()).toBe(1);
  });

  test('since the host page allows no worker is reported as engine-start', async () => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="worker-src 'none'">`;
    const page = await chromium.open(site.put('strict.html', htmlPage(demo(''), policy + SCRIPT)).hosted);
    const element = page.locator('csf-demo');
    const diagnostics = await element.evaluate((each: CsfDemoElement) =>
      each.ready().catch((error) => error.diagnostics),
    );
    expect(diagnostics).toMatchObject([{ code: 'engine-start' }]);
    expect(await element.locator('.frame').innerText()).not.toMatch(BLAME);
  });
});
