import type { BeamInput, Vector3 } from './beam.ts';
import type { Diagnostic } from './diagnostics.ts';

export interface SolidOptions {
  /** The minimum number of slices along z. Twist and curved laws get more by default. */
  slices?: number;
  /** Draw this many prisms in place of the continuous member. */
  steps?: number;
  /** Also give the faces between two materials. Without them the mesh is watertight. */
  interfaces?: boolean;
  /** Also give stress and displacement under these loads. */
  beam?: BeamInput;
  /** With `beam`: the displacement is this mode's, counted from 0. */
  mode?: number;
  /** In place of `mode`, which counts bending modes: an index into the beam's `vibration`. */
  vibration?: number;
  /** In place of `mode`: an index into the beam's `buckling`. */
  buckling?: number;
}

/** The material's surface, with holes open. Triangles are counter-clockwise when seen from outside. */
export interface Solid {
  /** Add it to the positions to get the file's coordinates. */
  origin: Vector3;
  /** x, y, z of each vertex. Vertices are repeated at creases and where the material changes. */
  positions: Float32Array;
  triangles: Uint32Array;
  /** The first `outer_triangles` triangles are the outer surface; the rest are interfaces. */
  outer_triangles: number;
  /** For each vertex. */
  weight: Float32Array;
  shear_weight: Float32Array;
  polygon: Uint32Array;
  /** Pairs of vertices: lines that corners trace along z, and outlines at the sections. */
  generators: Uint32Array;
  outlines: Uint32Array;
  /** x, y, z along the centroid line, and along each fibre. */
  centroid_line: Float32Array;
  fibers: Float32Array[];
  /** With `beam`: one value and one vector for each vertex. */
  stress: Float32Array | null;
  displacement: Float32Array | null;
  diagnostics: Diagnostic[];
}
