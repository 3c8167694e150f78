// Sites switch themes in many ways, but every dark theme has light text. So the demo looks at the text around it.
import { h } from '../ui/dom.ts';

let palette: CanvasRenderingContext2D | null = null;

/** Painting the colour reads every notation that CSS has. */
function isLight(color: string): boolean {
  palette ??= h('canvas', { width: 1, height: 1 }).getContext('2d', { willReadFrequently: true });
  if (!palette) return false;
  palette.globalCompositeOperation = 'copy';
  palette.fillStyle = color;
  palette.fillRect(0, 0, 1, 1);
  const [red, green, blue] = palette.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140;
}

export interface HostTheme {
  /** Put it where it inherits the page's text colour. */
  probe: HTMLElement;
  read(): 'light' | 'dark';
}

/** The probe's colour has a transition, whose end tells of a change whatever caused it. */
export function watchHostTheme(onChange: () => void): HostTheme {
  const probe = h('span', { class: 'probe', ontransitionend: onChange });
  return { probe, read: () => (isLight(getComputedStyle(probe).color || '#000') ? 'dark' : 'light') };
}
