// These take the last commit, not the working tree.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { testInstalled } from './installed.ts';
import { ROOT, useFolder } from './support.ts';

describe('a fresh clone', () => {
  const clone = useFolder();

  test('builds nothing on npm ci', async () => {
    await clone.run('git', 'clone', '--quiet', ROOT, '.');
    await clone.run('npm', 'ci', '--no-audit', '--no-fund', '--prefer-offline');
    const made = ['node_modules/vite', 'build', 'dist'].filter((name) => existsSync(join(clone.path, name)));
    expect(made).toEqual(['node_modules/vite']);
  });
});

describe('installed from a git URL', () => {
  const folder = useFolder();
  beforeAll(() => folder.install(`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`), 1_800_000);
  testInstalled(folder);
});
