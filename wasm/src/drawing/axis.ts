import { ticks, tickStep } from 'd3-array';
import { superscript, textWidth } from './text.ts';

export interface Ticks {
  values: number[];
  labels: string[];
}

const tickLabel = (digits: string, power: number): string =>
  Number(digits) === 0 ? '0' : digits.replace('-', '−') + (power ? `e${power}` : '');

/** Round values between min and max. Huge and tiny ones share an exponent, unless they differ only in late digits. */
export function linearTicks(min: number, max: number, count: number, { factored = true } = {}): Ticks {
  if (!(max > min)) return { values: [], labels: [] };
  let wanted = Math.max(2, count);
  while (ticks(min, max, wanted).length < 2 && wanted < 10) wanted++;
  const values = ticks(min, max, wanted);
  const step = tickStep(min, max, wanted);
  const reach = Math.max(Math.abs(min), Math.abs(max));
  const extreme = (reach >= 1e5 && step >= 100) || reach < 1e-3;
  const power = factored && extreme ? 3 * Math.floor(Math.log10(reach) / 3) : 0;
  const decimals = Math.min(20, Math.max(0, power - Math.floor(Math.log10(step) + 1e-9)));
  return {
    values,
    labels: values.map((value) => tickLabel((value / 10 ** power).toFixed(decimals), power)),
  };
}

/** As many ticks as leave room for their labels side by side. */
export function horizontalTicks(min: number, max: number, width: number): Ticks {
  const first = linearTicks(min, max, width / 52, { factored: false });
  return linearTicks(min, max, Math.min(width / 52, width / (1.6 * widestLabel(first) + 16)), {
    factored: false,
  });
}

export const widestLabel = ({ labels }: Ticks): number =>
  Math.max(0, ...labels.map((text) => textWidth(text)));

/** Whole powers of ten between two logarithms. */
export function decadeTicks(min: number, max: number, count: number): Ticks {
  const step = Math.max(1, Math.ceil((max - min) / count));
  const values: number[] = [];
  for (let power = Math.ceil(min / step) * step; power <= max; power += step) values.push(power);
  const name = (power: number): string =>
    Math.abs(power) > 3 ? `10${superscript(power)}` : (10 ** power).toFixed(Math.max(0, -power));
  return { values, labels: values.map(name) };
}

/** The range with some room at both ends. A value that is constant but for round-off gets a tenth of itself. */
export function paddedRange(min: number, max: number): [number, number] {
  const reach = Math.max(Math.abs(min), Math.abs(max));
  if (reach === 0) return [-1, 1];
  const room = max - min <= 1e-9 * reach ? 0.1 * reach : 0.07 * (max - min);
  return [min - room, max + room];
}
