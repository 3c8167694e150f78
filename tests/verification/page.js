import { markdownTable } from '../../scripts/generate/doc-tables.js';
import { bucklingSection } from './buckling-section.js';
import { PEERS } from './peers.js';
import { REFERENCES } from './references.js';
import { solidModels } from './solid-models.js';

const INTRODUCTION = `# Verification

\`npm run docs\` writes this page by running the WebAssembly build, and fails if a difference is greater than allowed.
Differences are relative: CSF / reference − 1.`;

const digits = (value) =>
  value
    .toPrecision(8)
    .replace(/\.?0*(e|$)/, (zeros, e) => (value.toPrecision(8).includes('.') ? e : zeros))
    .replace('e+', 'e');

function rowOf([what, reference, ours, tolerance]) {
  const difference = ours / reference - 1;
  if (!(Math.abs(difference) <= tolerance))
    throw new Error(`${what}: ${ours} is not within ${tolerance} of ${reference}.`);
  const shown = Math.abs(difference) < 1e-13 ? '< 1e-13' : difference.toExponential(1);
  return [what, digits(reference), digits(ours), shown, tolerance.toExponential()];
}

export async function verificationPage() {
  const parts = [INTRODUCTION];
  for (const compare of [...REFERENCES, solidModels, ...PEERS]) {
    const { title, source, rows } = await compare();
    parts.push(
      `## ${title}`,
      source,
      markdownTable(['Quantity', 'Reference', 'CSF', 'Difference', 'Allowed'], rows.map(rowOf)),
    );
  }
  parts.push(...(await bucklingSection()));
  return `${parts.join('\n\n')}\n`;
}
