import {
  type Beam,
  buckles,
  CRITICAL_FORCES,
  type DisplayUnits,
  hasLoads,
  NO_UNIT,
  whyNoBuckling,
} from '../../../wasm/src/api/index.ts';
import { h } from '../../ui/dom.ts';
import { icon } from '../../ui/icons.ts';
import type { ResultCard } from '../common/tables.ts';
import { DIGITS, NONE, number, pinnedText, quantity, symbol } from '../common/text.ts';
import type { SolvedBeam } from './solved-beam.ts';

const NAME = 'Critical load factor';

/** The lowest critical load factor, with its kind and the critical forces. Its kind is a button that shows the mode. */
export function bucklingCard(
  { critical, envelope }: SolvedBeam,
  pinned: Beam | null,
  units: DisplayUnits,
  showMode: () => void,
): ResultCard {
  const [lowest] = critical.buckling ?? [];
  if (!lowest) {
    const isLoaded = envelope !== null || hasLoads(critical);
    return {
      name: NAME,
      value: critical.buckling && isLoaded ? 'None found' : NONE,
      detail: isLoaded && whyNoBuckling(critical)[0],
    };
  }
  // The moment that goes with a flexural mode would be taken for the lateral-torsional one.
  const forces = CRITICAL_FORCES.filter(([name]) => name !== 'M_cr' || lowest.kind !== 'flexural').map(
    ([name, role]) =>
      lowest[name] && [
        ', ',
        h(
          'span',
          { class: 'csf-symbol', title: `At ${units.atZ(lowest[name].z, DIGITS.beam)}` },
          symbol(name),
          ` = ${quantity(lowest[name].value, units.of(role), DIGITS.compact)}`,
        ),
      ],
  );
  return {
    name: NAME,
    value: number(lowest.factor, DIGITS.compact),
    alarm: buckles(critical) && [icon('warning'), 'buckles'],
    detail: [
      envelope
        ? `${critical.case}: `
        : critical.case === null && critical.combinations.length > 0 && 'unfactored: ',
      h(
        'button',
        { type: 'button', class: 'csf-key', title: 'Show the mode', onclick: showMode },
        lowest.kind,
      ),
      forces,
    ],
    pinned: pinnedText(lowest.factor, pinned?.buckling?.[0]?.factor, NO_UNIT, DIGITS.compact),
  };
}
