// npm start [-- FILE... --port N --no-open]: set up, build, and serve the page on loopback.
import { run } from './shell.js';

run(process.execPath, ['scripts/build.js']);
run(process.execPath, ['dist/cli/csf.js', 'serve', ...process.argv.slice(2)]);
