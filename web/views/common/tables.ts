import { type Child, h } from '../../ui/dom.ts';

/** A scrolling box. It can take the focus, so that the keyboard can scroll it. */
export const scroller = (label: string, ...content: Child[]): HTMLElement =>
  h('div', { class: 'csf-scroll', tabindex: 0, role: 'group', 'aria-label': label }, content);

export interface Column {
  title: Child;
  /** Numbers are aligned to the right. */
  numeric?: boolean;
}

export const headRow = (columns: Column[]): HTMLElement =>
  h(
    'tr',
    null,
    columns.map(({ title, numeric }) => h('th', { scope: 'col', class: numeric && 'csf-num' }, title)),
  );

/** The first cell of each row names it. */
export function table(label: string, columns: Column[], rows: Child[][]): HTMLElement {
  const row = (cells: Child[]): HTMLElement =>
    h(
      'tr',
      null,
      cells.map((cell, i) =>
        h(i ? 'td' : 'th', { scope: !i && 'row', class: columns[i].numeric && 'csf-num' }, cell),
      ),
    );
  const element = h(
    'table',
    { class: 'csf-grid', 'aria-label': label },
    h('thead', null, headRow(columns)),
    h('tbody', null, rows.map(row)),
  );
  return h('div', { class: 'csf-wide', tabindex: 0, role: 'group', 'aria-label': label }, element);
}

export const numeric = (...titles: Child[]): Column[] => titles.map((title) => ({ title, numeric: true }));

export interface ResultCard {
  name: Child;
  value: string;
  /** Follows the value, and marks the card as a failure. */
  alarm?: Child;
  detail?: Child;
  /** The comparison with the pinned result. */
  pinned?: string | null;
}

function withSmallUnit(quantity: string): Child {
  const [value, ...unit] = quantity.split(' ');
  return [value, unit.length > 0 && [' ', h('small', null, unit.join(' '))]];
}

/** Key results, each in a card. */
export const resultCards = (list: ResultCard[]): HTMLElement =>
  h(
    'dl',
    { class: 'csf-figures' },
    list.map(({ name, value, alarm, detail, pinned }) =>
      h(
        'div',
        { class: !!alarm && 'csf-alarm' },
        h('dt', null, name),
        h('dd', null, withSmallUnit(value), alarm && [' ', h('small', null, alarm)]),
        [detail, pinned].map((line) => line && h('dd', { class: 'csf-detail' }, line)),
      ),
    ),
  );
