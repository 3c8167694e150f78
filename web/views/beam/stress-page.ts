import {
  beamResultUnit,
  type DisplayUnit,
  type DisplayUnits,
  type SectionStress,
  type StressPoint,
} from '../../../wasm/src/api/index.ts';
import {
  colorOf,
  type Layer,
  linesLayer,
  markLayer,
  marks,
  maxMagnitude,
  type Theme,
  withUnit,
} from '../../../wasm/src/drawing/index.ts';
import type { Session } from '../../session/session.ts';
import type { Model } from '../../session/state.ts';
import { h, setChildren } from '../../ui/dom.ts';
import type { ShadedStress } from '../../worker/pictures.ts';
import { DASH } from '../common/line-styles.ts';
import { NEGLIGIBLE_RATIO } from '../common/numbers.ts';
import { SectionCanvas, type SectionContent } from '../section/section-canvas.ts';
import { ChartGrid, type ChartSpec } from '../common/chart-grid.ts';
import { needsLength, Panel } from '../common/panel.ts';
import { scroller } from '../common/tables.ts';
import { DIGITS, hint } from '../common/text.ts';
import type { View, ViewOptions } from '../view.ts';
import { loadsOf } from './loads.ts';

/** In pixels. Fibres beyond the colour scale get smaller marks, since they show only a position. */
const MARK_RADIUS = 3.5;
const SMALL_MARK_RADIUS = 3;

/** A chart for each direction that carries shear, or for both if neither does. */
function shearCharts({ shear_x, shear_y }: SectionStress, units: DisplayUnits): ChartSpec[] {
  const profiles = [
    { axis: 'y', ...shear_y },
    { axis: 'x', ...shear_x },
  ];
  const largest = maxMagnitude(shear_x.jourawski, shear_y.jourawski);
  const loaded = profiles.filter(({ jourawski }) => maxMagnitude(jourawski) > NEGLIGIBLE_RATIO * largest);
  return (loaded.length ? loaded : profiles).map(({ axis, position, tau, jourawski }) => (theme) => ({
    title: 'Shear stress',
    subtitle: `mean on cuts across ${axis}`,
    yUnit: units.of('stress'),
    xName: axis,
    xUnit: units.of('size'),
    includeZero: true,
    series: [
      { x: position, y: tau, name: 'True, with taper', shaded: true },
      { x: position, y: jourawski, name: 'Jourawski (prismatic)', color: theme.series[1], dash: DASH.dashed },
    ],
  }));
}

function stressLayers({ stress, map }: ShadedStress, unit: DisplayUnit, theme: Theme): Layer[] {
  const extreme = (name: string, point: StressPoint | null, form: 'triangle' | 'square'): Layer[] =>
    point
      ? [
          markLayer(
            `${name} ${unit.text(point.value, DIGITS.beam)}`,
            form,
            [[point.x, point.y]],
            { fill: theme.ink, stroke: theme.background },
            MARK_RADIUS,
          ),
        ]
      : [];
  // The scale covers only the polygons: with a steel bar's stress in it, the concrete would all have one colour.
  const onScale = (fiber: { stress: number }): boolean => Math.abs(fiber.stress) <= map.scale.max;
  const beyond = stress.fibers.filter((fiber) => !onScale(fiber)).map(({ at }) => at);
  const fibers: Layer = {
    draw: (plane) =>
      stress.fibers.filter(onScale).flatMap(({ at, stress }) =>
        marks('circle', [plane.toPixel(at)], MARK_RADIUS, {
          fill: colorOf(map.scale, stress),
          stroke: theme.ink,
        }),
      ),
  };
  const neutral = stress.neutral_axis ? [stress.neutral_axis] : [];
  return [
    linesLayer('Neutral axis', neutral, { stroke: theme.ink, dash: [8, 4] }, theme),
    fibers,
    markLayer(
      'Fibres beyond the scale',
      'circle',
      beyond,
      { fill: theme.ink, stroke: theme.background },
      SMALL_MARK_RADIUS,
    ),
    ...extreme('Maximum', stress.max, 'triangle'),
    ...extreme('Minimum', stress.min, 'square'),
  ];
}

/** Normal stress over the section at z, and shear stress across it beside Jourawski's. */
export function createStressPage(session: Session, options: ViewOptions): View {
  const panel = new Panel(session, 'stress', needsLength);
  const charts = panel.own(new ChartGrid());
  const forces = h('div');
  let shown: (ShadedStress & { model: Model; units: DisplayUnits }) | null = null;

  function describe(theme: Theme): SectionContent | null {
    if (!shown) return null;
    const { section, map, model, units } = shown;
    const unit = units.of('stress');
    return {
      section,
      overlays: {},
      units,
      bounds: model.info.bounds,
      field: { ...map, name: withUnit('σ', unit.name), unit },
      layers: stressLayers(shown, unit, theme),
    };
  }

  const canvas = new SectionCanvas(panel, describe, options);
  const place = h('span', { class: 'csf-muted' });
  panel.query({
    keys: ['z', 'loadCase'],
    slow: true,
    fetch: (context) => context.run('shadedStress', [context.z, loadsOf(context)]),
    show: (result, { model, z, units }) => {
      shown = { ...result, model, units };
      place.textContent = `Normal stress at ${units.atZ(z)}`;
      const acting = Object.entries(result.stress.forces).filter(([, value]) => value !== 0);
      setChildren(
        forces,
        hint(
          acting
            .map(([name, value]) => `${name} = ${beamResultUnit(units, name).text(value, DIGITS.beam)}`)
            .join(',  ') || 'No force acts on this section.',
        ),
      );
      charts.show(shearCharts(result.stress, units));
      canvas.surface.invalidate();
    },
  });
  panel.toolbar.append(place, canvas.zoomButtons);
  panel.body.append(
    h(
      'div',
      { class: 'csf-split' },
      canvas.surface.element,
      scroller('Shear stress', charts.element, forces),
    ),
  );
  return panel.view(() => [canvas.surface, ...charts.surfaces]);
}
