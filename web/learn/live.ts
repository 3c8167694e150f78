import type { Live } from '../../examples/lessons/lesson.ts';
import type { CsfDemoElement } from '../element/types.ts';

/** Runs `work` on the demo as it stands, and again if a slider moved meanwhile, so that no result mixes two models. */
export async function onSettledDemo<Result>(
  demo: CsfDemoElement,
  work: (live: Live) => Promise<Result>,
): Promise<Result> {
  for (;;) {
    const state = await demo.ready();
    const outcome = work({ ...state, call: demo.call.bind(demo) });
    await outcome.catch(() => undefined);
    if ((await demo.ready()).info === state.info) return outcome;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
