import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT, writeWhole } from './shell.js';

const ENTRIES = { index: 'index.ts', 'cli/csf': 'cli/csf.ts', 'cli/csf-actions': 'cli/csf-actions.ts' };

/** Bundles the API and the commands into dist/. Dependencies stay outside. */
export async function buildPackage() {
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const entry = Object.fromEntries(
    Object.entries(ENTRIES).map(([name, file]) => [name, join(ROOT, 'wasm/src', file)]),
  );
  const [{ output }] = await build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    build: {
      write: false,
      minify: false,
      target: 'es2022',
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        external: (id) =>
          id.startsWith('node:') ||
          Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`)),
        output: { chunkFileNames: 'chunks/[name].js' },
      },
    },
  });
  for (const { fileName, code, source } of output) {
    writeWhole(join(ROOT, 'dist', fileName), code ?? source);
    if (fileName.startsWith('cli/')) chmodSync(join(ROOT, 'dist', fileName), 0o755);
  }
}
