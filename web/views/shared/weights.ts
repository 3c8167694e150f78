import { weightScale } from '../../../wasm/src/drawing/colors.ts';
import type { Model } from '../../session/state.ts';
import type { Asking } from './query.ts';

const ranges = new WeakMap<Model, number[]>();

/** The least and greatest positive weight along the member: every view colours by the same scale. */
export async function weightRange({ model, call }: Asking): Promise<number[]> {
  if (!ranges.has(model)) {
    const { series } = await call('weights', []);
    const polygons = series.filter((each) => each.kind === 'polygon');
    const { min, max } = weightScale(...polygons.map((each) => each.weight));
    ranges.set(model, [min, max]);
  }
  return ranges.get(model)!;
}
