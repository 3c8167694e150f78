import type { BeamInput, Member, ScalarKey } from '../../wasm/src/api/index.ts';
import { envelopeOf, outlineOf } from '../../wasm/src/drawing/index.ts';
import { shadedShape, shadedStress, shadedTorsion, shadedSolid } from './pictures.ts';
import type { OperationContext } from './protocol.ts';

export type MemberMethod = Exclude<
  { [K in keyof Member]: Member[K] extends (...args: never[]) => unknown ? K : never }[keyof Member],
  'release'
>;

/** Functions cannot be sent to a worker, so the methods that report progress get their callback here. */
function callMember({ member, progress }: OperationContext, method: MemberMethod, args: unknown[]): unknown {
  const options = { ...(args[1] as object | undefined), progress };
  if (method === 'curves') return member.curves(args[0] as ScalarKey[], options);
  if (method === 'torsion') return member.torsion(args[0] as number, options);
  if (method === 'beam' || method === 'envelope')
    return member[method](args[0] as BeamInput | undefined, progress);
  return (member[method] as (...args: unknown[]) => unknown)(...args);
}

/** The operations that every worker has. */
export const CORE_OPERATIONS = {
  describe: ({ member }: OperationContext) => ({ info: member.info, diagnostics: member.diagnostics }),
  member: callMember,
  envelope: ({ member, progress }: OperationContext, options: BeamInput) =>
    envelopeOf(member, options, progress),
  outline: ({ member }: OperationContext) => outlineOf(member),
  shadedShape,
  shadedSolid,
  shadedStress,
  shadedTorsion,
};
