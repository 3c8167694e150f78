import { type Child, h } from '../../ui/dom.ts';
import { icon, type IconName } from '../../ui/icons.ts';

const GAP = 4;
const EDGE = 8;
const WIDTH = 272;

function placeBeside(popup: HTMLElement, anchor: HTMLElement): void {
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const below = innerHeight - bottom > Math.min(top, 340);
  Object.assign(popup.style, {
    width: `${WIDTH}px`,
    left: `${Math.max(EDGE, Math.min(left, innerWidth - WIDTH - EDGE))}px`,
    top: below ? `${bottom + GAP}px` : 'auto',
    bottom: below ? 'auto' : `${innerHeight - top + GAP}px`,
    maxHeight: `${Math.min(480, (below ? innerHeight - bottom : top) - GAP - EDGE)}px`,
  });
}

/** A button that opens a sheet of options. The sheet is a popover, so no pane can clip it. */
export function menu(
  label: string,
  iconName: IconName,
  ...content: Child[]
): { element: HTMLElement; popup: HTMLElement } {
  const popup = h('div', { class: 'csf-menu', popover: 'auto', role: 'group', 'aria-label': label }, content);
  const opener = h(
    'button',
    { type: 'button', class: 'csf-button csf-quiet' },
    icon(iconName),
    label,
    icon('down'),
  );
  opener.popoverTargetElement = popup;
  popup.addEventListener('beforetoggle', () => placeBeside(popup, opener));
  return { element: h('div', null, opener, popup), popup };
}

export const field = (label: Child, control: HTMLElement): HTMLElement =>
  h('label', { class: 'csf-field' }, h('span', null, label), control);
