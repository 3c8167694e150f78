// Builds dist/learn.html, which holds the lessons and the element that they are made with.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { classicScript, fill, importSource, policyFor } from './bundle.js';
import { ROOT, writeWhole } from './shell.js';

const read = (path) => readFileSync(join(ROOT, path));

const STYLES = [
  'web/ui/tokens.css',
  'web/ui/controls.css',
  'web/views/styles/panel.css',
  'web/views/styles/layouts.css',
  'web/views/styles/results.css',
  'web/learn/layout.css',
  'web/learn/lesson.css',
];
// Browsers lay out MathML well only with a math font, and many systems have none.
const MATH_FONT = 'node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2';

/** Needs dist/csf-demo.js. */
export async function buildLearn() {
  const { renderCourse } = await importSource('web/learn/course.ts');
  const font = `@font-face { font-family: 'STIX Two Math'; src: url(data:font/woff2;base64,${read(MATH_FONT).toString('base64')}); }`;
  const scripts = [await classicScript('web/learn/main.ts'), String(read('dist/csf-demo.js'))];
  const page = fill(String(read('web/learn/learn.html')), {
    ...(await renderCourse()),
    policy: policyFor(scripts),
    icon: `data:image/svg+xml;base64,${read('web/app/hosting/icon.svg').toString('base64')}`,
    styles: `<style>${STYLES.map(read).join('')}${font}</style>`,
    scripts: scripts.map((script) => `<script>${script}</script>`).join('\n'),
  });
  writeWhole(join(ROOT, 'dist/learn.html'), page);
}
