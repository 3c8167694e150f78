import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const textIn = (...folders: string[]): string =>
  folders
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(ROOT, folder, String(name))),
    )
    .filter((path) => /\.(ts|[ch]pp)$/.test(path))
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');

const codesIn = (text: string, before: RegExp): Set<string> =>
  new Set(
    Array.from(
      text.matchAll(new RegExp(`(?:${before.source})['"]([a-z][\\w-]*)['"]`, 'g')),
      ([, code]) => code,
    ),
  );

/** What stands before a code where a diagnostic is made. */
const RAISED =
  /\b(?:warn\w*|note|refuse|say|report\.add|InputError|CsfError\.of)\(\s*(?:log,\s*|'(?:warning|note|error)',\s*)?(?!'warning')|Severity::\w+,\s*|\bcode: /;
/** What stands before one where a test expects it: in a table of cases, a pattern to match, or `said`. */
const EXPECTED = /\[\s*(?='[\w-]+',\s*'(?:warning|note|error)')|\bcode(?::|\)\.toBe\(| ===?)\s*|\bsaid\(/;

test('every diagnostic code is expected by a test', () => {
  const raised = codesIn(textIn('engine', 'wasm/src', 'web'), RAISED);
  expect(raised.size).toBeGreaterThan(150);
  const tests = textIn('tests');
  const expected = codesIn(tests, EXPECTED);
  // A code with a hyphen is no ordinary word, so any string that starts with it counts.
  for (const [, code] of tests.matchAll(/['"]([a-z]+(?:-[a-z]+)+)['":]/g)) expected.add(code);
  expect([...raised].filter((code) => !expected.has(code))).toEqual([]);
});
