// The parts of the report that treat the member as a beam.
import {
  asBeamBlock,
  type Beam,
  BEAM_DEFAULTS,
  type BeamInput,
  type BeamOptions,
  beamResultUnit,
  type BeamTable,
  buckles,
  bucklingTables,
  caseTitle,
  criticalCombination,
  type DisplayUnits,
  DOFS,
  formatNumber,
  combinationTables,
  spanStations,
  stationTables,
  hasLoads,
  type MemberInfo,
  modelTables,
  reactionTables,
  rotorTables,
  vibrationTables,
  whyNoBuckling,
  whyNoEnvelope,
} from '../api/index.ts';
import {
  beamDiagrams,
  bucklingDiagrams,
  type Diagram,
  type Envelope,
  envelopeDiagrams,
  envelopeOf,
  modeDiagrams,
  peakTables,
} from '../drawing/index.ts';
import { bucklingFigure, campbellFigures, diagramFigure, elevationFigures } from './figures.ts';
import { beamTableHtml, figure, heading, htmlTable, paragraph, valueRow } from './html.ts';
import type { Job } from './job.ts';

export interface BeamReport {
  /** The HTML under each heading. */
  parts: Record<string, string>;
  theory: string;
  /** Says how the beam differs from the `beam` block of the input. Empty if it does not. */
  departure: string;
}

/** As in the tables. */
const FACTOR_DIGITS = 5;

const tables = (list: BeamTable[]): string => list.map(beamTableHtml).join('');
/** Each is a figure of its own, so that a page can break between them. */
const charts = (diagrams: Diagram[]): string => diagrams.map((each) => figure(diagramFigure(each))).join('');

function departureOf({ options }: Beam, { beam: written }: MemberInfo, given: BeamInput = {}): string {
  const inFile = { ...BEAM_DEFAULTS, ...written };
  const replaced = (Object.keys(inFile) as (keyof BeamOptions)[]).filter(
    (option) =>
      given[option] !== undefined && JSON.stringify(options[option]) !== JSON.stringify(inFile[option]),
  );
  if (replaced.length === 0) return '';
  const names = Object.keys(asBeamBlock(Object.fromEntries(replaced.map((option) => [option, null]))));
  return `These keys of the beam block were set outside the input files, and replace what the files give: ${names.join(', ')}. The part Beam lists what was solved.`;
}

function caseParagraph(beam: Beam): string {
  const { case: name, cases, combinations } = beam;
  if (!hasLoads(beam)) return paragraph(`${caseTitle(beam)}: no load acts.`);
  if (name !== null)
    return paragraph(`This part shows the ${caseTitle(beam).replace(/^./, (first) => first.toLowerCase())}.`);
  if (cases.length === 1 && combinations.length === 0) return '';
  return paragraph(
    `This part shows all loads together, each once and without a factor. Their cases are: ${cases.join(', ')}.`,
  );
}

function resultsTable(
  { tip, deflection_max: deflection, stress_max: stress }: Beam,
  units: DisplayUnits,
): string {
  return htmlTable(
    ['Result', 'Value', 'Unit'],
    [
      valueRow(
        `Maximum deflection${deflection ? `, at ${units.atZ(deflection.z)}` : ''}`,
        deflection?.value ?? null,
        units.of('deflection'),
      ),
      valueRow(
        `Maximum stress${stress ? `: ${stress.sense} in ${stress.polygon} at ${units.atZ(stress.z)}` : ''}`,
        stress?.value ?? null,
        units.of('stress'),
      ),
      ...DOFS.filter((name) => tip[name] !== 0).map((name) =>
        valueRow(`${name} of the last section`, tip[name], beamResultUnit(units, name)),
      ),
    ],
  );
}

function theoryOf(
  { options: { shear, steps, gravity, secondOrder }, has_warping_stiffness: warps }: Beam,
  units: DisplayUnits,
): string {
  const acceleration = units.of('acceleration');
  const sentences = [
    'The beam is linear elastic, with small displacements, and is solved by the stiffness method. Its sections keep their shape. Stress concentrations at supports, loads and steps are not included.',
    secondOrder
      ? 'Deflections, forces, stresses and frequencies are of second order: they include the geometric stiffness of the loads, but no imperfections.'
      : 'Deflections, forces, stresses and frequencies are of first order: equilibrium is that of the undeformed member.',
    'The critical load factors are the positive eigenvalues of the elastic and the geometric stiffness.',
    steps > 0 &&
      `The member is replaced by ${steps} prisms, each with the section of its midpoint; the elevation shows the continuous member.`,
    shear
      ? 'Shear deformation and rotary inertia are included.'
      : 'Shear deformation is left out (Euler-Bernoulli theory).',
    'Loads and supports act at their own points of the section, so a load that misses the shear centre twists the member.',
    warps
      ? "Torsion includes restrained warping, with the term that taper adds, and the normal stress is Navier's plus the warping stress."
      : "Torsion is Saint-Venant's, and the normal stress is Navier's.",
    gravity.some(Boolean) &&
      `Self-weight and the weight of masses follow from the gravity (${gravity.map((each) => acceleration.number(each)).join('; ')}) ${acceleration.name}`.trim() +
        '.',
  ];
  return (
    paragraph(sentences.filter(Boolean).join(' ')) +
    paragraph(
      'Forces, moments and displacements are given along x, y and z, and moments follow the right-hand rule. The diagrams show what the part beyond a cut exerts on the part before it, about the centroid. Tension is positive. Line loads are per unit of z. In the elevation, a value without a name is the magnitude of its arrow.',
    )
  );
}

function envelopePart({ units }: Job, { options }: Beam, envelope: Envelope): string {
  return (
    paragraph(
      whyNoEnvelope(envelope) ||
        'The minimum and the maximum of each result over all combinations. They need not occur together.',
    ) +
    charts(envelopeDiagrams(envelope, units, options.secondOrder)) +
    tables([...peakTables(envelope, units), ...combinationTables(envelope, units)])
  );
}

function bucklingOf(job: Job, beam: Beam, loads: BeamInput = {}): string {
  const [lowest] = beam.buckling ?? [];
  if (!lowest) return paragraph(`${caseTitle(beam)}. ${whyNoBuckling(beam).join(' ')}`);
  const verdict = buckles(beam) ? ' It is below 1: the member buckles before it carries these loads.' : '';
  return (
    paragraph(
      `${caseTitle(beam)}: the lowest critical load factor is ${formatNumber(lowest.factor, FACTOR_DIGITS)}, for ${lowest.kind} buckling.${verdict}`,
    ) +
    tables(bucklingTables(beam, job.units)) +
    figure(bucklingFigure(job, { ...loads, case: beam.case })) +
    charts(bucklingDiagrams(beam, job.member.info, job.units))
  );
}

/** Of the case that was chosen. Without a choice, of the combination that buckles first, or else of all loads. */
function bucklingPart(job: Job, beam: Beam, envelope: Envelope | null, loads?: BeamInput): string {
  const critical = envelope && criticalCombination(envelope);
  if (!critical) return hasLoads(beam) ? bucklingOf(job, beam, loads) : '';
  const governing = paragraph(
    `Of all combinations, ${critical.name} buckles first${beam.case === null ? '' : `, at a factor of ${formatNumber(critical.buckling, FACTOR_DIGITS)}`}.`,
  );
  const shown = beam.case === null ? job.member.beam({ ...loads, case: critical.name, modes: 0 }) : beam;
  return governing + bucklingOf(job, shown, loads);
}

export function beamReport(job: Job, loads?: BeamInput): BeamReport {
  const { member, units } = job;
  const beam = member.beam({ z: spanStations(member.info, loads), ...loads }, job.progress);
  job.collect(beam.diagnostics);
  const reasons = Object.entries(beam.reasons).filter(([key]) => key !== 'K');
  for (const reason of new Set(reasons.map(([, each]) => each))) {
    const keys = reasons.flatMap(([key, each]) => (each === reason ? key : []));
    job.note('no-value', `No value for ${keys.join(', ')}. ${reason}`);
  }
  const departure = departureOf(beam, member.info, loads);
  const envelope = envelopeOf(member, loads, job.progress);
  job.collect(envelope?.diagnostics ?? []);
  const results = [
    tables(reactionTables(beam, units)),
    heading('Deflection and stress'),
    resultsTable(beam, units),
    tables(stationTables(beam, units)),
  ];
  const parts = {
    Beam:
      caseParagraph(beam) +
      (beam.options.secondOrder
        ? paragraph(beam.reasons.equilibrium ?? 'The results are of second order.')
        : '') +
      (departure && paragraph(departure)) +
      elevationFigures(job, beam).map(figure).join('') +
      charts(beamDiagrams(beam, units)) +
      tables(modelTables(beam, units)) +
      (hasLoads(beam) && beam.has_equilibrium ? results.join('') : ''),
    'Envelope of the combinations': envelope ? envelopePart(job, beam, envelope) : '',
    Buckling: bucklingPart(job, beam, envelope, loads),
    Vibration: tables(vibrationTables(beam)) + charts(modeDiagrams(beam, units)),
    'Rotor bands': campbellFigures(beam).map(figure).join('') + tables(rotorTables(beam)),
  };
  return { parts, theory: theoryOf(beam, units), departure };
}
