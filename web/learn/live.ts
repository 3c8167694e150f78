import type { Live } from '../../examples/lessons/lesson.ts';
import type { CsfDemoElement } from '../element/types.ts';

export const liveOf = async (demo: CsfDemoElement): Promise<Live> => ({
  ...(await demo.ready()),
  call: demo.call.bind(demo),
});
