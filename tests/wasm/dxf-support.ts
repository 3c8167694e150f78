import { importDxf, load, type Diagnostic, type DxfOptions } from '../../wasm/src/index.ts';
import { dxf, type Sections } from './dxf-text.ts';

export const SIDES = 512;
/** The area of the regular polygon in a circle of radius 1. */
export const DISC = (SIDES / 2) * Math.sin((2 * Math.PI) / SIDES);

export const codesOf = (diagnostics: Diagnostic[], wanted: Diagnostic['severity']): string[] =>
  diagnostics.filter(({ severity }) => severity === wanted).map(({ code }) => code);

/** The properties of an imported drawing. `warnings` are the codes from both importing and loading it. */
export async function imported(entities: string[], options: Sections & DxfOptions = {}) {
  const { yaml, diagnostics, layers, gap } = importDxf(dxf(entities, options), { sides: SIDES, ...options });
  const notes = diagnostics.map(({ code, message }) => `${code}: ${message}`).join('\n');
  if (yaml === null) throw new Error(notes);
  const member = await load(yaml);
  const warnings = codesOf([...diagnostics, ...member.diagnostics], 'warning');
  return { ...member.at(0), member, info: member.info, yaml, notes, warnings, layers, gap };
}
