// Builds dist/index.html, which holds all of the page, and beside it what a hosted copy needs.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import temml from 'temml';
import { build, runnerImport } from 'vite';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DIST = join(ROOT, 'dist');
const HOSTING = join(ROOT, 'web/app/hosting');
const VITE = { root: ROOT, configFile: false, publicDir: false, logLevel: 'warn' };

/** A reader never sees half a file. */
async function publish(name, content) {
  const temporary = join(DIST, `.${name}.${process.pid}`);
  await writeFile(temporary, content);
  await rename(temporary, join(DIST, name));
}

const importSource = async (path) => (await runnerImport(join(ROOT, path), VITE)).module;

/** The page shows only the formulas of the result keys. Typeset here, they spare it a 50 KB library. */
function typesetFormulas({ keys }) {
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

async function bundle(engineInfo) {
  const { output } = await build({
    ...VITE,
    plugins: [typesetFormulas(engineInfo)],
    build: {
      write: false,
      target: ['chrome123', 'firefox128', 'safari17.5'],
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: { input: join(ROOT, 'web/app/main.ts'), output: { format: 'iife' } },
    },
  });
  if (output.length !== 1)
    throw new Error(`The page must be one file, not ${output.map((each) => each.fileName)}.`);
  // Either would derail the HTML parser. They occur only in strings and patterns, where the escape means the same.
  return output[0].code.replace(/<(?=\/script|!--)/gi, '\\x3C');
}

function policyFor(script) {
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}' 'wasm-unsafe-eval'`,
    "worker-src blob: 'self'",
    "style-src 'unsafe-inline'",
    "img-src data: blob: 'self'",
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

async function pageWith(script, icon) {
  const parts = {
    policy: policyFor(script),
    icon: `data:image/svg+xml;base64,${icon.toString('base64')}`,
    lessons: existsSync(join(ROOT, 'web/learn')) ? '<meta name="csf-lessons" content="learn.html" />' : '',
    script: `<script>${script}</script>`,
  };
  const template = await readFile(join(ROOT, 'web/index.html'), 'utf8');
  return template.replace(/(?:<!-- )?{{(\w+)}}(?: -->)?/g, (_, name) => parts[name]);
}

async function pngOf(svg) {
  const image = await loadImage(svg);
  const canvas = createCanvas(image.width, image.height);
  canvas.getContext('2d').drawImage(image, 0, 0);
  return canvas.encode('png');
}

export async function buildPage() {
  const icon = await readFile(join(HOSTING, 'icon.svg'));
  const engineInfo = await (await importSource('wasm/src/index.ts')).engineInfo();
  const { schemaText } = await importSource('web/editor/schema.ts');
  const page = await pageWith(await bundle(engineInfo), icon);
  await mkdir(DIST, { recursive: true });
  await publish('index.html', page);
  await publish('icon.svg', icon);
  await publish('icon.png', await pngOf(icon));
  await publish('manifest.webmanifest', await readFile(join(HOSTING, 'manifest.webmanifest')));
  await publish('csf-service-worker.js', await readFile(join(HOSTING, 'service-worker.js')));
  await publish('csf.schema.json', schemaText(engineInfo));
  console.log(`dist/index.html: ${Math.round(gzipSync(page).length / 1000)} KB gzipped`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildPage();
