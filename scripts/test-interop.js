// Gives each export to the program that it is meant for. Arguments go to Vitest.
import { pythonWith } from './python.js';
import { setUp } from './setup.js';
import { run, runTool } from './shell.js';

setUp('build', 'python');
run(process.execPath, ['scripts/build.js', 'engine', 'package']);
runTool('vitest', ['run', '--project', 'interop', ...process.argv.slice(2)], {
  CSF_PYTHON: pythonWith('tests/interop/requirements.txt'),
});
