import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Without what `npm run` says about this project, which a user's shell would not have. */
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local_prefix)|INIT_CWD|NODE_ENV|VITEST)/.test(name),
  ),
);

export function tarball(): string {
  const folder = join(ROOT, 'build/package');
  const [name] = readdirSync(folder);
  return join(folder, name);
}

export interface Folder {
  path: string;
  write(files: Record<string, string>): void;
  /** Gives the standard output. Rejects with all that was printed. */
  run(command: string, ...args: string[]): Promise<string>;
  install(...specs: string[]): Promise<void>;
}

/** An empty folder outside the project, removed after the tests. */
export function useFolder(): Folder {
  const path = mkdtempSync(join(tmpdir(), 'csf-user-'));
  afterAll(() => rmSync(path, { recursive: true, force: true }));
  const folder: Folder = {
    path,
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(path, name)), { recursive: true });
        writeFileSync(join(path, name), content);
      }
    },
    async run(command, ...args) {
      const running = promisify(execFile)(command, args, { cwd: path, env: USER_ENV, maxBuffer: 2 ** 26 });
      const { stdout } = await running.catch((error: Error & { stdout?: string }) => {
        error.message += error.stdout ?? '';
        throw error;
      });
      return stdout;
    },
    async install(...specs) {
      folder.write({ 'package.json': '{"private": true, "type": "module"}' });
      await folder.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);
    },
  };
  return folder;
}
