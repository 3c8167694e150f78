// The charts, readings and tables that a lesson adds at the foot of a demo.
import type { Live, Note } from '../../examples/lessons/lesson.ts';
import type { CsfDemoElement } from '../element/types.ts';
import { h, setChildren } from '../ui/dom.ts';
import { ChartGrid } from '../views/shared/chart-grid.ts';
import { figures, numeric, table } from '../views/shared/tables.ts';
import { messageOf, onSettledDemo } from './live.ts';

export function setUpNote(
  box: HTMLElement,
  demo: CsfDemoElement,
  compute: (live: Live) => Promise<Note>,
): void {
  const grid = new ChartGrid();
  const numbers = h('div');
  box.append(grid.element, numbers);
  let outdated = false;

  function show({ charts = [], readings, table: listed }: Note): void {
    grid.show(charts.map((chart) => () => chart));
    setChildren(
      numbers,
      readings && figures(readings.map(([name, value]) => ({ name, value }))),
      listed && [h('p', null, listed.label), table(listed.label, numeric(...listed.columns), listed.rows)],
    );
  }

  async function refresh(): Promise<void> {
    outdated = true;
    if (box.ariaBusy === 'true') return;
    box.ariaBusy = 'true';
    while (outdated) {
      outdated = false;
      await onSettledDemo(demo, compute).then(show, (error: unknown) => {
        grid.show([]);
        setChildren(numbers, h('p', null, messageOf(error)));
      });
    }
    box.ariaBusy = 'false';
  }

  for (const name of ['csf-change', 'csf-error']) demo.addEventListener(name, () => void refresh());
}
