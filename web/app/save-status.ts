import type { SaveState } from '../project/library.ts';
import { h, setText } from '../ui/dom.ts';
import { say } from './widgets/notices.ts';

const WORDS: Record<Exclude<SaveState, 'saving'>, string> = {
  untouched: '',
  saved: 'Saved in this browser',
  full: 'Not saved: storage is full',
  blocked: 'Not saved: storage is blocked',
};

const ADVICE = 'You can go on working, but save your files before you close this tab.';

/** Says whether the work is stored. Writes take milliseconds, so they do not change the words. */
export function createSaveStatus(saveAll: () => void): {
  element: HTMLElement;
  show(state: SaveState): void;
} {
  const element = h('span', { class: 'save-status' });
  let last: SaveState = 'untouched';
  function show(state: SaveState): void {
    element.dataset.state = state;
    if (state === 'saving') return;
    const failed = state === 'full' || state === 'blocked';
    setText(element, WORDS[state]);
    element.classList.toggle('failed', failed);
    if (failed && state !== last) {
      const action = { label: 'Save as a zip', run: saveAll };
      say(`This browser’s storage is ${state}. ${ADVICE}`, { problem: true, action });
    }
    last = state;
  }
  return { element, show };
}
