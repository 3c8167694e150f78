import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { ROOT, writeWhole } from './shell.js';

const ENTRIES = ['wasm/src/index.ts', 'web/element/types.ts'].map((path) => join(ROOT, path));
const RELATIVE_IMPORT = /(['"])(\.\.?\/[^'"]+)\.ts\1/g;

/** Writes to dist/types the declarations of the API and the element, and those that they refer to. */
export function buildTypes() {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(ENTRIES, {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  });
  const wanted = new Set(ENTRIES);
  for (const path of wanted) {
    const { diagnostics } = program.emit(program.getSourceFile(path), (_, text) => {
      for (const [, , name] of text.matchAll(RELATIVE_IMPORT)) wanted.add(join(dirname(path), `${name}.ts`));
      const target = join(ROOT, 'dist/types', relative(ROOT, path).replace(/\.ts$/, '.d.ts'));
      writeWhole(target, text.replace(RELATIVE_IMPORT, '$1$2.js$1'));
    });
    if (diagnostics.length > 0)
      throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}
