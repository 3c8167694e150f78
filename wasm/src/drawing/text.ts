import type { Text } from './drawing.ts';

export const FONT_FAMILY = 'Inter, system-ui, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';

/** The size and the drop of a subscript, in ems. */
export const SUBSCRIPT = { size: 0.78, drop: 0.25 };

/** From the middle line to the baseline, in ems. */
export const BASELINE_DROP = 0.35;

export const runsOf = (text: Text): Exclude<Text, string> => (typeof text === 'string' ? [{ text }] : text);

export const plainText = (text: Text): string =>
  runsOf(text)
    .map((run) => run.text)
    .join('');

export const joinText = (...parts: Text[]): Text => parts.flatMap(runsOf);

/** A symbol of the engine's table: what follows the first `_` is a subscript. */
export function symbolText(symbol: string): Text {
  const at = symbol.indexOf('_');
  return at < 0 ? symbol : [{ text: symbol.slice(0, at) }, { text: symbol.slice(at + 1), subscript: true }];
}

const count = (text: string, signs: RegExp): number => text.match(signs)?.length ?? 0;

/** A generous estimate: drawings are laid out without a font at hand. */
export function textWidth(text: Text, size = 11): number {
  const ems = (part: string): number =>
    0.63 * part.length - 0.28 * count(part, /[ .,:;()[\]iljtfrIJ]/g) + 0.25 * count(part, /[mwMW=+−×≈≥]/g);
  return (
    size * runsOf(text).reduce((sum, run) => sum + ems(run.text) * (run.subscript ? SUBSCRIPT.size : 1), 0)
  );
}

export function shorten(text: string, width: number, size = 11): string {
  const whole = textWidth(text, size);
  if (whole <= width) return text;
  return `${text.slice(0, Math.max(1, Math.floor((text.length * width) / whole) - 2))}…`;
}

export const superscript = (power: number): string =>
  String(power).replace(/[-\d]/g, (digit) => (digit === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]));

export const withUnit = (name: string, unit: string | null | undefined): string =>
  unit ? `${name} [${unit}]` : name;
