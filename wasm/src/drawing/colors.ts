/** Evenly spaced colours, as #rrggbb. Each ramp here is readable with any kind of colour blindness. */
export type Ramp = readonly string[];

/** For magnitudes: samples of the viridis colour map (van der Walt and Smith, 2015). */
// prettier-ignore
export const SEQUENTIAL: Ramp = ['#440154', '#472d7b', '#3b528b', '#2c728e', '#21918c', '#28ae80', '#5ec962', '#addc30', '#fde725'];

/** For signed values: blue below zero, red above. */
export const DIVERGING: Ramp = ['#1f5aa6', '#5b9bd0', '#b4d3e8', '#f1efec', '#f7c3a4', '#df7a5a', '#ad2430'];

/**
 * For weights: the stiffer, the darker. It avoids very light and dark colours, so that lines show on it in
 * both themes.
 */
export const MATERIAL: Ramp = ['#ead9a0', '#b4cdb0', '#7fb3c4', '#6597c8', '#5578bd'];

export const NEGATIVE_WEIGHT = '#e08a63';

export interface ColorScale {
  ramp: Ramp;
  min: number;
  max: number;
}

export const channels = (color: string): number[] =>
  [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));

export function rampColor(ramp: Ramp, fraction: number): string {
  const position = Math.min(1, Math.max(0, fraction || 0)) * (ramp.length - 1);
  const index = Math.min(ramp.length - 2, Math.floor(position));
  const [from, to] = [channels(ramp[index]), channels(ramp[index + 1])];
  const mixed = from.map((value, i) => Math.round(value + (to[i] - value) * (position - index)));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** As a share of the values: a narrower range is numerical noise, which a colour scale would magnify. */
const UNIFORM_TOLERANCE = 1e-6;

export const isUniform = ({ min, max }: ColorScale): boolean =>
  max - min <= UNIFORM_TOLERANCE * Math.max(Math.abs(min), Math.abs(max));

export const colorOf = (scale: ColorScale, value: number): string =>
  rampColor(scale.ramp, isUniform(scale) ? 0.5 : (value - scale.min) / (scale.max - scale.min));

export const weightColor = (scale: ColorScale, weight: number): string =>
  weight < 0 ? NEGATIVE_WEIGHT : colorOf(scale, weight);

/** The minimum and maximum of the finite values that pass the test, or [0, 0] if there are none. */
export function rangeOf(lists: ArrayLike<number>[], test?: (value: number) => boolean): [number, number] {
  let [min, max] = [Infinity, -Infinity];
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      const value = list[i];
      if (!Number.isFinite(value) || (test && !test(value))) continue;
      if (value < min) min = value;
      if (value > max) max = value;
    }
  }
  return min <= max ? [min, max] : [0, 0];
}

/** The largest absolute value among the finite values, or 0 if there are none. */
export const maxMagnitude = (...lists: ArrayLike<number>[]): number =>
  Math.max(...rangeOf(lists).map(Math.abs));

/** Spans the positive weights. */
export function weightScale(...weights: ArrayLike<number>[]): ColorScale {
  const [min, max] = rangeOf(weights, (weight) => weight > 0);
  return { ramp: MATERIAL, min, max };
}

/** Symmetric about zero, so that white always means zero. */
export function signedScale(...values: ArrayLike<number>[]): ColorScale {
  const [min, max] = rangeOf(values);
  const magnitude = Math.max(-min, max);
  return { ramp: DIVERGING, min: -magnitude, max: magnitude };
}
