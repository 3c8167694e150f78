import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { windowsInvocation } from './windows.js';

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..');

const isWindows = () => process.platform === 'win32';

/** The file that a command names, which is either a path or a name on PATH. */
function findProgram(command) {
  const endings = isWindows() ? ['.exe', '.bat', '.cmd'] : [''];
  const stems = isAbsolute(command)
    ? [command]
    : process.env.PATH.split(delimiter).map((folder) => join(folder, command));
  return stems.flatMap((stem) => endings.map((ending) => stem + ending)).find((path) => existsSync(path));
}

export const isOnPath = (command) => findProgram(command) !== undefined;

function spawnOrExit(command, words, options) {
  const { file, args, windowsVerbatimArguments } = isWindows()
    ? windowsInvocation(findProgram(command) ?? command, words)
    : { file: command, args: words };
  const { status, error, stdout } = spawnSync(file, args, {
    cwd: ROOT,
    windowsVerbatimArguments,
    ...options,
  });
  if (status === 0) return stdout;
  console.error(`Failed: ${command} ${words.join(' ')}${error ? ` (${error.message})` : ''}`);
  process.exit(status || 1);
}

/** Runs a command in the project's root, and ends this process if it fails. */
export function run(command, args, env = {}) {
  spawnOrExit(command, args, { stdio: 'inherit', env: { ...process.env, ...env } });
}

/** The same, but gives what the command prints. */
export const outputOf = (command, args) =>
  spawnOrExit(command, args, { stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' }).trim();

/** Runs a tool from node_modules. */
export const runTool = (tool, args, env) => run(join(ROOT, 'node_modules', '.bin', tool), args, env);

/** A reader never sees half of the file. */
export function writeWhole(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
}
