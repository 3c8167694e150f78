// Packs the package, then tries it as its users would. Further arguments go to Vitest.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setUp } from './setup.js';
import { ROOT, run, runTool } from './shell.js';

const PACKED = join(ROOT, 'build', 'package');

setUp('build', 'test', 'python');
rmSync(PACKED, { recursive: true, force: true });
mkdirSync(PACKED, { recursive: true });
run('npm', ['pack', '--loglevel=warn', '--pack-destination', PACKED]);
runTool('vitest', ['run', '--project', 'package', ...process.argv.slice(2)]);
