import {
  type Beam,
  type DisplayUnits,
  HERTZ,
  NO_UNIT,
  sideOfError,
  type StepComparison,
} from '../../../wasm/src/api/index.ts';
import { maxMagnitude, type Series, withUnit } from '../../../wasm/src/drawing/index.ts';
import type { Session } from '../../session/session.ts';
import { select } from '../../ui/controls.ts';
import { type Child, h, setChildren } from '../../ui/dom.ts';
import { ChartGrid, type ChartSpec, zAxis } from '../common/chart-grid.ts';
import { field } from '../common/field.ts';
import { DASH } from '../common/line-styles.ts';
import { needsLength, Panel } from '../common/panel.ts';
import { numeric, scroller, table } from '../common/tables.ts';
import { caption, DIGITS, hint, number, numberIn, percent } from '../common/text.ts';
import type { View, ViewOptions } from '../view.ts';
import { loadsOf } from './loads.ts';
import { createSteppedSolid } from './stepped-solid.ts';

/** The numbers of prisms that are always compared. Doubling shows the rate of convergence on logarithmic axes. */
const COMPARED_COUNTS = [1, 2, 4, 8, 16, 32];
const OFFERED_COUNTS = [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 32];
/** Few enough for the steps, and their error, to be plainly visible. */
const DEFAULT_COUNT = 4;
/** The axis of N: the compared counts, with a margin on either side. */
const COUNT_AXIS: [number, number] = [0.85, 60];
const MEASURES = [
  { key: 'deflection', name: 'Deflection', dash: undefined },
  { key: 'stress', name: 'Stress', dash: DASH.dashed },
  { key: 'frequency', name: 'Frequency', dash: DASH.dotted },
] as const;
const BUCKLING = { key: 'buckling', name: 'Buckling', dash: DASH.chain } as const;
type Measure = (typeof MEASURES)[number] | typeof BUCKLING;

/** Errors below this are round-off, and would stretch the logarithmic axis needlessly. */
const MIN_ERROR = 1e-9;

function errorChart(measures: readonly Measure[], rows: StepComparison[], steps: number): ChartSpec {
  const x = rows.map((row) => row.steps);
  const series = measures.map(({ key, name, dash }): Series => {
    const y = rows
      .map((row) => Math.abs(row[`${key}_error`] ?? 0))
      .map((error) => (error > MIN_ERROR ? 100 * error : NaN));
    return { x, y, name, dash, points: 'also' };
  });
  return () => ({
    title: 'Size of the error',
    unit: '%',
    xName: 'N',
    series,
    logarithmic: true,
    xRange: COUNT_AXIS,
    cursor: { x: steps },
    empty: 'No error to show',
  });
}

const bucklingError = ({ buckling_error: error }: StepComparison): string =>
  [percent(error), sideOfError(error)].filter(Boolean).join(', ');

/** With its sign, since it matters on which side the prisms err. */
function bucklingChart(rows: StepComparison[], steps: number): ChartSpec {
  const [x, y] = [rows.map((row) => row.steps), rows.map((row) => 100 * (row.buckling_error ?? NaN))];
  return (theme) => ({
    title: 'Error in buckling',
    unit: '%',
    xName: 'N',
    xRange: [0, x.at(-1)! + 1],
    series: [
      {
        x,
        y,
        name: 'Above 0 the prisms are unsafe',
        points: 'also',
        shaded: true,
        color: theme.series[MEASURES.length],
      },
    ],
    includeZero: true,
    cursor: { x: steps, text: bucklingError(rows.find((row) => row.steps === steps)!) },
  });
}

function comparisonCharts(continuous: Beam, stepped: Beam, units: DisplayUnits): ChartSpec[] {
  if (!continuous.has_equilibrium) return [];
  const size = (axis: 'x' | 'y' | 'z'): number => maxMagnitude(continuous.diagrams[`u${axis}`]);
  const [mainAxis] = (['y', 'x', 'z'] as const).toSorted((a, b) => size(b) - size(a));
  const side = continuous.stress_max?.sense === 'compression' ? 'stress_min' : 'stress_max';
  const charts = [
    { key: `u${mainAxis}`, title: `Deflection in ${mainAxis}`, yUnit: units.of('deflection') },
    {
      key: side,
      title: side === 'stress_max' ? 'Maximum stress' : 'Minimum stress',
      yUnit: units.of('stress'),
    },
  ] as const;
  return charts.map(({ key, ...head }) => () => ({
    ...head,
    ...zAxis(units),
    includeZero: true,
    series: [
      { x: continuous.diagrams.z, y: continuous.diagrams[key], name: 'Continuous' },
      { x: stepped.diagrams.z, y: stepped.diagrams[key], name: `N = ${stepped.options.steps}`, dash: [5, 2] },
    ],
  }));
}

function errorTable(rows: StepComparison[], beam: Beam, units: DisplayUnits): Child {
  const { deflection_max, stress_max, frequencies, options } = beam;
  const measured = [units.of('deflection'), units.of('stress'), units.fileUnitNames ? HERTZ : NO_UNIT];
  const exact = [deflection_max?.value, stress_max?.value, frequencies?.[0]].flatMap((value, i) => [
    numberIn(measured[i], value, DIGITS.beam),
    '',
  ]);
  const stepped = rows.map((row) => [
    `N = ${row.steps}`,
    ...MEASURES.flatMap(({ key }, i) => [
      numberIn(measured[i], row[key], DIGITS.beam),
      percent(row[`${key}_error`]),
    ]),
  ]);
  const columns = [
    { title: 'Model' },
    ...numeric(...MEASURES.flatMap(({ name }, i) => [withUnit(name, measured[i].name), 'Error'])),
  ];
  return [
    table('Steps against the continuous member', columns, [['Continuous', ...exact], ...stepped]),
    hint(
      'Each of the N prisms has the section of its midpoint.',
      options.secondOrder &&
        ' The results are of second order, and a model that buckles under the loads has none.',
    ),
  ];
}

function bucklingTable(rows: StepComparison[], { buckling, has_warping_stiffness: warps }: Beam): Child {
  const stepped = rows.map(({ steps, buckling: factor, buckling_error: error }) => [
    `N = ${steps}`,
    number(factor, DIGITS.beam),
    percent(error),
    h('span', { class: sideOfError(error) === 'unsafe' && 'csf-unsafe' }, sideOfError(error)),
  ]);
  return [
    caption('Buckling of the prisms'),
    table(
      'Buckling of the prisms',
      [{ title: 'Model' }, ...numeric('Critical load factor', 'Error'), { title: 'Side' }],
      [['Continuous', number(buckling![0].factor, DIGITS.beam), '', ''], ...stepped],
    ),
    hint(
      'Prisms that overestimate the factor are unsafe.',
      warps &&
        ' They lack the term that taper adds to warping, so if the member twists, more prisms may not remove the error.',
    ),
  ];
}

/** The member as N prisms, beside the continuous one, with the error against N. */
export function createStepsPage(session: Session, options: ViewOptions & { steps?: number }): View {
  const panel = new Panel(session, 'steps', needsLength);
  const charts = panel.own(new ChartGrid());
  const errors = h('div');
  let steps = options.steps ?? DEFAULT_COUNT;

  const solid = createSteppedSolid(panel, () => steps, options);
  const query = panel.query({
    keys: ['loadCase'],
    slow: true,
    fetch: (context) => {
      const loads = { ...loadsOf(context), modes: 1, buckling: 1 };
      const counts = [...new Set([...COMPARED_COUNTS, steps])].sort((a, b) => a - b);
      return Promise.all([
        context.call('beam', [loads]),
        context.call('beam', [{ ...loads, steps }]),
        context.call('compareSteps', [counts, loads]),
      ]);
    },
    show: ([continuous, stepped, rows], { units }) => {
      const buckles = Boolean(continuous.buckling?.length);
      const measures = buckles ? [...MEASURES, BUCKLING] : MEASURES;
      charts.show([
        errorChart(measures, rows, stepped.options.steps),
        ...(buckles ? [bucklingChart(rows, stepped.options.steps)] : []),
        ...comparisonCharts(continuous, stepped, units),
      ]);
      charts.element.prepend(solid.surface.element);
      setChildren(errors, errorTable(rows, continuous, units), buckles && bucklingTable(rows, continuous));
    },
  });
  const choices = [...new Set([...OFFERED_COUNTS, steps])]
    .sort((a, b) => a - b)
    .map((count) => [String(count), String(count)] as const);
  const choice = select('Prismatic steps N', choices, String(steps), (value) => {
    steps = Number(value);
    solid.refresh();
    query.refresh();
  });
  panel.toolbar.append(field('Prismatic steps N', choice));
  panel.body.append(scroller('Stepped models', charts.element, errors));
  return panel.view(() => [solid.surface, ...charts.surfaces]);
}
