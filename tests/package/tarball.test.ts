import { beforeAll } from 'vitest';
import { testInstalled } from './installed.ts';
import { tarball, useFolder } from './support.ts';

const folder = useFolder();

// With no script run, no compiler can have been needed.
beforeAll(() => folder.install('--ignore-scripts', tarball()));

testInstalled(folder);
