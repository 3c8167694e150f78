// npm run calculix: solves the solid models again, and rewrites results.json.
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

function solved(name, refinement, stiffening) {
  const result = { name, stiffening, ...solve(MEMBERS[name], { refinement, stiffening }) };
  console.log(JSON.stringify(result));
  return result;
}

setUp('calculix');
const results = {
  version: calculixVersion(),
  members: MEMBERS,
  rigid: Object.keys(MEMBERS).map((name) => solved(name, REFINEMENT, STIFFENING)),
  distorting: Object.keys(MEMBERS).map((name) => solved(name, REFINEMENT, 0)),
  convergence: CONVERGENCE.map((row) => solved(...row)),
};
writeWhole(fileURLToPath(new URL('results.json', import.meta.url)), `${JSON.stringify(results, null, 2)}\n`);
