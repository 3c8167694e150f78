import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  LineSegments,
  Mesh,
  Scene,
  ShaderMaterial,
} from 'three';
import {
  channels,
  type ColorScale,
  isUniform,
  NEGATIVE_WEIGHT,
  type Theme,
} from '../../../wasm/src/drawing/index.ts';
import { AXES } from '../../worker/axes.ts';
import type { ShadedShape, ShadedSolid } from '../../worker/pictures.ts';
import type { Projection } from './projection.ts';
import { LINE_SHADER, MAX_RAMP_COLORS, SURFACE_SHADER, VERTEX_SHADER } from './shaders.ts';

/** What the graphics card draws. Lengths are in the solid's own coordinates. */
export interface Appearance {
  solid: ShadedSolid & Partial<ShadedShape>;
  colorBy: 'weight' | 'shear_weight' | 'stress' | 'movement';
  scale: ColorScale;
  lines: boolean;
  seeThrough?: boolean;
  selection?: { polygon: number; from: number; to: number } | null;
  /** The part beyond this z is not drawn. */
  cutZ?: number | null;
  /** The factor on the displacements. */
  magnification?: number;
}

/** Beyond any member, and still finite in the shader's single precision. */
const NO_CUT_Z = 1e30;
/** Low enough for an inner polygon to show through several faces. */
const TRANSLUCENT_OPACITY = 0.16;
/** Lines fade on a member that is fewer pixels wide than this, or they would hide its colour. */
const FULL_LINES_PIXELS = 80;
/** Dark in both themes, since the lines lie on the material's colour. */
const LINE_COLOR = '#16202c';
/** The outlines of the sections are stronger than the many generator lines between them. */
const LINE_OPACITY = { generators: 0.55, outlines: 0.85 };
/** The shader's `selection` with an index that no polygon has. */
const NO_SELECTION = [-1, 0, 0];
/** A uniform value takes the middle colour of the ramp. */
const RAMP_MIDDLE = 0.5;

const rgb = (color: string): number[] => channels(color).map((value) => value / 255);

function material(fragmentShader: string, transparent: boolean): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader: VERTEX_SHADER,
    fragmentShader,
    transparent,
    depthWrite: !transparent,
    side: DoubleSide,
    forceSinglePass: true,
    // Faces are moved back slightly in depth, so that the lines on them show.
    polygonOffset: fragmentShader === SURFACE_SHADER,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 2,
  });
}

function setUniforms({ uniforms }: ShaderMaterial, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) (uniforms[name] ??= { value }).value = value;
}

function colorUniforms({ scale, colorBy }: Appearance): Record<string, unknown> {
  const { ramp, min, max } = scale;
  return {
    ramp: Array.from({ length: MAX_RAMP_COLORS }, (_, i) => rgb(ramp[Math.min(i, ramp.length - 1)])).flat(),
    rampEnd: ramp.length - 1,
    toRamp: isUniform(scale) ? [0, RAMP_MIDDLE] : [1 / (max - min), -min / (max - min)],
    marksNegative: colorBy !== 'stress',
    negativeColor: rgb(NEGATIVE_WEIGHT),
  };
}

/** One solid as three.js objects: an opaque and a translucent pass over its faces, and its lines. */
export class SolidScene {
  readonly scene = new Scene();
  private readonly opaque = new Mesh(new BufferGeometry(), material(SURFACE_SHADER, false));
  private readonly translucent = new Mesh(new BufferGeometry(), material(SURFACE_SHADER, true));
  private readonly generators = new LineSegments(new BufferGeometry(), material(LINE_SHADER, true));
  private readonly outlines = new LineSegments(new BufferGeometry(), material(LINE_SHADER, true));
  private readonly objects = [this.opaque, this.translucent, this.generators, this.outlines];
  private loaded: Appearance | null = null;

  constructor() {
    for (const object of this.objects) object.frustumCulled = false;
    this.scene.add(...this.objects);
  }

  update(appearance: Appearance, projection: Projection, theme: Theme): void {
    const { solid, selection, seeThrough } = appearance;
    if (this.loaded?.solid !== solid || this.loaded.colorBy !== appearance.colorBy) this.load(appearance);
    const common = {
      toClip: projection.toClip,
      toView: projection.normalMatrix,
      magnification: appearance.magnification ?? 0,
      selection: selection ? [selection.polygon, selection.from, selection.to] : NO_SELECTION,
      cutZ: appearance.cutZ ?? NO_CUT_Z,
    };
    const hasTranslucentFaces = Boolean(seeThrough || selection);
    const surface = { ...common, ...colorUniforms(appearance) };
    setUniforms(this.opaque.material, { ...surface, opacities: [1, hasTranslucentFaces ? 0 : 1] });
    setUniforms(this.translucent.material, { ...surface, opacities: [0, TRANSLUCENT_OPACITY] });
    this.translucent.visible = hasTranslucentFaces;
    this.opaque.geometry.setDrawRange(0, hasTranslucentFaces ? Infinity : 3 * solid.outer_triangles);

    const ink = rgb(hasTranslucentFaces ? theme.muted : LINE_COLOR);
    const strength = Math.min(1, projection.sectionPixels / FULL_LINES_PIXELS);
    setUniforms(this.generators.material, {
      ...common,
      lineColor: [...ink, LINE_OPACITY.generators * strength],
    });
    setUniforms(this.outlines.material, {
      ...common,
      lineColor: [...ink, LINE_OPACITY.outlines * Math.sqrt(strength)],
    });
    this.generators.visible = appearance.lines;
  }

  dispose(): void {
    for (const { geometry, material } of this.objects) {
      geometry.dispose();
      material.dispose();
    }
  }

  private load(appearance: Appearance): void {
    const { solid, colorBy } = (this.loaded = appearance);
    const zeros = new Float32Array(solid.positions.length);
    const attributes = {
      position: new BufferAttribute(solid.positions, AXES),
      normal: new BufferAttribute(solid.normals, AXES),
      value: new BufferAttribute(solid[colorBy] ?? solid.weight, 1),
      polygon: new BufferAttribute(new Float32Array(solid.polygon), 1),
      displacement: new BufferAttribute(solid.displacement ?? zeros, AXES),
      turn: new BufferAttribute(solid.turn ?? zeros, AXES),
    };
    const indexed = (indices: Uint32Array): BufferGeometry => {
      const geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1));
      for (const [name, attribute] of Object.entries(attributes)) geometry.setAttribute(name, attribute);
      return geometry;
    };
    for (const { geometry } of this.objects) geometry.dispose();
    this.opaque.geometry = this.translucent.geometry = indexed(solid.triangles);
    this.generators.geometry = indexed(solid.generators);
    this.outlines.geometry = indexed(solid.outlines);
  }
}
