import CoreWorker from '../worker/core.worker.ts?worker&inline';
import { Engine } from '../worker/engine.ts';

const engine = new Engine(() => new CoreWorker());
let users = 0;

/** The one engine of the page. Its workers end, and their memory goes, when the last user gives it back. */
export function borrowEngine(): { engine: Engine; giveBack(): void } {
  users++;
  return { engine, giveBack: () => void (--users === 0 && engine.dispose()) };
}
