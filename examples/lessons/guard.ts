// Stands between a demo and a lesson. A lesson sees only values that it was written for, and whatever goes wrong, the
// student reads a plain sentence.
import { limitFault } from '../../web/views/controls/limits.ts';
import { type Figures, type Lesson, type Live, type Note, notYet, type Verdict } from './lesson.ts';

const NO_RESULT = 'There is no result for these values. Press Reset, and try others.';

/** Its message is written for the student. */
class Refusal extends Error {}

/** The course and the element are separate scripts, so the engine's errors are known by name and not by class. */
export const sentenceFor = (error: unknown): string =>
  error instanceof Refusal || (error instanceof Error && error.name === 'CsfError')
    ? error.message
    : NO_RESULT;

function requireSound({ info, parameters, diagnostics }: Live): void {
  const faults = [
    ...info.parameters.map((parameter) => limitFault(parameter, parameters[parameter.name])),
    ...diagnostics.filter(({ severity }) => severity !== 'note').map(({ message }) => message),
  ];
  const fault = faults.find((each) => each !== null);
  if (fault) throw new Refusal(fault);
}

/** Rejects if the values are not ones that the lesson allows; `sentenceFor` says why. */
export async function noteOn(lesson: Lesson, name: string, live: Live, figures: Figures): Promise<Note> {
  requireSound(live);
  return lesson.notes[name](live, figures);
}

/** Never rejects. */
export async function verdictOn(
  lesson: Lesson,
  pending: Live | Promise<Live>,
  figures: Figures,
): Promise<Verdict> {
  try {
    const live = await pending;
    requireSound(live);
    return await lesson.check(live, figures);
  } catch (error) {
    return notYet(sentenceFor(error));
  }
}
