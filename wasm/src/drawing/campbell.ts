import { bandName, type Beam, HERTZ, RPM } from '../api/index.ts';
import type { Diagram } from './beam-diagrams.ts';
import type { Series } from './chart.ts';
import { LIGHT } from './theme.ts';

/** The axis of speed ends at this multiple of the maximum. */
const SPEED_AXIS = 1.25;
/** A mode is drawn up to this multiple of the highest band. Any higher would squeeze the bands. The first always is. */
const FREQUENCY_AXIS = 1.8;
const DIGITS = 3;
const RAY = { dash: [5, 3], width: 1, inRange: 3 };

/** A Campbell diagram: the bending frequencies, and the rotor's harmonics against its speed. Empty without a rotor. */
export function campbellDiagrams({ rotor, options }: Beam, theme = LIGHT): Diagram[] {
  if (!rotor) return [];
  const { bands, clearances } = rotor;
  const [slowest, fastest] = options.rotorSpeed;
  const x = [0, SPEED_AXIS * fastest];
  const harmonics = bands.flatMap(({ from, to, ...band }, i): Series[] => {
    const color = theme.series[i];
    return [
      { x, y: [to, to], lower: [from, from], color, width: 0.25 },
      { x, y: [0, SPEED_AXIS * to], color, dash: RAY.dash, width: RAY.width },
      { x: [slowest, fastest], y: [from, to], color, width: RAY.inRange, name: bandName(band) },
    ];
  });
  const shown = clearances.filter(
    ({ frequency }, i) => i === 0 || frequency < FREQUENCY_AXIS * bands.at(-1)!.to,
  );
  const modes = shown.map(({ frequency }, i): Series => ({
    x,
    y: [frequency, frequency],
    color: theme.ink,
    name: i === 0 ? 'Bending frequency' : undefined,
  }));
  const callouts = new Map(
    shown.map(({ frequency, resonance_rpm: speed }) => {
      const hertz = HERTZ.text(frequency, DIGITS);
      const crosses = speed <= x[1];
      const texts = crosses ? [`${hertz} at ${RPM.text(speed, DIGITS)}`, hertz] : [hertz];
      return [
        hertz,
        { at: [crosses ? speed : (slowest + fastest) / 2, frequency] as [number, number], texts },
      ];
    }),
  );
  return [
    {
      title: 'Campbell diagram',
      subtitle: 'The shaded bands are those of the operating range',
      yUnit: HERTZ,
      xName: 'Speed',
      xUnit: RPM,
      includeZero: true,
      guides: [slowest, fastest],
      series: [...harmonics, ...modes],
      callouts: [...callouts.values()],
    },
  ];
}
