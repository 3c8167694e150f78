// Builds dist/csf-demo.js, and dist/embed.html, which shows one demo in an iframe.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { classicScript, fill, importSource, policyFor, typesetFormulas } from './bundle.js';
import { ROOT, writeWhole } from './shell.js';

const BANNER = '/*! <csf-demo>, of Continuous Section Field. GPL-3.0-or-later. */';
// On a server, and when loaded a second time, none of the script runs.
const IS_WANTED = "typeof customElements !== 'undefined' && !customElements.get('csf-demo')";

export async function buildElement() {
  const engineInfo = await (await importSource('wasm/src/index.ts')).engineInfo();
  const code = await classicScript('web/element/main.ts', [typesetFormulas(engineInfo)]);
  const element = `${BANNER}\nif (${IS_WANTED}) {\n${code}\n}\n`;
  const starter = await classicScript('web/element/embed-page.ts');
  const page = fill(readFileSync(join(ROOT, 'web/element/embed.html'), 'utf8'), {
    policy: policyFor([starter], "'self'", 'file:'),
    scripts: `<script src="csf-demo.js"></script><script>${starter}</script>`,
  });
  writeWhole(join(ROOT, 'dist/csf-demo.js'), element);
  writeWhole(join(ROOT, 'dist/embed.html'), page);
  console.log(`dist/csf-demo.js: ${Math.round(gzipSync(element).length / 1000)} KB gzipped`);
}
