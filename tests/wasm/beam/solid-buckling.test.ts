// Critical load factors against CalculiX's solid models, as `npm run calculix` recorded them.
import { expect, test } from 'vitest';
import { load } from '../../../wasm/src/index.ts';
import { closedFormFactor, fileOf, RECORD, SOLID_TOLERANCE } from '../../verification/buckling.js';
import { MEMBERS } from '../../verification/calculix/members.js';

/** The error that the solids' mesh may have. */
const MESH_TOLERANCE = 2e-3;

const solidFactor = (member: string): number =>
  RECORD.rigid.find(({ name }: { name: string }) => name === member).factor;

test('the record is that of the members in members.js', () => {
  expect(RECORD.members).toEqual(MEMBERS);
});

test('the solid model of a prism has the critical moment of the closed form', () => {
  expect(Math.abs(solidFactor('prismatic I') / closedFormFactor() - 1)).toBeLessThan(MESH_TOLERANCE);
});

test.each(Object.entries(MEMBERS))('%s buckles as its solid model does', async (name, member) => {
  const [{ factor }] = (await load(fileOf(member))).beam({ modes: 0 }).buckling!;
  expect(Math.abs(factor / solidFactor(name) - 1)).toBeLessThan(SOLID_TOLERANCE);
});
