/** A number to read: `digits` significant ones, without trailing zeros, and an exponent only when far from 1. */
export function formatNumber(value: number | null | undefined, digits = 6): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return '–';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-4 && size < 10 ** Math.max(digits, 6))) return String(rounded + 0);
  return rounded.toExponential().replace('e+', 'e');
}

/**
 * The unit of a dimension such as `{F}·{L}²`. A file names only its unit of length, so force and mass stay
 * F and M: they are in whatever units E and the density are. Empty if the file names no unit.
 */
export function unitOf(dimension: string, units: string | null): string {
  if (!dimension.includes('{')) return dimension;
  return units
    ? dimension.replace(/\{([LFM])\}/g, (_, letter: string) => (letter === 'L' ? units : letter))
    : '';
}
