import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..');

export function isOnPath(command) {
  const endings = process.platform === 'win32' ? ['.exe', '.bat', '.cmd'] : [''];
  return process.env.PATH.split(delimiter).some((folder) =>
    endings.some((ending) => existsSync(join(folder, command + ending))),
  );
}

/** Runs a command in the project's root, and ends this process if it fails. */
export function run(command, args, env = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, ...env },
    shell: process.platform === 'win32',
  });
  if (status === 0) return;
  console.error(`Failed: ${command} ${args.join(' ')}${error ? ` (${error.message})` : ''}`);
  process.exit(status || 1);
}

/** Runs a tool from node_modules. */
export const runTool = (tool, args, env) => run(join(ROOT, 'node_modules', '.bin', tool), args, env);

/** A reader never sees half of the file. */
export function writeWhole(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
}
