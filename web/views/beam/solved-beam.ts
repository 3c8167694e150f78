import { type Beam, criticalCombination, spanStations } from '../../../wasm/src/api/index.ts';
import type { Envelope } from '../../../wasm/src/drawing/index.ts';
import { loadCaseOf } from '../../session/load-case.ts';
import type { QueryContext } from '../common/query.ts';

export interface SolvedBeam {
  /** With an envelope, that of all loads. */
  beam: Beam;
  envelope: Envelope | null;
  /** The one whose buckling is shown: `beam`, or the combination of the envelope that buckles first. */
  critical: Beam;
}

/** The results of the chosen case, combination or envelope. */
export async function solvedBeam({ model, loadCase, call, run }: QueryContext): Promise<SolvedBeam> {
  const chosen = loadCaseOf(model.info, loadCase);
  const [beam, envelope] = await Promise.all([
    call('beam', [{ case: chosen.name, z: spanStations(model.info) }]),
    chosen.envelope ? run('envelope', [{}]) : null,
  ]);
  if (!envelope) return { beam, envelope, critical: beam };
  const { name } = criticalCombination(envelope) ?? envelope.combinations[0];
  return { beam, envelope, critical: await call('beam', [{ case: name, modes: 0 }]) };
}
