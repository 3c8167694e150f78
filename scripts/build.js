// node scripts/build.js [STEP...]: all steps by default.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setUp } from './setup.js';
import { ROOT } from './shell.js';

// Imported late, since set-up may have yet to install what they need.
const STEPS = {
  engine: async () => (await import('./build-engine.js')).buildEngine(),
  package: async () => (await import('./build-package.js')).buildPackage(),
  types: async () => (await import('./build-types.js')).buildTypes(),
  page: async () => (await import('./build-page.js')).buildPage(),
  element: async () => (await import('./build-element.js')).buildElement(),
  learn: async () => (await import('./build-learn.js')).buildLearn(),
  notices: async () => (await import('./notices/index.js')).buildNotices(),
};

const asked = process.argv.slice(2);
setUp('build');
if (asked.length === 0) rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
for (const step of asked.length > 0 ? asked : Object.keys(STEPS)) await STEPS[step]();
