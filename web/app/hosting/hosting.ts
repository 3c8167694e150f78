// What depends on where the page lies: on a web server, in a folder with its lessons, or alone.
import { download } from '../../project/transfer.ts';
import { h } from '../../ui/dom.ts';
import { icon } from '../../ui/icons.ts';
import { say } from '../widgets/notices.ts';

export const isHosted = /^https?:$/.test(location.protocol);

/** The build writes it where learn.html stands beside the page. */
const LESSONS_MARK = 'meta[name="csf-lessons"]';

/** Taken before anything is added. Its script is unchanged, so the policy's hash holds for the copy too. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

export function downloadPage(): void {
  pristine.querySelector(LESSONS_MARK)?.remove();
  download('csf.html', `<!doctype html>\n${pristine.outerHTML}\n`);
}

export function installWhenHosted(): void {
  if (!isHosted) return;
  document.head.append(h('link', { rel: 'manifest', href: 'manifest.webmanifest' }));
  // Without it the page works as before, only not offline.
  navigator.serviceWorker?.register('csf-service-worker.js').catch(() => undefined);
}

/** A page from file:// cannot ask what lies beside it, but it can try to load the icon that ships with the lessons. */
function openLessons(event: MouseEvent): void {
  if (isHosted) return;
  event.preventDefault();
  h('img', {
    src: 'icon.svg',
    onload: () => location.assign('learn.html'),
    onerror: () => say('The lessons are in learn.html. This copy of the page was taken out of their folder.'),
  });
}

export function lessonsLink(): HTMLElement | null {
  const attributes = {
    class: 'csf-button csf-quiet',
    href: 'learn.html',
    'aria-label': 'Learn',
    onclick: openLessons,
  };
  const link = h('a', attributes, icon('book'), h('span', { class: 'wide-only' }, 'Learn'));
  return document.querySelector(LESSONS_MARK) && link;
}
