import { tickStep } from 'd3-array';
import type { Session } from '../../session/session.ts';
import type { Model } from '../../session/state.ts';
import { numberBox } from '../../ui/controls.ts';
import { h, setChildren, setText } from '../../ui/dom.ts';
import { atZ, unit } from '../common/text.ts';
import type { View } from '../view.ts';
import { limitFault } from './limits.ts';

const STEPS = 1000;
/** A drag that comes this close to a defined section, in steps, lands on it. */
const SNAP_STEPS = 6;
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
};

const definedZs = ({ info }: Model): number[] =>
  info.files.flatMap((file) => file.sections.map(({ z }) => z));

const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(14));

function zAtStep(model: Model, step: number): number {
  const { z0, z1, length } = model.info;
  const z = z0 + (length * step) / STEPS;
  const defined = definedZs(model).find((each) => Math.abs(each - z) <= (SNAP_STEPS * length) / STEPS);
  return defined ?? roundTo(z, tickStep(z0, z1, STEPS));
}

/** The next round z in a direction, or a defined section on the way to it. */
function zAfterKey(model: Model, z: number, steps: number): number {
  const step = tickStep(model.info.z0, model.info.z1, 100);
  const target = roundTo(z + steps * step, step);
  const passed = definedZs(model).filter((each) => (each - z) * (target - each) > 0);
  return (steps > 0 ? passed[0] : passed.at(-1)) ?? target;
}

function positionFault({ state: { model } }: Session, z: number): string | null {
  const { z0 = null, z1 = null } = model?.info ?? {};
  return limitFault({ name: 'z', label: null, min: z0, max: z1, step: null }, z);
}

/**
 * The one z that all views follow: a slider and a number box. A typed z beyond the member moves to its end, or with
 * `enforceLimits` is refused.
 */
export function createZControl(session: Session, { enforceLimits = false } = {}): View {
  const slider = h('input', {
    type: 'range',
    class: 'csf-range',
    min: 0,
    max: STEPS,
    'aria-label': 'Position along the member',
    oninput: () => {
      if (session.state.model) session.setZ(zAtStep(session.state.model, slider.valueAsNumber));
    },
    onkeydown: (event) => {
      const { model, z } = session.state;
      const steps = KEY_STEPS[event.key];
      if (!model || !steps) return;
      event.preventDefault();
      session.setZ(zAfterKey(model, z, steps));
    },
  });
  const moveTo = (z: number): void => {
    session.setZ(z);
    showZ();
  };
  const box = numberBox('z', moveTo, 10, enforceLimits ? (z) => positionFault(session, z) : undefined);
  const marks = h('div', { class: 'csf-z-marks', 'aria-hidden': true });
  const unitLabel = h('span', { class: 'csf-muted' });
  const element = h(
    'div',
    { class: 'csf-z', 'data-view': 'z' },
    h('span', { class: 'csf-symbol', 'aria-hidden': true }, 'z'),
    h('div', { class: 'csf-z-track' }, marks, slider),
    box.element,
    unitLabel,
  );

  function showZ(): void {
    const { model, z } = session.state;
    if (!model) return;
    slider.valueAsNumber = Math.round((STEPS * (z - model.info.z0)) / model.info.length) || 0;
    slider.setAttribute('aria-valuetext', atZ(model, z));
    box.set(z);
  }

  function showModel(): void {
    const { model } = session.state;
    element.hidden = model?.info.length === 0;
    slider.disabled = box.element.disabled = !model;
    if (!model || element.hidden) return;
    const { z0, length } = model.info;
    setText(unitLabel, unit(model, 'length'));
    setChildren(
      marks,
      definedZs(model).map((z) => {
        const mark = h('i');
        mark.style.left = `${(100 * (z - z0)) / length}%`;
        return mark;
      }),
    );
    showZ();
  }

  const stops = [session.subscribe(['model'], showModel), session.subscribe(['z'], showZ)];
  showModel();
  const dispose = (): void => {
    stops.forEach((stop) => stop());
    element.remove();
  };
  return { element, dispose };
}
