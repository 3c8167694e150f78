// The buckling modes along z, for the page and the report.
import { type Beam, type DisplayUnits, formatNumber, type MemberInfo } from '../api/index.ts';
import { axisOf, DASHES, type Diagram, guidesAt } from './beam-diagrams.ts';
import { maxMagnitude } from './colors.ts';
import { joinText, symbolText } from './text.ts';

/** Each mode has a chart of its own, and more of them would bury the other diagrams. */
const MAX_PLOTTED_MODES = 4;
/** A curve this much smaller than the largest would lie on the axis. */
const FLAT = 1e-3;
const DIGITS = { factor: 4, arm: 2 };

/** To share an axis with the deflections, the twist is multiplied by half the size of the sections, rounded. */
export function bucklingDiagrams(
  { buckling, diagrams: { z }, supports }: Beam,
  { bounds: [x0, y0, x1, y1] }: Pick<MemberInfo, 'bounds'>,
  units: DisplayUnits,
): Diagram[] {
  const unit = units.of('size');
  const arm = unit.toFile(Number(unit.fromFile(Math.max(x1 - x0, y1 - y0) / 2).toPrecision(DIGITS.arm)));
  const names = [
    symbolText('u_x'),
    symbolText('u_y'),
    joinText('Twist ', symbolText('θ_z'), ` × ${unit.text(arm)}`),
  ];
  return (buckling ?? []).slice(0, MAX_PLOTTED_MODES).map(({ factor, kind, ux, uy, rz }, index) => {
    const curves = [ux, uy, rz.map((twist) => twist * arm)];
    const largest = maxMagnitude(...curves);
    return {
      title: `Buckling mode ${index + 1}`,
      subtitle: `factor ${formatNumber(factor, DIGITS.factor)}, ${kind}`,
      ...axisOf(z, units),
      series: curves.flatMap((curve, i) =>
        maxMagnitude(curve) > FLAT * largest
          ? { x: z, y: curve.map((value) => value / largest), name: names[i], dash: DASHES[i] }
          : [],
      ),
      includeZero: true,
      guides: guidesAt(supports.map((support) => support.z)),
    };
  });
}
