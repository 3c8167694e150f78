import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importDxf, load } from '../../wasm/src/index.ts';
import { inProject, relativeError, useWorkspace } from './support.ts';

const space = useWorkspace();

const DRAWINGS = 25;
/** With 2048 chords to a circle, and the peer's own chords, areas differ by about 1e-5. */
const SIDES = 2048;
const TOLERANCE = 5e-5;

test.each([
  ['blocks', []],
  ['hidden', []],
  ['fit_splines', []],
  ['closed_splines', []],
  ['hatches', []],
  ['plates', []],
  ['gaps', ['dxf-gap-to-side']],
  ['cells', []],
])(
  'drawings from ezdxf have the area and centroid that Shapely finds: %s',
  async (kind, allowed: string[]) => {
    const drawings: { file: string; A: number; Cx: number; Cy: number }[] = JSON.parse(
      space.python([inProject('tests/interop/writers/drawings.py'), kind, String(DRAWINGS)]),
    );
    expect(drawings).toHaveLength(DRAWINGS);
    for (const { file, ...wanted } of drawings) {
      const { yaml, diagnostics } = importDxf(readFileSync(space.path(file)), { sides: SIDES });
      const member = await load(yaml ?? '');
      const problems = [...diagnostics, ...member.diagnostics].filter(
        ({ severity, code }) => severity !== 'note' && !allowed.includes(code),
      );
      expect(problems, file).toEqual([]);
      const { A, Cx, Cy } = member.at(0, ['A', 'Cx', 'Cy']);
      expect(relativeError(A!, wanted.A), file).toBeLessThan(TOLERANCE);
      expect(Math.hypot(Cx! - wanted.Cx, Cy! - wanted.Cy), file).toBeLessThan(
        TOLERANCE * Math.sqrt(wanted.A),
      );
    }
  },
);
