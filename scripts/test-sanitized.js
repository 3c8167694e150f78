// npm run test:sanitized [-- SECONDS]: the engine's tests under AddressSanitizer and UBSan,
// then each fuzzer for that long, starting from its seeds and past finds.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from './cmake.js';
import { setUp } from './setup.js';
import { ROOT, run } from './shell.js';

setUp('build', 'test', 'sanitize');
const folder = compile('sanitized');
run(join(folder, 'tests/engine/engine-tests'), []);

// Without a time it only replays the seeds, so that the outcome is the same on every run.
const seconds = process.argv[2];
for (const reader of readdirSync(join(ROOT, 'tests/fuzz/seeds'))) {
  const seeds = `tests/fuzz/seeds/${reader}`;
  const corpus = join(folder, 'corpus', reader);
  mkdirSync(corpus, { recursive: true });
  const work = seconds ? [`-max_total_time=${seconds}`, corpus, seeds] : ['-runs=0', seeds];
  run(join(folder, `tests/fuzz/fuzz-${reader}`), [
    '-timeout=60',
    '-max_len=2000',
    '-verbosity=0',
    '-print_final_stats=1',
    `-artifact_prefix=${seeds}/`,
    ...work,
  ]);
}
