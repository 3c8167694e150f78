import { CsfError, load, type Diagnostic, type LoadOptions } from '../../wasm/src/index.ts';

/** A bar 2 by 0.5 whose weight falls from 1 to 0.5, so that A is 0.75 at z = 5. */
export const BAR = `CSF:
  sections:
    S0:
      z: 0
      polygons:
        träger:
          weight: 1
          vertices: [[-1, 0], [1, 0], [1, 0.5], [-1, 0.5]]
    S1:
      z: 10
      polygons:
        träger:
          weight: 1
          vertices: [[-1, 0], [1, 0], [1, 0.5], [-1, 0.5]]
  weight_laws:
    - 'träger,träger: 1 - 0.5*t'
`;

export async function errorOf(content: string | Uint8Array, options?: LoadOptions): Promise<Diagnostic> {
  const failure = await load(content, options).catch((error: unknown) => error);
  if (!(failure instanceof CsfError)) throw new Error(`Expected a CsfError, got ${String(failure)}`);
  return failure.diagnostics.find(({ severity }) => severity === 'error')!;
}
