import type { Verdict } from '../../examples/lessons/lesson.ts';
import type { CsfDemoElement } from '../element/types.ts';
import { h, setChildren } from '../ui/dom.ts';

export function setUpExercise(
  box: Element,
  demo: CsfDemoElement,
  check: () => Promise<Verdict>,
  onSolved: () => void,
): void {
  const outcome = box.querySelector('p')!;
  let round = 0;
  const clear = (): void => {
    round++;
    outcome.replaceChildren();
    delete outcome.dataset.solved;
  };
  async function judge(): Promise<void> {
    clear();
    await demo.ready().catch(() => undefined);
    const asked = round;
    const { solved, text } = await check();
    if (asked !== round) return;
    outcome.dataset.solved = String(solved);
    setChildren(outcome, h('strong', null, solved ? 'Solved.' : 'Not yet.'), ' ', text);
    if (solved) onSolved();
  }
  box.querySelector('button')!.addEventListener('click', () => void judge());
  // A verdict is about the sliders as they were.
  for (const name of ['input', 'csf-change', 'csf-error']) demo.addEventListener(name, clear);
}
