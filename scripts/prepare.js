// npm runs this when another project installs CSF from git, which needs a build. It also runs it after `npm ci`
// and `npm install` in a clone, which should not take minutes, and after `prepack`, which has built already.
import { realpathSync } from 'node:fs';
import { ROOT, run } from './shell.js';

const { npm_config_local_prefix: project, npm_config_global: isGlobal } = process.env;
const isOwnClone =
  project !== undefined && realpathSync(project) === realpathSync(ROOT) && isGlobal !== 'true';

if (!isOwnClone) run('node', ['scripts/build.js']);
