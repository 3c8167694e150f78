// The part of the verification page that compares critical load factors with solid models.
import { load } from '../../dist/index.js';
import { markdownTable } from '../../scripts/generate/doc-tables.js';
import { closedFormFactor, fileOf, RECORD, SOLID_TOLERANCE } from './buckling.js';

const STEPS = [4, 32];

const factorText = (factor) => factor.toPrecision(4);
const percent = (value, reference, decimals = 1) => {
  const text = (100 * Math.abs(value / reference - 1)).toFixed(decimals);
  return `${Number(text) === 0 ? '' : value < reference ? '−' : '+'}${text} %`;
};
const named = (results, name) => results.find((result) => result.name === name);

const mm = (length) => Math.round(1000 * length);
const kN = (force) => force / 1000;

function memberRow([name, member]) {
  const { section, step, depths, length, ends, brace, line, point, compression, sagging } = member;
  const flanges = [section.top, section.bottom].filter(Boolean).map((sizes) => sizes.map(mm).join(' × '));
  const supports = ends[0] === 'fixed' ? 'Cantilever' : 'Forks';
  return [
    name,
    [...new Set(flanges)].join(', ') +
      (step ? `. The top is ${mm(step.width)} wide up to ${mm(step.z)}` : ''),
    String(mm(section.tw)),
    [...new Set(depths)].map(mm).join(' to '),
    String(mm(length)),
    brace ? `${supports}, and a brace on the ${brace.at} at ${mm(brace.z)}` : supports,
    (line && `${kN(line)} kN/m`) ??
      (point && `${kN(point.force)} kN at the tip`) ??
      (compression && `${kN(compression)} kN along the axis`) ??
      `${kN(sagging)} kN·m at both ends`,
  ];
}

async function factorRow({ name, factor: solid }) {
  const member = await load(fileOf(RECORD.members[name]));
  const [{ factor, kind }] = member.beam().buckling;
  if (!(Math.abs(factor / solid - 1) <= SOLID_TOLERANCE))
    throw new Error(`${name}: ${factor} is not within ${SOLID_TOLERANCE} of ${solid}.`);
  return [
    name,
    kind,
    factorText(solid),
    factorText(factor),
    percent(factor, solid),
    percent(named(RECORD.distorting, name).factor, solid),
    ...STEPS.map((steps) => percent(member.beam({ steps }).buckling[0].factor, solid)),
  ];
}

function convergenceRows() {
  const names = [...new Set(RECORD.convergence.map(({ name }) => name))];
  return names.flatMap((name) => {
    const used = named(RECORD.rigid, name);
    return [used, ...RECORD.convergence.filter((result) => result.name === name)]
      .sort((a, b) => b.stiffening - a.stiffening || a.elements - b.elements)
      .map(({ elements, stiffening, factor }) => [
        name,
        elements.toLocaleString('en'),
        stiffening.toLocaleString('en'),
        factor.toPrecision(5),
        factor === used.factor ? 'Used above' : percent(factor, used.factor, 2),
      ]);
  });
}

const INTRODUCTION = `The lowest critical load factors of steel members, against linear buckling analyses of CalculiX ${RECORD.version}. The models
are built from the dimensions alone, by \`tests/verification/calculix/\`. \`npm run calculix\` solves them again in a quarter of an
hour, and records the results. The tests require CSF to be within ${100 * SOLID_TOLERANCE} % of that record.`;

const COLUMNS = `Each percentage is the difference from the solid with rigid sections, which is what [the theory](beam-theory.md) assumes.
**Distorting** is the same solid in ordinary steel, with stiffeners only at its supports: it shows what that assumption
costs. A more slender web loses more. **Prisms** is CSF with \`steps\`, whose error need not vanish as they grow in number.`;

const MEMBERS = `Sizes are in mm, E is 210 GPa and ν is 0.3. The top of each member is level. Transverse loads act downwards on top of the web,
so they also twist a channel. A cantilever is fixed at its deep end, where warping is held.`;

const method = (
  solid,
  exact,
) => `The elements are 20-node hexahedra (C3D20R), two through each plate and 48 along the member. Sections are kept rigid by an
orthotropic material without Poisson's effect, which is ${solid.stiffening.toLocaleString('en')} times as stiff in the plane of the section, and has the E and G
of steel along the member. Warping stays free, and each load acts at its true height.

The solid model of the prismatic I gives ${solid.factor.toPrecision(5)}, and the closed form ${exact.toPrecision(5)}. Other meshes and ratios of stiffness give:`;

/** Its paragraphs and tables. */
export async function bucklingSection() {
  const factors = [];
  for (const solid of RECORD.rigid) factors.push(await factorRow(solid));
  const prisms = STEPS.map((steps) => `${steps} prisms`);
  return [
    '## Buckling against solid models',
    INTRODUCTION,
    markdownTable(
      ['Member', 'Mode', 'Rigid sections', 'CSF', 'Difference', 'Distorting', ...prisms],
      factors,
    ),
    COLUMNS,
    '### The members',
    MEMBERS,
    markdownTable(
      ['Member', 'Flanges: top, bottom', 'Web', 'Depth', 'Length', 'Supports', 'Load'],
      Object.entries(RECORD.members).map(memberRow),
    ),
    '### The solid models',
    method(named(RECORD.rigid, 'prismatic I'), closedFormFactor()),
    markdownTable(['Member', 'Elements', 'Ratio of stiffness', 'Factor', 'Difference'], convergenceRows()),
  ];
}
