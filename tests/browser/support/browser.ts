import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';

/** The program named by an environment variable, or else the first of `names` on PATH. */
export function findProgram(variable: string, names: string[]): string {
  const chosen = process.env[variable];
  if (chosen) return chosen;
  for (const name of names) {
    for (const folder of (process.env.PATH ?? '').split(delimiter)) {
      try {
        accessSync(join(folder, name), constants.X_OK);
        return join(folder, name);
      } catch {
        // Try the next folder.
      }
    }
  }
  throw new Error(`Install ${names[0]}, or set ${variable} to its path.`);
}

export function chromiumOptions(): { executablePath: string; args: string[] } {
  return {
    executablePath: findProgram('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
    ],
  };
}

export function launchChromium(extraArguments: string[] = []): Promise<Browser> {
  const { executablePath, args } = chromiumOptions();
  return chromium.launch({ executablePath, args: [...args, ...extraArguments] });
}

/** A list that fills with the page's uncaught errors and console errors, policy violations among them. */
export function collectErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.stack || `${error.name}: ${error.message}`));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  return errors;
}
