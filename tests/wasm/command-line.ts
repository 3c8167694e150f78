import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const CSF = fileURLToPath(new URL('../../dist/cli/csf.js', import.meta.url));

/** The built command, run in a temporary folder that is removed after the file's tests. */
export function useCommandLine() {
  const folder = mkdtempSync(join(tmpdir(), 'csf-cli-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    write: (name: string, text: string) => writeFileSync(join(folder, name), text),
    run: (...words: string[]) =>
      spawnSync(process.execPath, [CSF, ...words], { cwd: folder, encoding: 'utf8' }),
  };
}
