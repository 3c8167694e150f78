import {
  type Beam,
  criticalCombination,
  type Diagnostic,
  spanStations,
} from '../../../wasm/src/api/index.ts';
import type { Envelope } from '../../../wasm/src/drawing/index.ts';
import { combinationsOf, loadCaseOf } from '../../session/load-case.ts';
import type { QueryContext } from '../common/query.ts';

export interface SolvedBeam {
  /** With an envelope, that of all loads. */
  beam: Beam;
  envelope: Envelope | null;
  /** The one whose buckling is shown: `beam`, or the combination of the envelope that buckles first. */
  critical: Beam;
  /** While all loads are shown unfactored: the warnings of the combinations that buckle. */
  buckledCombinations: Diagnostic[];
}

/** The results of the chosen case, combination or envelope. */
export async function solvedBeam({ model, loadCase, call, run }: QueryContext): Promise<SolvedBeam> {
  const chosen = loadCaseOf(model.info, loadCase);
  // Loads that cancel in the plain sum, such as snow and uplift, must not hide a combination that buckles.
  const hidesCombinations = chosen.name === null && !chosen.envelope && combinationsOf(model.info).length > 0;
  const [beam, envelope, hidden] = await Promise.all([
    call('beam', [{ case: chosen.name, z: spanStations(model.info) }]),
    chosen.envelope ? run('envelope', [{}]) : null,
    hidesCombinations ? run('envelope', [{}]) : null,
  ]);
  const buckledCombinations = (hidden?.diagnostics ?? []).filter(
    ({ code, message }) => code === 'buckling' && !beam.diagnostics.some((own) => own.message === message),
  );
  if (!envelope) return { beam, envelope, critical: beam, buckledCombinations };
  const { name } = criticalCombination(envelope) ?? envelope.combinations[0];
  return { beam, envelope, critical: await call('beam', [{ case: name, modes: 0 }]), buckledCombinations };
}
