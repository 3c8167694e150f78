import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { noteOn, sentenceFor, verdictOn } from '../../examples/lessons/guard.ts';
import { LESSONS } from '../../examples/lessons/index.ts';
import type { Live } from '../../examples/lessons/lesson.ts';
import { openerFor } from '../../web/learn/course.ts';
import { limitFault } from '../../web/views/controls/limits.ts';
import { demosOf, liveOf } from './lesson-demos.ts';

const RAW = /–|NaN|undefined|null|Infinity|[a-z]Error/;
const NO_RESULT = { solved: false, text: expect.stringMatching(/^There is no result/) };

/** A result of the same shape, with `blank` in place of each number. */
function blanked(result: unknown, blank: null | number): unknown {
  if (typeof result === 'number') return blank;
  if (result instanceof Float64Array) return result.map(() => NaN);
  if (Array.isArray(result)) return result.map((each) => blanked(each, blank));
  if (typeof result !== 'object' || result === null) return result;
  return Object.fromEntries(Object.entries(result).map(([key, each]) => [key, blanked(each, blank)]));
}

describe.each(LESSONS)('the lesson $id', async (lesson) => {
  const open = openerFor(lesson.id);
  const figures = await lesson.figures(open);
  const demos = demosOf(lesson.id);
  const exercise = demos.find(({ isExercise }) => isExercise)!.attributes;
  const start = liveOf(await open(exercise.model), 0);

  test('has limits on every parameter, and no editor where a result is judged or noted', async () => {
    for (const { isExercise, attributes } of demos) {
      const { parameters } = (await open(attributes.model)).info;
      expect(parameters.filter(({ min, max }) => min === null || max === null)).toEqual([]);
      if (isExercise || attributes.note) expect(attributes.views).not.toContain('editor');
    }
  });

  test('gives sound notes and a sentence for any values within the limits', async () => {
    for (const { isExercise, attributes } of demos) {
      const { parameters, z0, z1 } = (await open(attributes.model)).info;
      const between = (min: number, max: number) =>
        fc.oneof(
          fc.constantFrom(min, max),
          fc.integer({ min: 1, max: 999 }).map((i) => min + ((max - min) * i) / 1000),
          // These crowd around zero, down to the smallest doubles.
          fc.double({ min, max, noNaN: true }),
        );
      const settings = parameters
        .filter(({ name }) => attributes.sliders?.split(' ').includes(name) ?? true)
        .map(({ name, min, max, step }) => [
          name,
          step === 1 ? fc.integer({ min: min!, max: max! }) : between(min!, max!),
        ]);
      const holds = async (setting: Record<string, number>, z: number) => {
        const member = await open(attributes.model, setting);
        expect(member.diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
        const live = liveOf(member, z);
        const note = attributes.note && (await noteOn(lesson, attributes.note, live, figures));
        const verdict = isExercise && (await verdictOn(lesson, live, figures));
        expect(
          JSON.stringify([note && [note.readings, note.table], verdict].flat(9).filter(Boolean)),
        ).not.toMatch(RAW);
        expect(verdict).not.toEqual(NO_RESULT);
      };
      const property = fc.asyncProperty(fc.record(Object.fromEntries(settings)), between(z0, z1), holds);
      await fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
    }
  });

  test('refuses each value beyond its limits, before it asks the engine', async () => {
    for (const { name, label, min, max } of start.info.parameters) {
      for (const value of [min! - 1e-9, max! + 1e-9, -1e300, 1e300, Infinity, NaN]) {
        const live = {
          ...start,
          parameters: { ...start.parameters, [name]: value },
          call: () => expect.fail(),
        };
        const text = expect.stringContaining(`${label} must be a`);
        expect(await verdictOn(lesson, live, figures)).toEqual({ solved: false, text });
        for (const note of Object.keys(lesson.notes))
          expect(await noteOn(lesson, note, live, figures).catch(sentenceFor)).toEqual(text);
      }
    }
  });

  test.each([null, NaN])('is not solved by results that are %s', async (blank) => {
    const call = (async (method, ...args) =>
      blanked(await start.call(method, ...args), blank)) as Live['call'];
    expect(await verdictOn(lesson, { ...start, call }, figures)).toEqual(NO_RESULT);
  });
});

test.each([
  ['torsion', { wall: 0 }, /wall|'t'/i],
  ['stress', { tip: 0 }, /^Tip depth \(m\) must be a number from 0\.1 to 1\.$/],
  ['steps', { N: 14.5 }, /^Sections N must be a whole number from 2 to 24\.$/],
  ['tower', { base: 20, wall: 1 }, /^Base diameter \(m\) must be a number from 4 to 8\.$/],
])('%s is not solved by %j', async (id, setting, sentence) => {
  const [lesson, open] = [LESSONS.find((each) => each.id === id)!, openerFor(id)];
  const live = open(demosOf(id).at(-1)!.attributes.model, setting).then((member) => liveOf(member, 0));
  expect(await verdictOn(lesson, live, {})).toEqual({ solved: false, text: expect.stringMatching(sentence) });
});

test('a limit that is absent is not named', () => {
  const free = { name: 'b', label: null, min: null, max: null, step: null };
  expect(limitFault(free, -1e9)).toBeNull();
  expect(limitFault(free, NaN)).toBe('b must be a number.');
  expect(limitFault({ ...free, min: 0 }, -1)).toBe('b must be a number of at least 0.');
  expect(limitFault({ ...free, max: -2 }, -1)).toBe('b must be a number of at most −2.');
  expect(limitFault({ ...free, min: 0.5, step: 1 }, 1.5)).toBeNull();
});
