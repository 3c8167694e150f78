import { tickStep } from 'd3-array';
import { type DisplayUnit, NO_UNIT } from '../../../wasm/src/api/index.ts';
import {
  cased,
  displacedPositions,
  line,
  naturalPosture,
  signedScale,
  weightScale,
  withUnit,
} from '../../../wasm/src/drawing/index.ts';
import type { Session } from '../../session/session.ts';
import { growBox } from '../../worker/box.ts';
import { isAbort } from '../../worker/engine.ts';
import type { ShadedShape } from '../../worker/pictures.ts';
import { DASH } from '../common/line-styles.ts';
import { needsLength, Panel } from '../common/panel.ts';
import type { Query, QueryContext, ShownState } from '../common/query.ts';
import { number } from '../common/text.ts';
import { type Framing, naturalExaggeration } from '../solid/projection.ts';
import type { Appearance } from '../solid/scene.ts';
import { type Annotations, SolidCanvas, type SolidPicture } from '../solid/solid-canvas.ts';
import type { View, ViewOptions } from '../view.ts';
import { loadsOf } from './loads.ts';
import { findMode, type Mode, ModeChoice } from './mode-choice.ts';
import { Oscillator } from './oscillator.ts';
import { solvedBeam } from './solved-beam.ts';

export interface ShapePage extends View {
  choice: ModeChoice;
}

/** The minimum number of slices along z, so that the deflected member looks smoothly curved. */
const SLICES = 40;

interface Shape {
  solid: ShadedShape;
  /** Null for the deflected shape. */
  mode: Mode | null;
  title: string;
  exaggeration: number;
}

/** A shape as it is drawn at its full amplitude. */
interface Staged extends Shape {
  appearance: Appearance & { magnification: number };
  framing: Framing;
  unit: DisplayUnit;
}

async function fetchShape(context: QueryContext, mode: Mode | null): Promise<Shape> {
  if (mode) {
    const { request, title } = findMode(mode, await solvedBeam(context));
    const exaggeration = naturalExaggeration(context.model.info);
    const solid = await context.run('shadedShape', [{ ...request, slices: SLICES }, exaggeration]);
    return { solid, mode, title, exaggeration };
  }
  const loads = loadsOf(context);
  const solid = await context.run('shadedShape', [{ beam: loads, slices: SLICES }, 1]);
  const isSecondOrder = context.model.info.beam?.secondOrder;
  if (isSecondOrder) {
    const { has_equilibrium, reasons } = await context.call('beam', [{ ...loads, modes: 0 }]);
    if (!has_equilibrium) throw new Error(reasons.equilibrium);
  }
  return {
    solid,
    mode,
    title: isSecondOrder ? 'Second-order displacements' : 'Displacements',
    exaggeration: 1,
  };
}

function staged(shape: Shape, { model, units }: ShownState): Staged {
  const { solid, mode, exaggeration } = shape;
  const magnification =
    mode || !solid.magnification ? solid.magnification : tickStep(0, solid.magnification, 1);
  const swings = mode ? [1, -1] : [1];
  const box = swings.reduce(
    (around, swing) => growBox(around, displacedPositions(solid, swing * magnification)),
    solid.box,
  );
  const colors = mode
    ? ({ colorBy: 'movement', scale: { ...weightScale(), min: 0, max: 1 } } as const)
    : ({ colorBy: 'stress', scale: signedScale(solid.stress ?? []) } as const);
  return {
    ...shape,
    appearance: { solid, ...colors, lines: true, magnification },
    framing: { box, posture: naturalPosture(model.info), exaggeration, endOn: mode !== null },
    unit: mode ? NO_UNIT : units.of('stress'),
  };
}

function annotations({ projection, theme }: SolidPicture, shown: Staged): Annotations {
  const { solid, mode, title, exaggeration, appearance, unit } = shown;
  const { scale, magnification } = appearance;
  const style = { stroke: theme.muted, dash: DASH.chain };
  const widened = exaggeration === 1 ? '' : `, cross-section × ${exaggeration}`;
  const deflected = magnification ? `${title} × ${number(magnification)}` : 'No displacement';
  return {
    description: mode ? title : 'The deflected member, coloured by normal stress',
    caption: mode ? `${title}. Arbitrary amplitude${widened}` : deflected,
    items: cased(line(projection.trace(solid.centroid_line), style), theme.background),
    legend: [
      { text: mode ? 'Relative movement' : withUnit('σ', unit.name), sample: 'scale', scale, unit },
      { text: 'Centroid line at rest', sample: 'line', style },
    ],
  };
}

/** The deflected solid with its stress, or an animated mode of buckling or vibration. */
export function createShapePage(session: Session, options: ViewOptions & { mode?: Mode }): ShapePage {
  const panel = new Panel(session, 'shape', needsLength);
  const choice = new ModeChoice(options.mode ?? null, () => query.refresh());
  const canvas = new SolidCanvas(panel, { ...options, annotate: (picture) => annotations(picture, shown) });
  let shown: Staged;

  /** A mode has no sign. At rest, its movement along x is towards the viewer, which shows more of a twisted section. */
  function draw(): Promise<void> {
    const { mode, appearance, framing } = shown;
    const swing = mode ? -oscillator.value : 1;
    canvas.show({ ...appearance, magnification: swing * appearance.magnification }, framing);
    return canvas.surface.ready();
  }
  const oscillator = panel.own(new Oscillator(draw));
  let isMode = false;
  const animate = (): void => {
    oscillator.button.hidden = !isMode;
    oscillator.setWanted(isMode && panel.isVisible);
  };

  const query: Query<Shape> = panel.query({
    keys: ['loadCase'],
    slow: true,
    fetch: (context) =>
      fetchShape(context, choice.mode).catch((error) => {
        if (!isAbort(error)) isMode = false;
        animate();
        throw error;
      }),
    show: (shape, state) => {
      shown = staged(shape, state);
      isMode = shape.mode !== null;
      void draw();
      animate();
    },
  });
  panel.onVisibility = animate;
  animate();
  panel.toolbar.append(choice.element, oscillator.button, canvas.zoomButtons);
  panel.body.append(canvas.surface.element, canvas.notice);
  const view = panel.view(() => [canvas.surface]);
  // A picture is taken at the full amplitude.
  const snapshot = (): Promise<Blob> => {
    oscillator.setWanted(false);
    return view.snapshot!().finally(animate);
  };
  return { ...view, snapshot, choice };
}
