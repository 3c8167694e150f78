// CONTRACT DRAFT: the class that replaces this interface has the same methods.
import type { Beam, BeamOptions, SectionStress, StepComparison } from './types/beam.ts';
import type { Diagnostic } from './types/diagnostics.ts';
import type { MemberInfo } from './types/model.ts';
import type { Key, Point, Properties, Report, ScalarKey } from './types/properties.ts';
import type {
  Curves,
  Polynomials,
  Progress,
  SectionGeometry,
  Torsion,
  Volume,
  WeightSeries,
} from './types/section.ts';
import type { Solid, SolidOptions } from './types/solid.ts';

/** All methods are synchronous, return structured-clonable data, and throw CsfError. */
export interface Member {
  readonly info: MemberInfo;
  /** Warnings and notes from loading. */
  readonly diagnostics: Diagnostic[];
  /** Without keys: all that need no torsion solve. */
  at(z: number, keys?: readonly Key[]): Properties;
  report(z: number, keys?: readonly Key[]): Report;
  reports(zs: ArrayLike<number>, keys?: readonly Key[]): { stations: Report[]; diagnostics: Diagnostic[] };
  sample<K extends ScalarKey>(zs: ArrayLike<number>, keys: readonly K[]): Record<K, Float64Array>;
  curves(keys: readonly ScalarKey[], options?: { points?: number; progress?: Progress }): Curves;
  stations(count: number, spacing?: 'even' | 'lobatto'): number[];
  section(z: number): SectionGeometry;
  /** Without zs: at stations that show every kink and peak of the laws. */
  weights(zs?: ArrayLike<number>): { z: Float64Array; series: WeightSeries[] };
  /** The first moment about the centroid of the part beyond the cut x = position or y = position, and the cut's width. */
  firstMoment(z: number, axis: 'x' | 'y', position: number): { Q: number | null; width: number };
  /** The 3x3 section stiffness; about the centroid by default. */
  stiffness(z: number, about?: Point): number[][] | null;
  volume(from?: number, to?: number): Volume;
  polynomials(): Polynomials;
  torsion(z: number, options?: { field?: boolean; progress?: Progress }): Torsion;
  beam(options?: BeamOptions, progress?: Progress): Beam;
  stress(z: number, options?: BeamOptions): SectionStress;
  compareSteps(counts: readonly number[], options?: BeamOptions): StepComparison[];
  solid(options?: SolidOptions): Solid;
  /** An expression as a law of one polygon, at absolute zs. */
  law(expression: string, zs: ArrayLike<number>, options?: { file?: number; polygon?: number }): Float64Array;
  /** Frees the engine's copy early. Never needed: the member goes on working. */
  release(): void;
}
