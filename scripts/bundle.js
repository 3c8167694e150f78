// What the pages and the element share when they are built.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import temml from 'temml';
import { build, runnerImport } from 'vite';
import { collectPackages } from './notices/npm.js';
import { ROOT } from './shell.js';

const VITE = { root: ROOT, configFile: false, publicDir: false, logLevel: 'warn' };

/** Runs one of the project's TypeScript modules here. */
export const importSource = async (path) => (await runnerImport(join(ROOT, path), VITE)).module;

const { OLDEST_BROWSERS } = await importSource('web/compatibility/browsers.ts');
const TARGETS = OLDEST_BROWSERS.map(({ name, version }) => name.toLowerCase() + version);

/** The views show only the formulas of the result keys. Typeset here, they spare a script a 50 KB library. */
export function typesetFormulas({ keys }) {
  const mathml = keys.map(({ formula }) => [
    formula,
    temml.renderToString(formula, { wrap: 'tex', throwOnError: true }),
  ]);
  const code = `const MATHML = new Map(${JSON.stringify(mathml)});
    export default {
      render(tex, element) {
        if (!MATHML.has(tex)) throw new Error('This formula was not typeset.');
        element.innerHTML = MATHML.get(tex);
      },
    };`;
  return {
    name: 'typeset-formulas',
    enforce: 'pre',
    resolveId: (id) => (id === 'temml' ? '\0formulas' : null),
    load: (id) => (id === '\0formulas' ? code : null),
  };
}

function escaped(character) {
  const digits = character.codePointAt(0).toString(16);
  return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits.padStart(4, '0')}`;
}

/**
 * Gives `code`, one classic script in plain ASCII, which reads the same in a page of any encoding and may stand inside
 * one, and `packages`, the folders of the npm packages in it and in its workers.
 */
export async function classicScript(entry, { plugins = [], syntax = TARGETS } = {}) {
  const packages = new Set();
  const { output } = await build({
    ...VITE,
    plugins: [...plugins, collectPackages(packages)],
    // A worker lies in the script as a string, so its syntax need not be older than the supported browsers.
    worker: {
      plugins: () => [collectPackages(packages)],
      rolldownOptions: { transform: { target: TARGETS } },
    },
    build: {
      write: false,
      target: syntax,
      cssTarget: TARGETS,
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: { input: join(ROOT, entry), output: { format: 'iife' } },
    },
  });
  if (output.length !== 1)
    throw new Error(`${entry} must give one file, not ${output.map((each) => each.fileName)}.`);
  // These occur only in strings, patterns and names, where the escapes mean the same.
  const code = output[0].code.replace(/[^\0-\x7f]/gu, escaped).replace(/<(?=\/script|!--)/gi, '\\x3C');
  return { code, packages: [...packages] };
}

export const scriptElements = (scripts) => scripts.map((script) => `<script>${script}</script>`).join('\n');

/** A content security policy that lets these inline scripts run, and the scripts from `others`. */
export function policyFor(scripts, ...others) {
  const hashes = scripts.map((script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  return [
    "default-src 'none'",
    ['script-src', ...hashes, ...others, "'wasm-unsafe-eval'"].join(' '),
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data: blob:',
    'font-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** Fills each `{{name}}`, also where it stands in a comment of its own. */
export const fill = (template, parts) =>
  template.replace(/(?:<!-- )?{{(\w+)}}(?: -->)?/g, (_, name) => parts[name]);
