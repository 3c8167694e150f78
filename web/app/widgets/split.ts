import { preference, setPreference } from '../../project/preferences.ts';
import { h } from '../../ui/dom.ts';

export interface SplitOptions {
  /** Under this name the size is remembered. */
  key: string;
  label: string;
  direction: 'row' | 'column';
  /** The first pane's share, in per cent. */
  share: number;
}

const [LEAST, MOST, STEP] = [15, 85, 2];

/** Two panes and a bar between them, which the pointer and the arrow keys move. A double click or Enter resets it. */
export function split(first: HTMLElement, second: HTMLElement, options: SplitOptions): HTMLElement {
  const { key, label, direction } = options;
  const inRow = direction === 'row';
  let share = options.share;

  function resize(wanted: number): void {
    share = Math.min(MOST, Math.max(LEAST, wanted));
    first.style.flexGrow = String(share);
    second.style.flexGrow = String(100 - share);
    bar.setAttribute('aria-valuenow', share.toFixed(0));
  }
  function settle(wanted: number): void {
    resize(wanted);
    setPreference(`pane.${key}`, share);
  }

  const bar = h('div', {
    class: 'split-bar',
    role: 'separator',
    tabindex: 0,
    'aria-label': label,
    'aria-orientation': inRow ? 'vertical' : 'horizontal',
    'aria-valuemin': LEAST,
    'aria-valuemax': MOST,
    onpointerdown: (event) => bar.setPointerCapture(event.pointerId),
    onpointermove: ({ pointerId, clientX, clientY }) => {
      if (!bar.hasPointerCapture(pointerId)) return;
      const { left, top, width, height } = element.getBoundingClientRect();
      resize(100 * (inRow ? (clientX - left) / width : (clientY - top) / height));
    },
    onpointerup: () => settle(share),
    ondblclick: () => settle(options.share),
    onkeydown: (event) => {
      const [less, more] = inRow ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
      const targets = {
        [less]: share - STEP,
        [more]: share + STEP,
        Home: LEAST,
        End: MOST,
        Enter: options.share,
      };
      if (!Object.hasOwn(targets, event.key)) return;
      event.preventDefault();
      settle(targets[event.key as keyof typeof targets]);
    },
  });
  const element = h('div', { class: `split ${direction}` }, first, bar, second);
  resize(Number(preference(`pane.${key}`)) || share);
  return element;
}
