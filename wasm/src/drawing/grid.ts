import type { Ticks } from './axis.ts';
import { type Box, type Item, label, rectangle } from './drawing.ts';
import { textWidth } from './text.ts';
import type { Theme } from './theme.ts';

export interface GridAxis {
  ticks: Ticks;
  toPixel(value: number): number;
}

const crisp = (pixel: number): number => Math.round(pixel) + 0.5;

/** Grid lines, a frame, and tick labels to its left and below. The name of x stands at the end of its labels. */
export function gridItems(box: Box, x: GridAxis, y: GridAxis, xName: string, theme: Theme): Item[] {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const xs = x.ticks.values.map((value) => crisp(x.toPixel(value)));
  const ys = y.ticks.values.map((value) => crisp(y.toPixel(value)));
  const lines = [...xs.map((at) => [at, box.y, at, bottom]), ...ys.map((at) => [box.x, at, right, at])];
  const nameStart = right - textWidth(xName) - 6;
  return [
    { kind: 'path', lines, stroke: theme.grid },
    rectangle({ ...box, x: crisp(box.x), y: crisp(box.y) }, { stroke: theme.frame }),
    ...xs.flatMap((at, i) => {
      const text = x.ticks.labels[i];
      const fits = at + textWidth(text) / 2 < nameStart;
      return fits ? label([at, bottom + 11], text, theme.muted, { align: 'middle' }) : [];
    }),
    label([right, bottom + 11], xName, theme.ink, { align: 'end' }),
    ...ys.map((at, i) => label([box.x - 6, at], y.ticks.labels[i], theme.muted, { align: 'end' })),
  ];
}
