import { expect, test } from 'vitest';
import { CsfError, type Diagnostic } from '../../../wasm/src/index.ts';

export const STEEL = 'material: {E: 210e9, nu: 0.3, density: 7850}';

/** A polygon of weight 1 unless `fields` says otherwise, in the flow style of a map of polygons. */
export const polygon = (name: string, shape: string, fields = 'weight: 1'): string =>
  `${name}: {${fields}, shape: {type: ${shape}}}`;
export const listed = (name: string, vertices: string, weight = 1): string =>
  `${name}: {weight: ${weight}, vertices: [${vertices}]}`;

export const BAR = polygon('a', 'rectangle, b: 0.2, h: 0.4');
export const APEX = polygon('a', 'rectangle, b: 0, h: 0');

/** A member from z = 0 to 10. Its sections stand on lines 3 and 4, and `more` from line 5 on. */
export const member = ({ start = BAR, end = '', more = [STEEL], z = [0, 10] }): string =>
  [
    'CSF:',
    '  sections:',
    `    S0: {z: ${z[0]}, polygons: {${start}}}`,
    `    S1: {z: ${z[1]}, polygons: {${end || start}}}`,
    ...more.map((line) => `  ${line}`),
  ].join('\n');

export const ONE_SECTION = `CSF:\n  sections:\n    S0: {z: 0, polygons: {${BAR}}}`;

type Diagnosed = { diagnostics: Diagnostic[] };

/** A code, its severity, words of its message, and what provokes it. */
export type Case<Input> = [code: string, severity: Diagnostic['severity'], words: string, input: Input];

/** The diagnostics of a call, whether it succeeds or fails. */
async function diagnosticsOf(call: () => Diagnosed | Promise<Diagnosed>): Promise<Diagnostic[]> {
  try {
    return (await call()).diagnostics;
  } catch (error) {
    if (error instanceof CsfError) return error.diagnostics;
    throw error;
  }
}

export function testCodes<Input>(
  cases: Case<Input>[],
  provoke: (input: Input) => Diagnosed | Promise<Diagnosed>,
): void {
  test.each(cases)('%s: %s "%s"', async (code, severity, words, input) => {
    expect(await diagnosticsOf(() => provoke(input))).toContainEqual(
      expect.objectContaining({ code, severity, message: expect.stringContaining(words) }),
    );
  });
}
