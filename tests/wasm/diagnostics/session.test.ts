import { Session } from '../../../web/session/session.ts';
import { Engine } from '../../../web/worker/engine.ts';
import { member, testCodes } from './support.ts';

class FailingEngine extends Engine {
  override run(): Promise<never> {
    return Promise.reject(new RangeError('out of range'));
  }
}

testCodes([['internal', 'error', 'RangeError: out of range', member({})]], async (content) => {
  const session = new Session(new FailingEngine(() => new Worker('')));
  await session.setInput({ sources: [{ name: 'bar.yaml', content }] });
  return session.state;
});
