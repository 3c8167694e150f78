import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AxeResults } from 'axe-core';
import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { collectErrors, launchChromium } from './browser.ts';

export const DIST = fileURLToPath(new URL('../../../dist', import.meta.url));
export const PAGE_URL = pathToFileURL(join(DIST, 'index.html')).href;

/** How long to wait for a condition: generous, since test machines are slow and busy. Lower it to debug. */
export const PATIENCE = { timeout: Number(process.env.PATIENCE_MS ?? 60_000) };

export interface Chromium {
  /** A fresh profile at 1440x900, closed after the test. */
  newContext(options?: BrowserContextOptions): Promise<BrowserContext>;
  /** Opens a URL in a fresh profile, or in `context`. */
  open(url?: string, context?: BrowserContext): Promise<Page>;
}

/** One Chromium for a test file. A test fails if one of its pages logs or throws an error that `allowed` does not match. */
export function useChromium({ args = [], allowed }: { args?: string[]; allowed?: RegExp } = {}): Chromium {
  let browser: Browser;
  const logs: string[][] = [];
  beforeAll(async () => {
    browser = await launchChromium(args);
  });
  afterEach(async () => {
    const errors = logs.splice(0).flat();
    for (const context of browser.contexts()) await context.close();
    expect(errors.filter((error) => !allowed?.test(error))).toEqual([]);
  });
  afterAll(() => browser.close());

  async function newContext(options: BrowserContextOptions = {}): Promise<BrowserContext> {
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
    context.setDefaultTimeout(PATIENCE.timeout);
    context.on('page', (page) => logs.push(collectErrors(page)));
    return context;
  }
  async function open(url = PAGE_URL, context?: BrowserContext): Promise<Page> {
    const page = await (context ?? (await newContext())).newPage();
    await page.goto(url);
    return page;
  }
  return { newContext, open };
}

/** What axe finds, one line for each element at fault. */
export async function axeViolations(page: Page): Promise<string[]> {
  // Evaluated through the debugger, since the page's policy refuses an added script.
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate<AxeResults>('axe.run({ resultTypes: ["violations"] })');
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.target.join(' ')}: ${node.failureSummary}`),
  );
}
