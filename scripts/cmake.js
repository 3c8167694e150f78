import { existsSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, sep } from 'node:path';
import { includeFolderOf, LIBRARIES } from './headers.js';
import { ROOT, isOnPath, run } from './shell.js';

const CONFIGURATIONS = {
  wasm: ['-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG'],
  native: ['-DCMAKE_CXX_FLAGS_RELEASE=-O1'],
  sanitized: [
    '-DCSF_SANITIZE=ON',
    '-DCMAKE_CXX_COMPILER=clang++',
    '-DCMAKE_CXX_FLAGS_RELEASE=-O1 -gline-tables-only',
  ],
};

/** CMake's variable and the folder of each library that is found, so that CMake and set-up agree. */
const includeFolders = (name) =>
  LIBRARIES.filter(({ isForTests }) => !isForTests || name !== 'wasm')
    .map((library) => [library.variable, includeFolderOf(library)?.replaceAll(sep, '/')])
    .filter(([, path]) => path !== undefined);

function isConfiguredWith(folder, includes) {
  if (!existsSync(join(folder, 'build.ninja'))) return false;
  const cache = readFileSync(join(folder, 'CMakeCache.txt'), 'utf8').split(/\r?\n/);
  return includes.every(([variable, path]) => cache.includes(`${variable}:PATH=${path}`));
}

/** Configures build/NAME, unless that is done and no library has moved since. Gives that folder. */
export function configure(name, folder = join(ROOT, 'build', name)) {
  const includes = includeFolders(name);
  if (isConfiguredWith(folder, includes)) return folder;
  // Ninja goes by dates, so it would keep what was compiled with the other headers.
  rmSync(folder, { recursive: true, force: true });
  const args = ['-S', '.', '-B', folder, '-G', 'Ninja', ...CONFIGURATIONS[name]];
  args.push(...includes.map(([variable, path]) => `-D${variable}:PATH=${path}`));
  if (isOnPath('ccache')) args.push('-DCMAKE_CXX_COMPILER_LAUNCHER=ccache');
  if (name === 'wasm') run('emcmake', ['cmake', ...args]);
  else run('cmake', args);
  return folder;
}

export function compile(name, ...targets) {
  const folder = configure(name);
  run('cmake', [
    '--build',
    folder,
    '-j',
    String(availableParallelism()),
    ...targets.flatMap((target) => ['--target', target]),
  ]);
  return folder;
}
