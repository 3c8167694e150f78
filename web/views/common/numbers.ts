// Numerical helpers for display. Nothing here computes a result.

/** A double holds 15 to 16 significant digits. Rounding to 14 removes the round-off of a few operations. */
const RELIABLE_DIGITS = 14;
/** The most decimals that `toFixed` accepts in every version of JavaScript. */
const MAX_DECIMALS = 20;

/** A curve this much smaller than the largest of its kind is taken to be round-off, and is not plotted. */
export const NEGLIGIBLE_RATIO = 1e-9;

/** Drops the round-off of binary arithmetic, so that 0.1 + 0.2 is written as 0.3. */
export const dropRoundOff = (value: number): number => Number(value.toPrecision(RELIABLE_DIGITS));

/** The nearest multiple of `step`. */
export const roundTo = (value: number, step: number): number =>
  dropRoundOff(Math.round(value / step) * step) || 0;

/** `toFixed` for any number of decimals, even a negative one. */
export const withDecimals = (value: number, decimals: number): string =>
  value.toFixed(Math.min(MAX_DECIMALS, Math.max(0, decimals)));

/** Linear interpolation in a sampled curve, for a read-out that is marked as approximate. */
export function valueBetween(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  const next = Array.prototype.findIndex.call(xs, (each: number) => each >= x);
  if (next <= 0 || xs[next] === x) return ys[next] ?? NaN;
  return ys[next - 1] + ((ys[next] - ys[next - 1]) * (x - xs[next - 1])) / (xs[next] - xs[next - 1]);
}
