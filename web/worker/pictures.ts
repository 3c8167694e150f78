// Results made ready to draw. These loops run over whole meshes, so they stay off the main thread.
import {
  type DisplacedSolid,
  displacedSolid,
  type SectionField,
  SEQUENTIAL,
  shadeField,
  signedScale,
} from '../../wasm/src/drawing/index.ts';
import type {
  BeamInput,
  SectionGeometry,
  SectionStress,
  Solid,
  SolidOptions,
  Torsion,
  TorsionField,
} from '../../wasm/src/api/index.ts';
import { type Box, EMPTY_BOX, growBox, UNIT_BOX } from './box.ts';
import type { OperationContext } from './protocol.ts';
import { vertexNormals } from './vertex-normals.ts';

export interface ShadedTorsion {
  section: SectionGeometry;
  torsion: Torsion;
  maps: Record<'warping' | 'stress', SectionField> | null;
}

export interface ShadedStress {
  section: SectionGeometry;
  stress: SectionStress;
  map: SectionField;
}

export interface ShadedSolid extends Solid {
  normals: Float32Array;
  /** The bounding box of the positions. */
  box: Box;
}

export type ShadedShape = ShadedSolid & DisplacedSolid;

/**
 * Warping below this fraction of the squared diagonal of the section is round-off, as in a circle, and is drawn as
 * zero.
 */
const NO_WARPING = 1e-10;

function torsionMaps(
  field: TorsionField,
  [x0, y0, x1, y1]: SectionGeometry['bounds'],
): ShadedTorsion['maps'] {
  const warping = signedScale(field.warping);
  if (warping.max < NO_WARPING * ((x1 - x0) ** 2 + (y1 - y0) ** 2)) warping.min = warping.max = 0;
  const stress = { ramp: SEQUENTIAL, min: 0, max: field.stress_scale };
  return {
    warping: { name: 'ω', scale: warping, bands: shadeField(field, field.warping, warping) },
    stress: {
      name: 'τ / T',
      scale: stress,
      capped: field.singular_corners.length > 0,
      bands: shadeField(field, field.shear_stress, stress),
    },
  };
}

export function shadedTorsion({ member, progress }: OperationContext, z: number): ShadedTorsion {
  const torsion = member.torsion(z, { field: true, progress });
  const section = member.section(z);
  return { section, torsion, maps: torsion.field && torsionMaps(torsion.field, section.bounds) };
}

export function shadedStress({ member }: OperationContext, z: number, options: BeamInput): ShadedStress {
  const stress = member.stress(z, options);
  const scale = signedScale(stress.field.stress);
  const map = { name: 'σ', scale, bands: shadeField(stress.field, stress.field.stress, scale) };
  return { section: member.section(z), stress, map };
}

export function shadedSolid({ member }: OperationContext, options: SolidOptions): ShadedSolid {
  const solid = member.solid(options);
  const box = solid.positions.length > 0 ? growBox(EMPTY_BOX, solid.positions) : UNIT_BOX;
  return { ...solid, normals: vertexNormals(solid), box };
}

export function shadedShape(context: OperationContext, options: SolidOptions, widening: number): ShadedShape {
  const solid = shadedSolid(context, options);
  return { ...solid, ...displacedSolid(solid, widening) };
}
