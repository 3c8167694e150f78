import { greatest } from 'd3-array';
import {
  type Beam,
  type BeamEnvelope,
  caseTitle,
  type CombinationResult,
  hasEquilibrium,
  hasLoads,
  HERTZ,
  MODE_KINDS,
  NO_EQUILIBRIUM,
} from '../../../wasm/src/api/index.ts';
import type { Child } from '../../ui/dom.ts';
import { type ResultCard, resultCards } from '../common/tables.ts';
import { DIGITS, hint, notes, number, pinnedText, quantity } from '../common/text.ts';
import { bucklingCard } from './buckling-card.ts';
import { UNLOADED_HINT } from './loads.ts';
import type { SolvedBeam } from './solved-beam.ts';
import { fromPinned } from '../common/pinned-units.ts';
import type { ShownState } from '../common/query.ts';

/** The card of the first frequency has room for this many more. */
const FURTHER_FREQUENCIES = 3;

function frequencyCard({ beam, envelope }: SolvedBeam, pinned: Beam | null): ResultCard {
  const { vibration, reasons, options, has_equilibrium } = beam;
  const theory = options.secondOrder
    ? envelope
      ? 'under all loads, unfactored: '
      : 'under the loads: '
    : '';
  const [first, ...rest] = vibration ?? [];
  const further = rest
    .slice(0, FURTHER_FREQUENCIES)
    .map(({ frequency }) => number(frequency, DIGITS.compact));
  return {
    name: 'First frequency',
    pinned: pinnedText(first?.frequency, pinned?.vibration?.[0]?.frequency, HERTZ, DIGITS.beam),
    value: quantity(first?.frequency, HERTZ, DIGITS.beam),
    detail: !has_equilibrium
      ? theory + NO_EQUILIBRIUM
      : first
        ? theory +
          MODE_KINDS[first.kind].replace('bending ', '') +
          (further.length > 0 ? `; then ${further.join(', ')}` : '')
        : (reasons.vibration ?? reasons.frequencies),
  };
}

/** With an envelope these concern the combinations, and not all loads without their factors. */
const STABILITY_CODES = ['buckling', 'second-order', 'near-buckling'];

const MAXIMA = {
  deflection_max: { name: 'Maximum deflection', role: 'deflection', dimension: '{L}' },
  stress_max: { name: 'Maximum stress', role: 'stress', dimension: '{F}/{L}²' },
} as const;

/** The maximum of the case that was solved, or of the envelope, whose governing combination is then named. */
function maximumCard(
  key: keyof typeof MAXIMA,
  { beam, envelope }: SolvedBeam,
  pinned: Beam | null,
  state: ShownState,
): ResultCard {
  const { name, role, dimension } = MAXIMA[key];
  const { units } = state;
  const governing = envelope && governingOf(key, envelope);
  const maximum = (governing ?? beam)[key];
  const source =
    (governing ? `${governing.name}: ` : '') + (beam.options.secondOrder ? 'second order, ' : '');
  const place = maximum && `at ${units.atZ(maximum.z, DIGITS.beam)}`;
  const material = maximum && 'sense' in maximum ? `, ${maximum.sense} in “${maximum.polygon}”` : '';
  return {
    name,
    pinned: pinnedText(
      maximum?.value,
      fromPinned(state, dimension, pinned?.[key]?.value),
      units.of(role),
      DIGITS.beam,
    ),
    value: quantity(maximum?.value, units.of(role), DIGITS.beam),
    detail: maximum
      ? hasLoads(beam) && source + place + material
      : hasEquilibrium(governing ?? beam)
        ? beam.reasons[key]
        : source + NO_EQUILIBRIUM,
  };
}

/** A combination without equilibrium governs, although it has no maximum. */
const governingOf = (
  key: keyof typeof MAXIMA,
  { combinations }: BeamEnvelope,
): CombinationResult | undefined =>
  combinations.find((each) => !hasEquilibrium(each)) ?? greatest(combinations, (each) => each[key]?.value);

/** The key results, the limits of the buckling theory, and the warnings. An envelope has no pinned results. */
export function summary(
  solved: SolvedBeam,
  pinned: Beam | null,
  state: ShownState,
  showMode: () => void,
): Child {
  const { beam, envelope, critical } = solved;
  const { model, units } = state;
  const withoutModulus = model.info.files.some(({ material }) => material.E === null);
  const message = !hasLoads(beam)
    ? beam.case === null
      ? UNLOADED_HINT
      : `${caseTitle(beam)} has no load.`
    : withoutModulus &&
      `The file gives no E, so E = ${units.inFile('{F}/{L}²').text(1)}: deflections are real only if the weights are moduli.`;
  return [
    resultCards([
      maximumCard('deflection_max', solved, pinned, state),
      maximumCard('stress_max', solved, pinned, state),
      frequencyCard(solved, pinned),
      bucklingCard(solved, pinned, units, showMode),
    ]),
    critical.buckling_limits.length > 0 && hint(critical.buckling_limits.join(' ')),
    notes([
      ...(message ? [{ severity: 'note', message } as const] : []),
      ...solved.buckledCombinations,
      ...beam.diagnostics.filter(({ code }) => !envelope || !STABILITY_CODES.includes(code)),
      ...(envelope?.diagnostics ?? []),
    ]),
  ];
}
