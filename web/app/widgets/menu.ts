import { type Child, h, setChildren, uniqueId } from '../../ui/dom.ts';
import { icon, type IconName } from '../../ui/icons.ts';

export interface MenuItem {
  label: string;
  run(): unknown;
  /** A second line. */
  description?: string;
  icon?: IconName;
  keys?: string;
}

/** Groups of items, with a line between them. */
export type MenuGroups = (MenuItem | false | undefined)[][];

const EDGE = 8;

function place(menu: HTMLElement, button: HTMLElement): void {
  const { left, bottom } = button.getBoundingClientRect();
  menu.style.top = `${bottom + 4}px`;
  menu.style.maxHeight = `${innerHeight - bottom - 4 - EDGE}px`;
  menu.style.left = '0';
  menu.style.left = `${Math.max(EDGE, Math.min(left, innerWidth - menu.offsetWidth - EDGE))}px`;
}

/** A button with a menu, whose items are made each time that it opens. */
export function menuButton(label: string, content: Child, groups: () => MenuGroups): HTMLElement {
  const id = uniqueId('menu');
  const menu = h('div', { id, class: 'menu', role: 'menu', popover: 'auto', 'aria-label': label, onkeydown });
  const button = h(
    'button',
    {
      type: 'button',
      class: 'csf-button csf-quiet',
      'aria-label': label,
      'aria-haspopup': 'menu',
      'aria-expanded': false,
    },
    content,
  );
  button.popoverTargetElement = menu;

  function close(): void {
    menu.hidePopover();
    button.focus();
  }

  function itemOf({ label: text, run, description, icon: name, keys }: MenuItem): HTMLElement {
    const onclick = (): void => {
      close();
      run();
    };
    return h(
      'button',
      { type: 'button', role: 'menuitem', onclick },
      name && icon(name),
      h('span', null, text, description && h('small', null, description)),
      keys && h('kbd', { 'aria-hidden': true }, keys),
    );
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Tab') return close();
    const items = [...menu.querySelectorAll('button')];
    const at = items.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    items.at(next % items.length)?.focus();
  }

  function open(): void {
    const filled = groups().map((group) => group.flatMap((item) => (item ? itemOf(item) : [])));
    const shown = filled.filter((items) => items.length > 0);
    setChildren(
      menu,
      shown.map((items, index) => [index > 0 && h('hr'), items]),
    );
    menu.showPopover();
    place(menu, button);
    menu.querySelector('button')?.focus();
  }

  button.addEventListener('click', (event) => {
    if (menu.matches(':popover-open')) return;
    event.preventDefault();
    open();
  });
  button.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    open();
  });
  menu.addEventListener('beforetoggle', ({ newState }) =>
    button.setAttribute('aria-expanded', String(newState === 'open')),
  );
  return h('div', { class: 'menu-holder' }, button, menu);
}
