// npm run calculix [-- NAME]: solves the solid models again, or those with NAME in their names, and rewrites results.json.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { fileURLToPath } from 'node:url';
import { setUp } from '../../../scripts/setup.js';
import { writeWhole } from '../../../scripts/shell.js';
import { MEMBERS } from './members.js';
import { calculixVersion, solve } from './solve.js';

const REFINEMENT = 2;
/** Sections then keep their shape. At ten times this ratio, round-off changes a factor by up to 1 %. */
const STIFFENING = 1000;

/** Each row changes the mesh or the stiffening of one member. */
const CONVERGENCE = [
  ['short tee, stem in compression', 1, STIFFENING],
  ['short tee, stem in compression', 3, STIFFENING],
  ['short tee, stem in compression', REFINEMENT, STIFFENING / 10],
  ['channel cantilever', 1, STIFFENING],
  ['channel cantilever', 3, STIFFENING],
  ['channel cantilever', REFINEMENT, STIFFENING / 10],
];

setUp('calculix');
const FILE = fileURLToPath(new URL('results.json', import.meta.url));
const version = calculixVersion();
const [, , wanted = ''] = process.argv;

/** The recorded result, if it was not asked for and still holds. */
function kept(name, refinement, stiffening) {
  if (name.includes(wanted)) return undefined;
  const record = JSON.parse(readFileSync(FILE, 'utf8'));
  if (record.version !== version || !isDeepStrictEqual(record.members[name], MEMBERS[name])) return undefined;
  return [...record.rigid, ...record.distorting, ...record.convergence].find(
    (each) => each.name === name && each.refinement === refinement && each.stiffening === stiffening,
  );
}

function solved(name, refinement, stiffening) {
  const result = kept(name, refinement, stiffening) ?? {
    name,
    refinement,
    stiffening,
    ...solve(MEMBERS[name], { refinement, stiffening }),
  };
  console.log(JSON.stringify(result));
  return result;
}

const results = {
  version,
  members: MEMBERS,
  rigid: Object.keys(MEMBERS).map((name) => solved(name, REFINEMENT, STIFFENING)),
  distorting: Object.keys(MEMBERS).map((name) => solved(name, REFINEMENT, 0)),
  convergence: CONVERGENCE.map((row) => solved(...row)),
};
writeWhole(FILE, `${JSON.stringify(results, null, 2)}\n`);
