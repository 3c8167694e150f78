// A tower's frequencies against the bands of its rotor, as text.
import type { Beam, RotorBand, RotorClearance } from '../types/beam.ts';
import { type BeamTable, DIGITS, tableOf } from './beam-table.ts';
import { DisplayUnit, HERTZ } from './display-unit.ts';

export const RPM = new DisplayUnit('rpm');
const PERCENT = new DisplayUnit('%', 100);
/** A frequency is not known to a tenth of a percent. */
const MARGIN_DIGITS = 3;

export const bandName = ({ harmonic }: Pick<RotorBand, 'harmonic'>): string => `${harmonic}P`;

/** Where a frequency lies, such as "below 3P". */
export function placeInBands({ rotor }: Beam, { frequency, harmonic, margin }: RotorClearance): string {
  const band = rotor!.bands.find((each) => each.harmonic === harmonic)!;
  return `${margin <= 0 ? 'inside' : frequency < band.from ? 'below' : 'above'} ${bandName(band)}`;
}

/** What the frequencies assume. */
const rotorLimits = ({ options }: Beam): string =>
  `The frequencies ${
    options.secondOrder
      ? 'include the geometric stiffness of the loads'
      : 'leave out gravity, which lowers them, unless second_order is on'
  }. Rotor and nacelle count only as rigid masses at rest, so flexible blades, gyroscopic coupling and higher harmonics are left out.`;

/** Empty without a rotor speed. */
export function rotorTables(beam: Beam): BeamTable[] {
  const { bands = [], clearances = [] } = beam.rotor ?? {};
  const speeds = beam.options.rotorSpeed.map((speed) => RPM.number(speed));
  return [
    ...tableOf(
      `Rotor bands at ${[...new Set(speeds)].join(' to ')} rpm`,
      bands,
      [
        { name: 'Band', value: (band) => bandName(band) },
        { name: 'From', unit: HERTZ, value: ({ from }) => from },
        { name: 'To', unit: HERTZ, value: ({ to }) => to },
      ],
      DIGITS.result,
    ),
    ...tableOf(
      'Clearance from the nearest band',
      clearances,
      [
        { name: 'Bending mode', value: (_, i) => String(i + 1) },
        { name: 'Frequency', unit: HERTZ, value: ({ frequency }) => frequency },
        {
          name: 'Position',
          value: (each) => placeInBands(beam, each),
          mark: ({ margin }) => (margin <= 0 ? 'Resonance:' : undefined),
        },
        { name: 'Margin', unit: PERCENT, value: ({ margin }) => PERCENT.number(margin, MARGIN_DIGITS) },
        { name: 'Resonance at', unit: RPM, value: ({ resonance_rpm }) => resonance_rpm },
      ],
      DIGITS.result,
      rotorLimits(beam),
    ),
  ];
}
