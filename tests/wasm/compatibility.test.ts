import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse } from 'acorn';
import { expect, test } from 'vitest';
import { OLDEST_BROWSERS, SUPPORTED_BROWSERS } from '../../web/compatibility/browsers.ts';
import { FEATURES } from '../../web/compatibility/features.ts';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');
const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

/** The browsers by their names in MDN's data. Safari on iOS has an entry of its own. */
const BROWSERS = OLDEST_BROWSERS.flatMap(({ name, version }) =>
  (name === 'Safari' ? ['safari', 'safari_ios'] : [name.toLowerCase()]).map((id) => ({ id, version })),
);

function browsersWithout(path: string): string[] {
  const { support } = path.split('.').reduce((entry, name) => entry[name], data).__compat;
  return BROWSERS.filter(({ id, version }) =>
    [support[id]]
      .flat()
      .every(({ version_added: added, version_removed, prefix, flags, alternative_name }) => {
        const isPlain = /\d/.test(added) && !version_removed && !prefix && !flags && !alternative_name;
        return !isPlain || added.replace('≤', '').localeCompare(version, 'en', { numeric: true }) > 0;
      }),
  ).map(({ id }) => id);
}

test.each(FEATURES)('the oldest supported browsers have $name', ({ compatibility }) => {
  expect(browsersWithout(compatibility)).toEqual([]);
});

test('the bundles call no static method that those browsers lack', () => {
  const code = read('dist/index.html') + read('dist/learn.html');
  const builtIns = Object.entries<object>(data.javascript.builtins).flatMap(([owner, members]) =>
    Object.keys(members).map((name) => [`${owner}.${name}`, `javascript.builtins.${owner}.${name}`]),
  );
  const statics = Object.entries<object>(data.api).flatMap(([owner, members]) =>
    Object.keys(members)
      .filter((name) => name.endsWith('_static'))
      .map((name) => [`${owner}.${name.replace('_static', '')}`, `api.${owner}.${name}`]),
  );
  const called = new Set(code.match(/\b[A-Z]\w{2,30}\.\w+(?=\()/g));
  const tooNew = [...builtIns, ...statics].filter(
    ([name, path]) => called.has(name) && browsersWithout(path).length > 0,
  );
  // Each of these is called only where it exists.
  expect(tooNew.map(([name]) => name)).toEqual(['Error.captureStackTrace', 'Uint8Array.fromBase64']);
});

test('the README names those browsers', () => {
  expect(read('README.md').replace(/\s+/g, ' ')).toContain(SUPPORTED_BROWSERS);
});

test.each(['index.html', 'learn.html'])('the first script of %s is the check, in ECMAScript 5', (page) => {
  const [, first] = /<script>([^]*?)<\/script>/.exec(read(`dist/${page}`))!;
  expect(first).toContain(SUPPORTED_BROWSERS);
  expect(() => parse(first, { ecmaVersion: 5 })).not.toThrow();
});

test('the element, whose check is in the same file, is ECMAScript 2015 throughout', () => {
  expect(() => parse(read('dist/csf-demo.js'), { ecmaVersion: 2015 })).not.toThrow();
});
