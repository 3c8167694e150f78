import { launch, type LaunchOptions } from 'puppeteer-core';
import { onTestFinished } from 'vitest';
import { findProgram } from './browser.ts';
import { PATIENCE } from './page.ts';

/** A blank page in a Firefox that closes with the test, and the errors that the page throws. */
export async function openFirefox(options: LaunchOptions) {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX', ['firefox-esr', 'firefox']),
    timeout: PATIENCE.timeout,
    ...options,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE.timeout);
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  return { page, errors };
}
