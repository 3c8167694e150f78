import { type Live, notYet, type Verdict } from '../../examples/lessons/lesson.ts';
import type { CsfDemoElement } from '../element/types.ts';
import { h, setChildren } from '../ui/dom.ts';
import { messageOf, onSettledDemo } from './live.ts';

export function setUpExercise(
  box: Element,
  demo: CsfDemoElement,
  check: (live: Live) => Promise<Verdict>,
  onSolved: () => void,
): void {
  const outcome = box.querySelector('p')!;
  const clear = (): void => {
    outcome.replaceChildren();
    delete outcome.dataset.solved;
  };
  async function judge(): Promise<void> {
    clear();
    const { solved, text } = await onSettledDemo(demo, check).catch((error: unknown) =>
      notYet(messageOf(error)),
    );
    outcome.dataset.solved = String(solved);
    setChildren(outcome, h('strong', null, solved ? 'Solved.' : 'Not yet.'), ' ', text);
    if (solved) onSolved();
  }
  box.querySelector('button')!.addEventListener('click', () => void judge());
  // A verdict is about the sliders as they were.
  demo.addEventListener('csf-change', clear);
}
