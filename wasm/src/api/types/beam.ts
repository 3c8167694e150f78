import type {
  BeamOptions,
  Dof,
  FoundationBlock,
  LoadBlock,
  MassBlock,
  SectionPoint,
  SpringsBlock,
  Support,
  SupportBlock,
  SupportType,
  Warping,
} from '../generated/file-types.ts';
import type { Diagnostic } from './diagnostics.ts';
import type { Point } from './properties.ts';
import type { FieldMesh } from './section.ts';

export type Vector3 = [x: number, y: number, z: number];
export type {
  BeamOptions,
  Dof,
  FoundationBlock,
  LoadBlock,
  MassBlock,
  SectionPoint,
  SpringsBlock,
  Support,
  SupportBlock,
  SupportType,
  Warping,
};

type OrWithUnit<Value> = Value extends number
  ? number | string
  : Value extends object
    ? { [Index in keyof Value]: OrWithUnit<Value[Index]> }
    : Value;

/** Beam options as they are given: in place of a number in the file's units, a text such as '-2 kN' may stand. */
export type BeamInput = OrWithUnit<BeamOptions> & {
  /** A load case or a combination. Without it, every load acts once. */
  case?: string | null;
  /** Where `stations` are wanted. */
  z?: readonly (number | string)[];
};

export type Displacement = Record<Dof, number | null>;

/** What the part beyond a cut exerts on the part before it, about the centroid. */
export type Forces = Record<'Vx' | 'Vy' | 'N' | 'Mx' | 'My' | 'T', number>;

export interface StressPoint {
  /** Tension is positive, except in `stress_max`, which is a magnitude. */
  value: number;
  z: number;
  x: number;
  y: number;
  polygon: string;
}

/** `B` is the bimoment, and `px` and `py` are the force per length that the foundation exerts on the member. */
export type DiagramKey =
  keyof Displacement | keyof Forces | 'z' | 'Cx' | 'Cy' | 'stress_min' | 'stress_max' | 'B' | 'px' | 'py';

/** The results at one z. At a jump, they are those just before z. */
export interface BeamStation extends Displacement, Forces {
  z: number;
  /** The bimoment. */
  B: number;
  /** The maximum magnitude of the normal stress in this section. */
  stress_max: number | null;
}

/** What a support exerts on the member, springs included. The moments are about the support's point. */
export type Reaction = Record<'z' | 'Fx' | 'Fy' | 'Fz' | 'Mx' | 'My' | 'Mz', number>;

export interface SupportResult extends Reaction {
  x: number;
  y: number;
  type: SupportType | null;
  /** Every movement that it holds, those of its type included. */
  hold: Dof[];
  springs: Partial<Record<Dof, number>>;
  holds_warping: boolean;
  /** Its path within the `beam` block, such as '/supports/0'. */
  key: string;
}

/** The movement that has the largest share of a mode's kinetic energy. */
export type ModeKind = 'x' | 'y' | 'torsion' | 'axial';

/** The shape is at `diagrams.z`. The maximum of the movement that `kind` names is 1. */
export interface VibrationMode extends Record<'ux' | 'uy' | 'uz' | 'rz', Float64Array> {
  frequency: number;
  kind: ModeKind;
}

export type BucklingKind = 'flexural' | 'torsional' | 'flexural-torsional' | 'lateral-torsional';

/**
 * The shape is at `diagrams.z`. The maximum twist of a torsional mode is 1, and so is the maximum sideways movement
 * of any other.
 */
export interface BucklingMode extends Record<'ux' | 'uy' | 'uz' | 'rz', Float64Array> {
  /** It multiplies all the loads that act, self-weight included. */
  factor: number;
  kind: BucklingKind;
  /** The maximum compression in first-order theory, times the factor. It is positive, or null if there is none. */
  N_cr: { value: number; z: number } | null;
  /** The same for the magnitude of the bending moment. */
  M_cr: { value: number; z: number } | null;
}

/** The frequencies, in Hz, at which a rotor excites its tower. */
export interface RotorBand {
  /** Cycles per revolution: 1, or the number of blades. */
  harmonic: number;
  from: number;
  to: number;
}

/** How far a bending frequency lies from the nearest band, which `harmonic` names. */
export interface RotorClearance {
  frequency: number;
  harmonic: number;
  /** As a fraction of the band's nearest edge. Negative inside the band. */
  margin: number;
  /** The rotor speed at which that harmonic equals the frequency. */
  resonance_rpm: number;
}

export interface AppliedLoad {
  case: string;
  /** That of its case. The forces have been multiplied by it. */
  factor: number;
  /** Its path within the `beam` block, such as '/loads/2', '/tip_force', or '/gravity' for the self-weight. */
  key: string;
}

export interface AppliedPointLoad extends AppliedLoad, Record<'z' | 'x' | 'y', number> {
  force: Vector3;
  moment: Vector3;
}

/** From its start to its end, at enough z to draw it. */
export interface AppliedLineLoad
  extends AppliedLoad, Record<'z' | 'x' | 'y' | 'qx' | 'qy' | 'qz', Float64Array> {}

export interface AppliedMass {
  z: number;
  center: Vector3;
  mass: number;
  /** Multiplied by the factor of the base case. */
  weight: Vector3;
  key: string;
}

export interface AppliedFoundation {
  z: Float64Array;
  k: Float64Array;
  key: string;
}

/** What acts on the member, with each point of action as coordinates. */
export interface AppliedModel {
  point_loads: AppliedPointLoad[];
  line_loads: AppliedLineLoad[];
  masses: AppliedMass[];
  foundations: AppliedFoundation[];
}

export interface Beam {
  /** The options in force. */
  options: Required<BeamOptions>;
  /** The case or combination that was asked for. If it is null, every load acts once. */
  case: string | null;
  /** 'base' is the first. */
  cases: string[];
  combinations: string[];
  tip: Displacement;
  /** The maximum displacement across the axis. */
  deflection_max: { value: number; z: number } | null;
  stress_max: (StressPoint & { sense: 'tension' | 'compression' }) | null;
  /** The extremes in each polygon and fibre of material. */
  stresses: { name: string; min: StressPoint; max: StressPoint }[];
  /** The sums of Fx, Fy, Fz, Mx, My, Mz that the supports at each end exert on the member. */
  reactions: { start: number[]; end: number[] };
  /** In the order given. */
  supports: SupportResult[];
  /** At the option `z`. */
  stations: BeamStation[];
  /** The modes of every kind, by ascending frequency. */
  vibration: VibrationMode[] | null;
  /** Those of the bending modes. */
  frequencies: number[] | null;
  /** At `diagrams.z`, scaled to a maximum displacement of 1. */
  modes: { frequency: number; ux: Float64Array; uy: Float64Array }[];
  /** By ascending factor. It is empty if no multiple of the loads makes the member buckle. */
  buckling: BucklingMode[] | null;
  /** What the factors assume or leave out, in sentences. Show them beside the factors. */
  buckling_limits: string[];
  /**
   * False with `secondOrder` beyond buckling. Every displacement, force, stress and frequency is then null, even
   * in `stations`, `supports` and `reactions`, and `reasons.equilibrium` says why.
   */
  has_equilibrium: boolean;
  /** Null without `rotorSpeed`. There is a clearance for each of `frequencies`. */
  rotor: { bands: RotorBand[]; clearances: RotorClearance[] } | null;
  K: number[][] | null;
  /** Along z. NaN stands for null; a z is repeated where a value jumps. */
  diagrams: Record<DiagramKey, Float64Array>;
  applied: AppliedModel;
  /** If it is false, the member is in Saint-Venant torsion. */
  has_warping_stiffness: boolean;
  reasons: Record<string, string>;
  diagnostics: Diagnostic[];
}

export interface CombinationResult extends Pick<Beam, 'deflection_max' | 'stress_max'> {
  name: string;
  supports: Reaction[];
  /** The lowest critical load factor. */
  buckling: number | null;
}

/** The extremes over all combinations. Each value is the minimum or maximum by itself. */
export interface BeamEnvelope {
  /** A z is repeated where a value jumps. */
  z: Float64Array;
  min: Record<DiagramKey, Float64Array>;
  max: Record<DiagramKey, Float64Array>;
  combinations: CombinationResult[];
  diagnostics: Diagnostic[];
}

/** Mean shear stress on cuts x = position or y = position. */
export interface ShearProfile {
  position: Float64Array;
  width: Float64Array;
  /** From equilibrium, with taper. */
  tau: Float64Array;
  /** Jourawski's prismatic formula, for comparison only. */
  jourawski: Float64Array;
}

export interface SectionStress {
  z: number;
  forces: Forces;
  min: StressPoint | null;
  max: StressPoint | null;
  field: FieldMesh & { stress: Float64Array };
  fibers: { name: string; at: Point; stress: number }[];
  neutral_axis: { through: Point; angle_deg: number } | null;
  shear_x: ShearProfile;
  shear_y: ShearProfile;
  diagnostics: Diagnostic[];
}

/** A stepped model beside the continuous member. Errors are (stepped - continuous) / continuous. */
export interface StepComparison {
  steps: number;
  deflection: number | null;
  stress: number | null;
  frequency: number | null;
  deflection_error: number | null;
  stress_error: number | null;
  frequency_error: number | null;
  /** The lowest critical load factor. */
  buckling: number | null;
  buckling_error: number | null;
}
