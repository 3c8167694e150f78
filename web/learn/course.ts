// The lessons as HTML, with every figure from the engine. This runs when the page is built, not in it.
import { LESSONS } from '../../examples/lessons/index.ts';
import type { Figures, Open } from '../../examples/lessons/lesson.ts';
import { load } from '../../wasm/src/index.ts';
import { escapeHtml, type RenderedLesson, renderLesson } from './markdown.ts';

const FILES = import.meta.glob<string>('../../examples/lessons/*/*.{yaml,md}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** A lesson's text and models, by their names. */
export function filesOf(id: string): Record<string, string> {
  const inFolder = Object.entries(FILES).filter(([path]) => path.split('/').at(-2) === id);
  return Object.fromEntries(inFolder.map(([path, content]) => [path.split('/').at(-1)!, content]));
}

export const openerFor =
  (id: string): Open =>
  (name, parameters) =>
    load(filesOf(id)[name], { name, parameters });

interface Page extends RenderedLesson {
  id: string;
  figures: Figures;
}

const neighbourLink = (page: Page | undefined, relation: 'prev' | 'next'): string =>
  page
    ? `<a href="#${page.id}" rel="${relation}"><small>${relation === 'prev' ? 'Previous' : 'Next'}</small> ${page.title}</a>`
    : '';

function article({ id, title, lead, body, figures }: Page, i: number, pages: Page[]): string {
  return `<article data-lesson="${id}" data-figures="${escapeHtml(JSON.stringify(figures))}"${i ? ' hidden' : ''}>
<p class="count">Lesson ${i + 1} of ${pages.length}</p>
<h1 tabindex="-1">${title}</h1>
<p class="lead">${lead}</p>
${body}
<div class="onward">${neighbourLink(pages[i - 1], 'prev')}${neighbourLink(pages[i + 1], 'next')}</div>
</article>`;
}

export async function renderCourse(): Promise<{ contents: string; lessons: string }> {
  const pages: Page[] = [];
  for (const lesson of LESSONS) {
    const { id } = lesson;
    const figures = await lesson.figures(openerFor(id));
    pages.push({ id, figures, ...renderLesson(filesOf(id)['text.md'], figures, filesOf(id)) });
  }
  const entry = ({ id, title }: Page, i: number): string =>
    `<li><a href="#${id}"><span class="number">${i + 1}</span> <span class="name">${title}</span></a></li>`;
  return { contents: pages.map(entry).join(''), lessons: pages.map(article).join('\n') };
}
