import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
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

/** Configures build/NAME once, and gives that folder. */
export function configure(name) {
  const folder = join(ROOT, 'build', name);
  if (existsSync(join(folder, 'build.ninja'))) return folder;
  const args = ['-S', '.', '-B', folder, '-G', 'Ninja', ...CONFIGURATIONS[name]];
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
