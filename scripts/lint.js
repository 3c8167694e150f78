// npm run lint: the formatters, the type checker and the linters.
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { configure } from './cmake.js';
import { setUp } from './setup.js';
import { ROOT, outputOf, run, runTool } from './shell.js';

const filesIn = (folders, pattern) =>
  folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name)),
  );

async function tidy(files) {
  const includes = ['engine/include', 'engine/src'].map((folder) => `-I${join(ROOT, folder)}`);
  const forWasm = outputOf('em++', ['--cflags']).split(' ');
  const flags = [
    '-std=c++20',
    '-DFMT_HEADER_ONLY',
    '-DCGAL_DISABLE_GMP=1',
    '-DBOOST_NO_CXX98_FUNCTION_BASE',
    ...includes,
    '-isystem',
    join(configure('native'), 'dependencies'),
  ];
  const work = async () => {
    for (let file; (file = files.pop());) {
      await promisify(execFile)(
        'clang-tidy',
        [
          '--quiet',
          file,
          '--',
          ...flags,
          ...(file.startsWith('wasm') ? [...forWasm, '-fwasm-exceptions'] : []),
        ],
        {
          cwd: ROOT,
          maxBuffer: 1 << 26,
        },
      ).catch((error) => {
        console.error(error.stdout || error.message);
        process.exitCode = 1;
      });
    }
  };
  console.log(`clang-tidy: ${files.length} files`);
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

setUp('build', 'test', 'lint');
run(process.execPath, ['scripts/build.js', 'engine']);
const cpp = filesIn(['engine', 'wasm', 'tests', 'examples'], /\.[ch]pp$/);
runTool('prettier', ['--check', '--log-level', 'warn', '**/*.{ts,js,css}']);
runTool('tsc', []);
runTool('eslint', ['.']);
run('clang-format', ['--dry-run', '-Werror', ...cpp]);
await tidy(cpp.filter((file) => file.endsWith('.cpp')));
