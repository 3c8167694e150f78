// One lesson shows at a time, chosen by the address. The list marks those whose exercise is solved.
import { readRecord, writeRecord } from '../project/preferences.ts';
import { h } from '../ui/dom.ts';

const PROGRESS = 'csf.lessons';

const linkTo = (id: string): HTMLElement | null => document.querySelector(`nav a[href="#${CSS.escape(id)}"]`);

function storedAsSolved(): string[] {
  const { solved } = readRecord('localStorage', PROGRESS);
  return Array.isArray(solved) ? solved.map(String) : [];
}

function tick(id: string): void {
  const link = linkTo(id);
  if (!link || link.classList.contains('solved')) return;
  link.classList.add('solved');
  link.append(h('span', { class: 'csf-visually-hidden' }, ' (solved)'));
}

export function markSolved(id: string): void {
  writeRecord('localStorage', PROGRESS, { solved: [...new Set([...storedAsSolved(), id])] });
  tick(id);
}

function showLesson(articles: HTMLElement[]): HTMLElement {
  const shown = articles.find(({ dataset }) => `#${dataset.lesson}` === location.hash) ?? articles[0];
  for (const article of articles) {
    article.hidden = article !== shown;
    linkTo(article.dataset.lesson!)!.ariaCurrent = article === shown ? 'page' : null;
  }
  const heading = shown.querySelector('h1')!;
  document.title = `${heading.textContent} · CSF lessons`;
  return heading;
}

export function setUpNavigation(articles: HTMLElement[]): void {
  storedAsSolved().forEach(tick);
  showLesson(articles);
  addEventListener('hashchange', () => {
    showLesson(articles).focus({ preventScroll: true });
    scrollTo(0, 0);
  });
}
