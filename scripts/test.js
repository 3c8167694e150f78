// npm test: the engine's tests, the package's, and the page's in real browsers.
import { join } from 'node:path';
import { compile } from './cmake.js';
import { setUp } from './setup.js';
import { ROOT, isOnPath, run, runTool } from './shell.js';

setUp('build', 'test');
run(process.execPath, ['scripts/build.js']);
run(join(compile('native'), 'tests/engine/engine-tests'), []);
runTool('vitest', ['run', '--project', 'wasm']);

// Firefox has WebGL only with a display.
const browserTests = ['run', '--project', 'browser'];
if (isOnPath('xvfb-run')) run('xvfb-run', ['-a', join(ROOT, 'node_modules/.bin/vitest'), ...browserTests]);
else runTool('vitest', browserTests);
